import { geometryOf, levelsAtM } from '../../profile/geometry';
import { LEVEL_TOLERANCE_M } from '../../profile/units';
import { type Draft, designOf } from './draft';
import type { Fitting } from './fitting';
import { partsAround, sweep } from './improve';
import type { PricedTrack } from './priced-track';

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
export function concentrateExcess(fitting: Fitting): void {
  for (let round = 0; round < ROUNDS; round++) {
    const grades = fitting.tracks.map((track, member) => softenExceededLimits(track, fitting.drafts[member]));
    if (grades.every((some) => some.length === 0)) return;
    sweep(fitting, partsAround(fitting, grades, 3), 0.01);
  }
}
