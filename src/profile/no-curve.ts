import { firstAtLeast } from './sorted';
import type { Stretch } from './survey';
import type { Waiver } from './waiver';
import type { Zone } from './zones';

/** A stretch that curves and PVIs may touch but not enter. */
export interface NoCurveInterval extends Stretch {
  zone: Zone;
  /** How far it reaches beyond the zone; negative where a waiver lets curves in. */
  clearanceM: number;
}

/** The zone with its clearance, cut where waivers give another. */
function intervalsOfZone(zone: Zone, clearanceM: number, waivers: readonly Waiver[]): NoCurveInterval[] {
  const widened = (byM: number) => ({ from: zone.from - byM, to: zone.to + byM, zone, clearanceM: byM });
  const near = waivers.filter(({ from, to, limit }) => {
    const reach = widened(Math.max(clearanceM, limit));
    return from <= reach.to && to >= reach.from;
  });
  if (near.length === 0) return [widened(clearanceM)];
  const edgesM = [-Infinity, ...new Set(near.flatMap(({ from, to }) => [from, to])), Infinity].sort((a, b) => a - b);
  return edgesM.slice(1).flatMap((toM, index) => {
    const fromM = edgesM[index];
    const limitsM = near.filter(({ from, to }) => from <= fromM && to >= toM).map(({ limit }) => limit);
    const whole = widened(limitsM.length > 0 ? Math.min(...limitsM) : clearanceM);
    const [from, to] = [Math.max(whole.from, fromM), Math.min(whole.to, toM)];
    return from < to || (from === to && whole.from === whole.to) ? [{ ...whole, from, to }] : [];
  });
}

/** Where no curve may lie. Intervals may overlap. */
export class NoCurveIntervals {
  /** Ascending by start. */
  readonly all: readonly NoCurveInterval[];
  private readonly startsM: number[];
  /** Of the intervals up to each one, that which ends last. */
  private readonly furthest: NoCurveInterval[];

  constructor(zones: readonly Zone[], clearanceM: number, waivers: readonly Waiver[]) {
    this.all = zones.flatMap((zone) => intervalsOfZone(zone, clearanceM, waivers)).sort((a, b) => a.from - b.from);
    this.startsM = this.all.map(({ from }) => from);
    this.furthest = [...this.all];
    for (let at = 1; at < this.all.length; at++) {
      if (this.furthest[at - 1].to > this.all[at].to) this.furthest[at] = this.furthest[at - 1];
    }
  }

  /** Every interval that a stretch enters, or else the nearest, for its margin. */
  near({ from, to }: Stretch): NoCurveInterval[] {
    const { all, furthest } = this;
    const next = firstAtLeast(this.startsM, to);
    const entered: NoCurveInterval[] = [];
    for (let at = next - 1; at >= 0 && furthest[at].to > from; at--) if (all[at].to > from) entered.unshift(all[at]);
    if (entered.length > 0 || all.length === 0) return entered;
    const [behind, ahead] = [furthest[next - 1], all[next]];
    return [!ahead || (behind && from - behind.to <= ahead.from - to) ? behind : ahead];
  }

  /** How far a curve at a PVI may reach each way. Negative inside an interval, towards its nearer edge. */
  roomAtM(chainageM: number): { behindM: number; aheadM: number } {
    const { all, furthest } = this;
    const next = firstAtLeast(this.startsM, chainageM);
    let behindM = Infinity;
    let aheadM = next < all.length ? all[next].from - chainageM : Infinity;
    for (let at = next - 1; at >= 0 && chainageM - furthest[at].to < behindM; at--) {
      const { from, to } = all[at];
      if (chainageM >= (from + to) / 2) behindM = Math.min(behindM, chainageM - to);
      else aheadM = Math.min(aheadM, from - chainageM);
    }
    return { behindM, aheadM };
  }
}
