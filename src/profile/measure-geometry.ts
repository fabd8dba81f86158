import type { Geometry } from './geometry';
import type { Limits } from './limits';
import type { RuleId } from './rules';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, PERMILLE } from './units';
import type { Measurement, Violation } from './violation';
import { type Zone, zoneName } from './zones';

type Place = Pick<Violation, 'chainage' | 'from' | 'to'>;

/** Builds only the measurements that are wanted: a drag measures every grade and PVI in every frame. */
class Gauge {
  readonly measured: Measurement[] = [];

  constructor(private readonly wanted: 'all' | 'broken') {}

  atMostPermille(rule: RuleId, place: Place, value: number, limit: number): void {
    this.record(rule, place, value, limit, limit - value, GRADIENT_TOLERANCE_PERMILLE);
  }

  atLeastPermille(rule: RuleId, place: Place, value: number, limit: number): void {
    this.record(rule, place, value, limit, value - limit, GRADIENT_TOLERANCE_PERMILLE);
  }

  atMostM(rule: RuleId, place: Place, value: number, limit: number, zone?: Zone): void {
    this.record(rule, place, value, limit, limit - value, LENGTH_TOLERANCE_M, zone);
  }

  atLeastM(rule: RuleId, place: Place, value: number, limit: number): void {
    this.record(rule, place, value, limit, value - limit, LENGTH_TOLERANCE_M);
  }

  private record(
    rule: RuleId,
    place: Place,
    value: number,
    limit: number,
    margin: number,
    tolerance: number,
    zone?: Zone,
  ) {
    if (this.wanted === 'broken' && margin >= -tolerance) return;
    this.measured.push({ rule, ...place, value, limit, margin, tolerance, ...(zone && { subject: zoneName(zone) }) });
  }
}

function measureGrade({ vertices, slopes, curves }: Geometry, limits: Limits, grade: number, gauge: Gauge): void {
  const from = vertices[grade].chainage;
  const to = vertices[grade + 1].chainage;
  const place = { chainage: from, from, to };
  const { maxGradient, minGradeLength, minStraight } = limits.onGrade(from, to);
  gauge.atMostPermille('gradient', place, Math.abs(slopes[grade]) * PERMILLE, maxGradient);
  if (grade > 0 && grade < slopes.length - 1) gauge.atLeastM('grade-length', place, to - from, minGradeLength);
  const behind = curves[grade];
  const ahead = curves[grade + 1];
  if (behind || ahead) {
    const straightM = (ahead?.startM ?? to) - (behind?.endM ?? from);
    const limit = behind && ahead ? minStraight : 0;
    gauge.atLeastM('curve-overlap', { chainage: behind ? from : to, from, to }, straightM, limit);
  }
}

function measurePvi({ vertices, slopes, curves }: Geometry, limits: Limits, index: number, gauge: Gauge): void {
  const { chainage } = vertices[index];
  const here = limits.atPvi(chainage);
  const curve = curves[index];
  const change = Math.abs(slopes[index] - slopes[index - 1]) * PERMILLE;
  const extent = { chainage, from: curve?.startM ?? chainage, to: curve?.endM ?? chainage };
  if (here.maxGradientChange < Infinity) {
    gauge.atMostPermille('gradient-change', { chainage }, change, here.maxGradientChange);
  }
  if (here.minGradientChange > 0)
    gauge.atLeastPermille('gradient-change', { chainage }, change, here.minGradientChange);
  if (curve) {
    const isSag = curve.slopeOut > curve.slopeIn;
    gauge.atLeastM('radius', extent, curve.radiusM, isSag ? here.minSagRadius : here.minCrestRadius);
    gauge.atMostM('radius', extent, curve.radiusM, here.maxRadius);
    if (here.minCurveLength > 0) gauge.atLeastM('curve-length', extent, curve.lengthM, here.minCurveLength);
  } else {
    gauge.atMostPermille('curve-missing', { chainage }, change, here.curveThreshold);
  }
  for (const { from, to, zone, clearanceM } of limits.noCurve.near(extent)) {
    const depthM = Math.min(extent.to - from, to - extent.from);
    gauge.atMostM('curve-in-zone', extent, depthM - clearanceM, 0 - clearanceM, zone);
  }
}

/** Every rule that does not depend on a level, at every grade and PVI. */
export function measureGeometry(geometry: Geometry, limits: Limits, wanted: 'all' | 'broken'): Measurement[] {
  const gauge = new Gauge(wanted);
  for (let grade = 0; grade < geometry.slopes.length; grade++) {
    if (grade > 0) measurePvi(geometry, limits, grade, gauge);
    measureGrade(geometry, limits, grade, gauge);
  }
  return gauge.measured;
}
