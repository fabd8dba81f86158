import { DEFAULT_CHAINAGE_STEP_M, type Job } from '../../profile/setup';
import { firstAbove } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { roundToStep } from '../../profile/units';

/** Where a found PVI may stand: on a round written station, and clear of no-curve intervals. */
export class Grid {
  readonly stepM: number;
  private readonly breaksM: number[];
  /** Written station minus chainage, before the first break and after each. */
  private readonly offsetsM: number[];
  private readonly startsM: number[];
  private readonly endsM: number[];

  constructor({ setup, stationing }: Job, noCurveIntervals: readonly Stretch[]) {
    this.stepM = setup.rounding.chainage ?? DEFAULT_CHAINAGE_STEP_M;
    const equations = stationing?.equations ?? [];
    this.breaksM = equations.map(({ chainage }) => chainage);
    this.offsetsM = [0, ...equations.map(({ chainage, ahead }) => ahead - chainage)];
    this.startsM = noCurveIntervals.map(({ from }) => from);
    this.endsM = noCurveIntervals.map(({ to }) => to);
  }

  /** The stretch between no-curve intervals that holds a chainage or, from inside one, is nearest to it. */
  clearStretch(chainageM: number): Stretch {
    const { startsM, endsM } = this;
    let ahead = firstAbove(endsM, chainageM);
    if (ahead < endsM.length && chainageM > (startsM[ahead] + endsM[ahead]) / 2) ahead++;
    return {
      from: ahead > 0 ? endsM[ahead - 1] : -Infinity,
      to: ahead < startsM.length ? startsM[ahead] : Infinity,
    };
  }

  isClear(chainageM: number): boolean {
    const { from, to } = this.clearStretch(chainageM);
    return chainageM >= from && chainageM <= to;
  }

  /** The clear places within `steps` steps of a chainage, ascending. */
  placesAround(chainageM: number, steps: number): number[] {
    const { breaksM, stepM } = this;
    const placesM: number[] = [];
    const lastRegion = firstAbove(breaksM, chainageM + steps * stepM);
    for (let region = firstAbove(breaksM, chainageM - steps * stepM); region <= lastRegion; region++) {
      const offsetM = this.offsetsM[region];
      const below = Math.floor((chainageM + offsetM) / stepM);
      for (let count = below - steps + 1; count <= below + steps; count++) {
        const stationM = Number.isInteger(stepM) ? count * stepM : roundToStep(count * stepM, stepM);
        const placeM = stationM - offsetM;
        if (firstAbove(breaksM, placeM) === region && this.isClear(placeM)) placesM.push(placeM);
      }
    }
    return placesM;
  }
}
