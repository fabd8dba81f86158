import { firstAbove, firstAtLeast } from './sorted';
import type { Stretch } from './survey';
import { LENGTH_TOLERANCE_M } from './units';

/** A value that holds on a stretch, edges included. */
export interface Override extends Stretch {
  value: number;
}

interface Parts {
  /** Whether the limit is a least or a most. */
  side: 'min' | 'max';
  trackValue: number;
  /** These replace the track's value; of several, the tightest. */
  zones: Override[];
  /** These replace the zones' and the track's; of several, the loosest. */
  waivers: Override[];
  waiversOnlyEase: boolean;
}

/** One rule's limit as a step function of chainage. */
export class SteppedLimit {
  private readonly edgesM: number[];
  /** Entry 2i is the open stretch before edge i, and entry 2i + 1 the edge itself. */
  private readonly values: Float64Array;
  private readonly tighter: (a: number, b: number) => number;

  constructor({ side, trackValue, zones, waivers, waiversOnlyEase }: Parts) {
    const looser = side === 'min' ? Math.min : Math.max;
    this.tighter = side === 'min' ? Math.max : Math.min;
    this.edgesM = [...new Set([...zones, ...waivers].flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
    const inZones = this.overlay(zones, this.tighter);
    this.values = this.overlay(waivers, looser).map((waived, piece) => {
      const value = Number.isNaN(inZones[piece]) ? trackValue : inZones[piece];
      return Number.isNaN(waived) ? value : waiversOnlyEase ? looser(value, waived) : waived;
    });
  }

  get isUniform(): boolean {
    return this.edgesM.length === 0;
  }

  /** Equal for two limits that are the same everywhere. */
  get signature(): string {
    return `${this.edgesM}|${this.values}`;
  }

  at(chainageM: number): number {
    return this.values[this.pieceAt(chainageM)];
  }

  /** The tightest that holds anywhere along a stretch. What only touches it, or is under 1 mm long, does not count. */
  along(fromM: number, toM: number): number {
    const { edgesM, values } = this;
    if (edgesM.length === 0) return values[0];
    const insetM = Math.min(LENGTH_TOLERANCE_M, (toM - fromM) / 2);
    const last = this.pieceAt(toM - insetM);
    let tightest: number | undefined;
    for (let piece = this.pieceAt(fromM + insetM); piece <= last; piece++) {
      const isSliver = piece % 2 === 0 && edgesM[piece / 2] - edgesM[piece / 2 - 1] <= LENGTH_TOLERANCE_M;
      if (!isSliver) tightest = this.tighter(tightest ?? values[piece], values[piece]);
    }
    return tightest ?? values[last];
  }

  atEach(ascendingM: Float64Array): Float64Array {
    const limits = new Float64Array(ascendingM.length);
    let index = 0;
    this.edgesM.forEach((edgeM, edge) => {
      const [onEdge, beyond] = [firstAtLeast(ascendingM, edgeM), firstAbove(ascendingM, edgeM)];
      limits.fill(this.values[2 * edge], index, onEdge).fill(this.values[2 * edge + 1], onEdge, beyond);
      index = beyond;
    });
    return limits.fill(this.values[this.values.length - 1], index);
  }

  private pieceAt(chainageM: number): number {
    const edge = firstAtLeast(this.edgesM, chainageM);
    return edge < this.edgesM.length && this.edgesM[edge] === chainageM ? 2 * edge + 1 : 2 * edge;
  }

  /** NaN where no override holds. */
  private overlay(overrides: Override[], choose: (a: number, b: number) => number): Float64Array {
    const values = new Float64Array(2 * this.edgesM.length + 1).fill(NaN);
    for (const { from, to, value } of overrides) {
      for (let piece = this.pieceAt(from), last = this.pieceAt(to); piece <= last; piece++) {
        values[piece] = Number.isNaN(values[piece]) ? value : choose(values[piece], value);
      }
    }
    return values;
  }
}
