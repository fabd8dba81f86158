import { geometryOf, levelsAtM } from '../../profile/geometry';
import { LEVEL_TOLERANCE_M } from '../../profile/units';
import { type Draft, designOf } from './draft';
import { sweep } from './improve';
import type { PricedTrack } from './priced-track';
import { spansAround } from './span';

/** The excess at which a limit is half as firm. */
const HALF_FIRM_M = 0.03;
const LEAST_FIRMNESS = 0.1;
const ROUNDS = 2;

/** Makes each limit the softer the further the draft passes it. Returns the grades with such a limit. */
export function softenExceededLimits(track: PricedTrack, draft: Draft): number[] {
  const { chainagesM, elevationsM, leastLiftM, mostLiftM, firmness } = track.points;
  const levelsM = levelsAtM(geometryOf(designOf(track, draft)), chainagesM);
  const grades = new Set<number>();
  for (let grade = 0; grade < track.last; grade++) {
    for (let point = track.vertices[grade].firstPoint; point < track.vertices[grade + 1].firstPoint; point++) {
      const liftM = levelsM[point] - elevationsM[point];
      const excessM = Math.max(liftM - mostLiftM[point], leastLiftM[point] - liftM, 0);
      firmness[point] = Math.max(HALF_FIRM_M / (HALF_FIRM_M + excessM), LEAST_FIRMNESS);
      if (excessM > LEVEL_TOLERANCE_M) grades.add(grade);
    }
  }
  return [...grades];
}

/** The least sum of excess often lets sound points share a bad one's fault. This hands it back, so that it can be found. */
export function concentrateExcess(track: PricedTrack, draft: Draft): void {
  for (let round = 0; round < ROUNDS; round++) {
    const grades = softenExceededLimits(track, draft);
    if (grades.length === 0) return;
    for (const span of spansAround(track, grades, 3)) sweep(track, draft, span, 0.01);
  }
}
