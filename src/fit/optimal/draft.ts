import type { Vertex } from '../../profile/design';
import type { PricedTrack } from './priced-track';

/** A design under way: a level and a radius (0 for no curve) for each vertex. */
export interface Draft {
  levelsM: Float64Array;
  radiiM: Float64Array;
}

export const copyOf = ({ levelsM, radiiM }: Draft): Draft => ({ levelsM: levelsM.slice(), radiiM: radiiM.slice() });

export function slopeOf({ grades }: PricedTrack, { levelsM }: Draft, grade: number): number {
  return (levelsM[grade + 1] - levelsM[grade]) / grades[grade].lengthM;
}

export function changeAt(track: PricedTrack, draft: Draft, vertex: number): number {
  return slopeOf(track, draft, vertex) - slopeOf(track, draft, vertex - 1);
}

export function designOf({ vertices }: PricedTrack, { levelsM, radiiM }: Draft): Vertex[] {
  return vertices.map(({ chainageM }, at) => ({
    chainage: chainageM,
    elevation: levelsM[at],
    radius: radiiM[at] || null,
  }));
}
