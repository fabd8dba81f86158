import type { Geometry } from './geometry';
import { maxGradientPermille } from './limits';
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

// The spread comes last: properties added after one take a slow path, and a drag measures every frame.
const atMostPermille = (found: Violation): Measurement => ({
  margin: found.limit - found.value,
  tolerance: GRADIENT_TOLERANCE_PERMILLE,
  ...found,
});
const atMostM = (found: Violation): Measurement => ({
  margin: found.limit - found.value,
  tolerance: LENGTH_TOLERANCE_M,
  ...found,
});
const atLeastM = (found: Violation): Measurement => ({
  margin: found.value - found.limit,
  tolerance: LENGTH_TOLERANCE_M,
  ...found,
});

function measureGrade({ vertices, slopes, curves }: Geometry, setup: Setup, grade: number): Measurement[] {
  const from = vertices[grade].chainage;
  const to = vertices[grade + 1].chainage;
  const place = { chainage: from, from, to };
  const value = Math.abs(slopes[grade]) * PERMILLE;
  const measured = [atMostPermille({ rule: 'gradient', ...place, value, limit: maxGradientPermille(setup, from, to) })];
  if (grade > 0 && grade < slopes.length - 1) {
    measured.push(atLeastM({ rule: 'grade-length', ...place, value: to - from, limit: setup.rules.minGradeLength }));
  }
  const behind = curves[grade];
  const ahead = curves[grade + 1];
  if (behind || ahead) {
    const straightM = (ahead?.startM ?? to) - (behind?.endM ?? from);
    const limit = behind && ahead ? (setup.rules.minStraight ?? 0) : 0;
    measured.push(atLeastM({ rule: 'curve-overlap', ...place, chainage: behind ? from : to, value: straightM, limit }));
  }
  return measured;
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
): Measurement[] {
  const { chainage } = vertices[index];
  const curve = curves[index];
  const change = { chainage, value: Math.abs(slopes[index] - slopes[index - 1]) * PERMILLE };
  const extent = { chainage, from: curve?.startM ?? chainage, to: curve?.endM ?? chainage };
  const measured: Measurement[] = [];
  if (rules.maxGradientChange !== undefined) {
    measured.push(atMostPermille({ rule: 'gradient-change', ...change, limit: rules.maxGradientChange }));
  }
  if (curve) {
    measured.push(
      atLeastM({ rule: 'radius', ...extent, value: curve.radiusM, limit: rules.minRadius }),
      atMostM({ rule: 'radius', ...extent, value: curve.radiusM, limit: rules.maxRadius }),
    );
    if (rules.minCurveLength !== undefined) {
      measured.push(atLeastM({ rule: 'curve-length', ...extent, value: curve.lengthM, limit: rules.minCurveLength }));
    }
  } else {
    measured.push(atMostPermille({ rule: 'curve-missing', ...change, limit: rules.curveThreshold }));
  }

  for (const zone of zonesNear(extent)) {
    const intrusionM = Math.min(extent.to - zone.from, zone.to - extent.from);
    measured.push(atMostM({ rule: 'curve-in-zone', ...extent, value: intrusionM, limit: 0, zone: zoneName(zone) }));
  }
  return measured;
}

/** Every rule that does not depend on the survey's levels, at every grade and PVI. */
export function measureGeometry(geometry: Geometry, setup: Setup): Measurement[] {
  const zonesNear = noCurveZoneFinder(setup.zones);
  const forGrades = { ...setup, zones: setup.zones.filter(({ maxGradient }) => maxGradient !== undefined) };
  return geometry.slopes.flatMap((_, grade) => [
    ...(grade > 0 ? measurePvi(geometry, setup, zonesNear, grade) : []),
    ...measureGrade(geometry, forGrades, grade),
  ]);
}
