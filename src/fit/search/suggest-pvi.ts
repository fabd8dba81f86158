import { formatChainage } from '../../profile/chainage-text';
import { checkDesign } from '../../profile/check';
import type { Cure } from '../../profile/conflict';
import type { Design } from '../../profile/design';
import { phrase } from '../../profile/phrase';
import type { Job } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import { startSearch } from './descent';
import { designOf, isFound, vertexAt, withPvisOf } from './draft';
import { applyEdit, type Effort, type Trial, tryEdit } from './edit';
import { excerptOf, isWithin, widened } from './excerpt';
import { finish } from './finish';
import { spaceOf } from './space';

/** How many PVIs on either side of the conflict may change their levels. */
const FREE_PVIS = 3;
const PLACES_TRIED = 24;
const PLACES_VERIFIED = 3;
const EFFORT: Effort = { spread: FREE_PVIS, steps: 20 };

/** One more PVI with which the checker finds no fault in the conflict's stretch, nor a new one beside it; else null. */
export function suggestPvi(wholeJob: Job, leastViolating: Design, conflict: Stretch): Cure | null {
  const { job, base, scope } = excerptOf(wholeJob, leastViolating, widened(leastViolating, conflict, FREE_PVIS));
  const space = spaceOf(job);
  const range = widened(base, conflict, 1);
  const found = { range, homeM: null, locks: {} };
  const { cost, draft } = startSearch({ space, found }, withPvisOf(space, base, scope, 0));

  const trials = new Map<number, Trial>();
  for (let place = 0; place < PLACES_TRIED; place++) {
    const wantedM = range.from + ((place + 0.5) / PLACES_TRIED) * (range.to - range.from);
    if (!space.grid.isClear(wantedM)) continue;
    const first = draft.findIndex(({ chainageM }) => chainageM > wantedM);
    const trial = tryEdit(cost, draft, { first, count: 0, vertices: [vertexAt(space, wantedM, found)] }, 0, EFFORT);
    const added = trial?.vertices.find(isFound);
    if (trial && added) trials.set(added.chainageM, trial);
  }

  const faultsOf = (design: Design) => checkDesign(design, job).violations;
  const keyOf = ({ rule, chainage }: { rule: string; chainage: number }) => `${rule} ${chainage}`;
  const otherFaults = new Set(
    faultsOf(base)
      .filter(({ chainage }) => !isWithin(conflict, chainage))
      .map(keyOf),
  );
  for (const [chainage, trial] of [...trials].sort(([, a], [, b]) => b.gainM - a.gainM).slice(0, PLACES_VERIFIED)) {
    const cured = [...draft];
    applyEdit(cured, trial);
    if (!faultsOf(finish(space, designOf(cured))).every((fault) => otherFaults.has(keyOf(fault)))) continue;
    const place = formatChainage(chainage, job.stationing);
    return { description: phrase(`Add a PVI at ${place}`, `在 ${place} 增设变坡点`), addPvis: [{ chainage }] };
  }
  return null;
}
