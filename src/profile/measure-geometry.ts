import type { Geometry } from './geometry';
import { maxGradientPermille } from './limits';
import type { Setup } from './setup';
import { GRADIENT_TOLERANCE_PERMILLE, LENGTH_TOLERANCE_M, PERMILLE } from './units';
import type { Violation } from './violation';
import { forbidsCurves, zoneName } from './zones';

/** One rule applied at one place. It is broken where `margin` is below `-tolerance`. */
export interface Measurement extends Violation {
  margin: number;
  tolerance: number;
}

const atMostPermille = (found: Violation): Measurement => ({
  ...found,
  margin: found.limit - found.value,
  tolerance: GRADIENT_TOLERANCE_PERMILLE,
});
const atMostM = (found: Violation): Measurement => ({
  ...found,
  margin: found.limit - found.value,
  tolerance: LENGTH_TOLERANCE_M,
});
const atLeastM = (found: Violation): Measurement => ({
  ...found,
  margin: found.value - found.limit,
  tolerance: LENGTH_TOLERANCE_M,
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

function measurePvi({ vertices, slopes, curves }: Geometry, { rules, zones }: Setup, index: number): Measurement[] {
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

  // Every zone that is entered, or else the nearest, for its margin.
  let nearestM = -Infinity;
  for (const zone of zones) {
    if (!forbidsCurves(zone)) continue;
    const intrusionM = Math.min(extent.to - zone.from, zone.to - extent.from);
    if (intrusionM <= nearestM && intrusionM <= 0) continue;
    if (nearestM > -Infinity && nearestM <= 0) measured.pop();
    nearestM = Math.max(nearestM, intrusionM);
    measured.push(atMostM({ rule: 'curve-in-zone', ...extent, value: intrusionM, limit: 0, zone: zoneName(zone) }));
  }
  return measured;
}

/** Every rule that does not depend on the survey's levels, at every grade and PVI. */
export function measureGeometry(geometry: Geometry, setup: Setup): Measurement[] {
  return geometry.slopes.flatMap((_, grade) => [
    ...(grade > 0 ? measurePvi(geometry, setup, grade) : []),
    ...measureGrade(geometry, setup, grade),
  ]);
}
