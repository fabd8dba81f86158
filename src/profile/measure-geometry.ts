import type { Geometry } from './geometry';
import { maxGradientPermille } from './limits';
import type { Setup } from './setup';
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
  const intrusionM = (zone: Zone) => Math.min(extent.to - zone.from, zone.to - extent.from);
  const entered: Zone[] = [];
  let nearest: Zone | undefined;
  for (const zone of zones) {
    if (!forbidsCurves(zone)) continue;
    if (intrusionM(zone) > 0) entered.push(zone);
    else if (!nearest || intrusionM(zone) > intrusionM(nearest)) nearest = zone;
  }
  for (const zone of entered.length === 0 && nearest ? [nearest] : entered) {
    measured.push(
      atMostM({ rule: 'curve-in-zone', ...extent, value: intrusionM(zone), limit: 0, zone: zoneName(zone) }),
    );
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
