import { type Design, slopeBetween } from '../../profile/design';
import { nearestIndex } from '../../profile/sorted';
import { type Chain, type Draft, spanAround } from './chain';
import { applyLocks, chooseRadii } from './first-draft';
import { allowedRadiusM } from './radii';

/** A draft from an earlier design, and the vertices at which it could not simply be copied. */
export function warmDraft(chain: Chain, start: Design): { draft: Draft; changed: number[] } {
  const { links } = chain;
  const draft = { levelsM: new Float64Array(links.length), radiiM: new Float64Array(links.length) };
  const chainagesM = start.map(({ chainage }) => chainage);
  const nearest = links.map(({ chainageM }) => nearestIndex(chainagesM, chainageM));
  links.forEach(({ chainageM, lockedRadiusM }, vertex) => {
    const { chainage, elevation, radius } = start[nearest[vertex]];
    const grade = Math.min(Math.max(nearest[vertex] - (chainageM < chainage ? 1 : 0), 0), start.length - 2);
    draft.levelsM[vertex] = elevation + slopeBetween(start[grade], start[grade + 1]) * (chainageM - chainage);
    const freeRadiusM = radius === null ? 0 : allowedRadiusM(chain, radius);
    draft.radiiM[vertex] = Number.isNaN(lockedRadiusM) ? freeRadiusM : lockedRadiusM;
  });
  applyLocks(chain, draft.levelsM);

  const isCopied = (vertex: number) => {
    const { chainage, elevation, radius } = start[nearest[vertex]];
    const isEnd = vertex === 0 || vertex === chain.last;
    return (
      chainage === links[vertex].chainageM &&
      Math.abs(elevation - draft.levelsM[vertex]) < 1e-6 &&
      (isEnd || (radius ?? 0) === draft.radiiM[vertex]) &&
      (vertex === 0 || nearest[vertex - 1] === nearest[vertex] - 1)
    );
  };
  const changed = [...links.keys()].filter((vertex) => !isCopied(vertex));
  for (const vertex of changed) chooseRadii(chain, draft, spanAround(chain, vertex, 0));
  return { draft, changed };
}
