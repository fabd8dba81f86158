import { type Design, slopeBetween } from '../../profile/design';
import { nearestIndex } from '../../profile/sorted';
import { radiusOnGridM } from '../problem/radius-grid';
import type { Draft } from './draft';
import { applyLocks, chooseRadii, firstDraft } from './first-draft';
import type { PricedTrack } from './priced-track';
import { radiiAt } from './radii';
import { spanAround, verticesOf, wholeOf } from './span';

/** A draft from an earlier design if there is one, and the vertices at which it could not simply be copied. */
export function warmDraft(track: PricedTrack, start: Design | null | undefined): { draft: Draft; changed: number[] } {
  if (!start) return { draft: firstDraft(track), changed: verticesOf(wholeOf(track)) };
  const { vertices } = track;
  const draft = { levelsM: new Float64Array(vertices.length), radiiM: new Float64Array(vertices.length) };
  const chainagesM = start.map(({ chainage }) => chainage);
  const nearest = vertices.map(({ chainageM }) => nearestIndex(chainagesM, chainageM));
  vertices.forEach(({ chainageM }, vertex) => {
    const { chainage, elevation } = start[nearest[vertex]];
    const grade = Math.min(Math.max(nearest[vertex] - (chainageM < chainage ? 1 : 0), 0), start.length - 2);
    draft.levelsM[vertex] = elevation + slopeBetween(start[grade], start[grade + 1]) * (chainageM - chainage);
  });
  applyLocks(track, draft.levelsM);
  vertices.forEach(({ lockedRadiusM }, vertex) => {
    const { radius } = start[nearest[vertex]];
    if (!Number.isNaN(lockedRadiusM)) draft.radiiM[vertex] = lockedRadiusM;
    else if (radius !== null) draft.radiiM[vertex] = radiusOnGridM(radiiAt(track, draft, vertex), radius);
  });

  const isCopied = (vertex: number) => {
    const { chainage, elevation, radius } = start[nearest[vertex]];
    const isEnd = vertex === 0 || vertex === track.last;
    return (
      chainage === vertices[vertex].chainageM &&
      Math.abs(elevation - draft.levelsM[vertex]) < 1e-6 &&
      (isEnd || (radius ?? 0) === draft.radiiM[vertex]) &&
      (vertex === 0 || nearest[vertex - 1] === nearest[vertex] - 1)
    );
  };
  const changed = [...vertices.keys()].filter((vertex) => !isCopied(vertex));
  for (const vertex of changed) chooseRadii(track, draft, spanAround(track, vertex, 0));
  return { draft, changed };
}
