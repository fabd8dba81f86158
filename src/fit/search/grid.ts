import { DEFAULT_CHAINAGE_STEP_M, type Job } from '../../profile/setup';
import { firstAbove } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { roundToStep } from '../../profile/units';
import { forbidsCurves } from '../../profile/zones';

/** Where a found PVI may stand: on a round written station, and clear of no-curve zones. */
export class Grid {
  readonly stepM: number;
  private readonly breaksM: number[];
  /** Written station minus chainage, before the first break and after each. */
  private readonly offsetsM: number[];
  /** The no-curve zones, merged. */
  private readonly zoneStartsM: number[] = [];
  private readonly zoneEndsM: number[] = [];

  constructor({ setup, stationing }: Job) {
    this.stepM = setup.rounding.chainage ?? DEFAULT_CHAINAGE_STEP_M;
    const equations = stationing?.equations ?? [];
    this.breaksM = equations.map(({ chainage }) => chainage);
    this.offsetsM = [0, ...equations.map(({ chainage, ahead }) => ahead - chainage)];
    for (const { from, to } of setup.zones.filter(forbidsCurves).sort((a, b) => a.from - b.from)) {
      const last = this.zoneEndsM.length - 1;
      if (last >= 0 && from < this.zoneEndsM[last]) this.zoneEndsM[last] = Math.max(this.zoneEndsM[last], to);
      else {
        this.zoneStartsM.push(from);
        this.zoneEndsM.push(to);
      }
    }
  }

  /** The stretch between zones that holds a chainage or, from inside a zone, is nearest to it. */
  clearStretch(chainageM: number): Stretch {
    const { zoneStartsM, zoneEndsM } = this;
    let ahead = firstAbove(zoneEndsM, chainageM);
    if (ahead < zoneEndsM.length && chainageM > (zoneStartsM[ahead] + zoneEndsM[ahead]) / 2) ahead++;
    return {
      from: ahead > 0 ? zoneEndsM[ahead - 1] : -Infinity,
      to: ahead < zoneStartsM.length ? zoneStartsM[ahead] : Infinity,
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
