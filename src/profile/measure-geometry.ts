import type { Geometry } from './geometry';
import { maxGradientPermille } from './limits';
import type { RuleId } from './rules';
import type { Setup } from './setup';
import { firstAtLeast } from './sorted';
import type { Stretch } from './survey';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, PERMILLE } from './units';
import type { Violation } from './violation';
import { forbidsCurves, type Zone, zoneName } from './zones';

/** One rule applied at one place. It is broken where `margin` is below `-tolerance`. */
export interface Measurement extends Violation {
  margin: number;
  tolerance: number;
}

type Place = Pick<Violation, 'chainage' | 'from' | 'to'>;

/** Builds only the measurements that are wanted: a drag measures every grade and PVI in every frame. */
class Gauge {
  readonly measured: Measurement[] = [];

  constructor(private readonly wanted: 'all' | 'broken') {}

  atMostPermille(rule: RuleId, place: Place, value: number, limit: number): void {
    this.record(rule, place, value, limit, limit - value, GRADIENT_TOLERANCE_PERMILLE);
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
    this.measured.push({ rule, ...place, value, limit, margin, tolerance, ...(zone && { zone: zoneName(zone) }) });
  }
}

function measureGrade({ vertices, slopes, curves }: Geometry, setup: Setup, grade: number, gauge: Gauge): void {
  const from = vertices[grade].chainage;
  const to = vertices[grade + 1].chainage;
  const place = { chainage: from, from, to };
  gauge.atMostPermille('gradient', place, Math.abs(slopes[grade]) * PERMILLE, maxGradientPermille(setup, from, to));
  if (grade > 0 && grade < slopes.length - 1)
    gauge.atLeastM('grade-length', place, to - from, setup.rules.minGradeLength);
  const behind = curves[grade];
  const ahead = curves[grade + 1];
  if (behind || ahead) {
    const straightM = (ahead?.startM ?? to) - (behind?.endM ?? from);
    const limit = behind && ahead ? (setup.rules.minStraight ?? 0) : 0;
    gauge.atLeastM('curve-overlap', { chainage: behind ? from : to, from, to }, straightM, limit);
  }
}

type ZoneFinder = (stretch: Stretch) => Zone[];

/** Finds every no-curve zone that a stretch enters, or else the nearest, for its margin. */
function noCurveZoneFinder(zones: readonly Zone[]): ZoneFinder {
  const sorted = zones.filter(forbidsCurves).sort((a, b) => a.from - b.from);
  const startsM = sorted.map(({ from }) => from);
  // Of the zones up to each one, that which ends last.
  const furthest = [...sorted];
  for (let at = 1; at < sorted.length; at++) if (furthest[at - 1].to > sorted[at].to) furthest[at] = furthest[at - 1];
  return ({ from, to }) => {
    const next = firstAtLeast(startsM, to);
    const entered: Zone[] = [];
    for (let at = next - 1; at >= 0 && furthest[at].to > from; at--)
      if (sorted[at].to > from) entered.unshift(sorted[at]);
    if (entered.length > 0 || sorted.length === 0) return entered;
    const [behind, ahead] = [furthest[next - 1], sorted[next]];
    return [!ahead || (behind && from - behind.to <= ahead.from - to) ? behind : ahead];
  };
}

function measurePvi(
  { vertices, slopes, curves }: Geometry,
  { rules }: Setup,
  zonesNear: ZoneFinder,
  index: number,
  gauge: Gauge,
): void {
  const { chainage } = vertices[index];
  const curve = curves[index];
  const change = Math.abs(slopes[index] - slopes[index - 1]) * PERMILLE;
  const extent = { chainage, from: curve?.startM ?? chainage, to: curve?.endM ?? chainage };
  if (rules.maxGradientChange !== undefined) {
    gauge.atMostPermille('gradient-change', { chainage }, change, rules.maxGradientChange);
  }
  if (curve) {
    gauge.atLeastM('radius', extent, curve.radiusM, rules.minRadius);
    gauge.atMostM('radius', extent, curve.radiusM, rules.maxRadius);
    if (rules.minCurveLength !== undefined) gauge.atLeastM('curve-length', extent, curve.lengthM, rules.minCurveLength);
  } else {
    gauge.atMostPermille('curve-missing', { chainage }, change, rules.curveThreshold);
  }
  for (const zone of zonesNear(extent)) {
    gauge.atMostM('curve-in-zone', extent, Math.min(extent.to - zone.from, zone.to - extent.from), 0, zone);
  }
}

/** Every rule that does not depend on the survey's levels, at every grade and PVI. */
export function measureGeometry(geometry: Geometry, setup: Setup, wanted: 'all' | 'broken'): Measurement[] {
  const zonesNear = noCurveZoneFinder(setup.zones);
  const forGrades = { ...setup, zones: setup.zones.filter(({ maxGradient }) => maxGradient !== undefined) };
  const gauge = new Gauge(wanted);
  for (let grade = 0; grade < geometry.slopes.length; grade++) {
    if (grade > 0) measurePvi(geometry, setup, zonesNear, grade, gauge);
    measureGrade(geometry, forGrades, grade, gauge);
  }
  return gauge.measured;
}
