import { type Phrase, phrase } from './phrase';
import type { RuleId } from './rules';
import type { Job, Pvi, Setup } from './setup';
import type { Stretch } from './survey';
import { spansOf } from './tie';
import { type Waiver, waiversOf } from './waiver';
import type { Zone } from './zones';

/** A change to one track that has been verified to remove a conflict. It eases a rule only by a waiver. */
export interface Cure {
  /** In full, such as "Allow 4.2 cm of lowering at K538+220". */
  description: Phrase;
  /** For a button, such as "Waive lowering: 4.2 cm". Where it is absent the description is short enough. */
  label?: Phrase;
  /** The track that it changes, in a group. Without it, the conflict's own. */
  trackId?: string;
  addWaivers?: Waiver[];
  /** These two by chainage, so that cures for different stretches can be applied in any order. */
  ignorePoints?: number[];
  removePvis?: number[];
  addPvis?: Pvi[];
  change?: Partial<Pick<Setup, 'rounding' | 'startLock' | 'endLock'>>;
}

/** A cure of format version 1 may rewrite rules, zones and ends. `applyCure` leaves those out; see `asWaivers`. */
export interface StoredCure extends Cure {
  removeZones?: Zone[];
  addZones?: Zone[];
  rules?: Partial<Setup['rules']>;
  change?: Cure['change'] & Partial<Pick<Setup, 'start' | 'end'>>;
}

/** A stretch on which no legal design was found. */
export interface Conflict extends Stretch {
  rules: RuleId[];
  /** True where it is proven that none exists at these PVIs. */
  proven: boolean;
  /** What is in conflict, without the verdict. */
  cause: Phrase;
  /** What is probably wrong with the input. */
  suspicion?: Phrase;
  /** Those that keep the rules come first. There are none where no engineer would take any. */
  cures: StoredCure[];
}

export function conflictVerdict({ proven }: Conflict): Phrase {
  return proven
    ? phrase('Proven impossible at these PVIs', '已证明按现有变坡点无解')
    : phrase('No legal design found (not proven impossible)', '未找到合规方案（未证明无解）');
}

export function describeConflict(conflict: Conflict): Phrase {
  const [verdict, { cause, suspicion }] = [conflictVerdict(conflict), conflict];
  return phrase(
    `${verdict.en}: ${cause.en}${suspicion ? ` ${suspicion.en}` : ''}`,
    `${verdict.zh}：${cause.zh}${suspicion?.zh ?? ''}`,
  );
}

export const isSameWaiver = (a: Waiver, b: Waiver) =>
  a.rule === b.rule && a.from === b.from && a.to === b.to && a.limit === b.limit;

/** The job after a cure. Conflicts may share a cure, so applying one twice changes nothing more. */
export function applyCure<Cured extends Job>(job: Cured, cure: Omit<Cure, 'description'>): Cured {
  const { addWaivers = [], ignorePoints = [], removePvis = [], addPvis = [], change = {} } = cure;
  const { survey, neighbours } = job;
  const { waivers = [], pvis } = job.setup;
  const added = addWaivers.filter((waiver) => !waivers.some((other) => isSameWaiver(waiver, other)));
  const tieWaivers = waiversOf({ waivers: added }, 'tie');
  const gone = new Set([...removePvis, ...addPvis.map(({ chainage }) => chainage)]);
  const { rounding, startLock, endLock } = change;
  const setup: Setup = {
    ...job.setup,
    ...(rounding && { rounding }),
    ...(startLock && { startLock }),
    ...(endLock && { endLock }),
    ...(added.length > 0 && { waivers: [...waivers, ...added] }),
    pvis: [...pvis.filter(({ chainage }) => !gone.has(chainage)), ...addPvis].sort((a, b) => a.chainage - b.chainage),
  };
  const isIgnored = (flag: number, point: number) => flag || Number(ignorePoints.includes(survey.chainagesM[point]));
  return {
    ...job,
    setup,
    ...(ignorePoints.length > 0 && { survey: { ...survey, ignored: survey.ignored.map(isIgnored) } }),
    ...(neighbours &&
      tieWaivers.length > 0 && {
        neighbours: neighbours.flatMap((one) =>
          spansOf(one, one.tieIndex, tieWaivers, []).map((span) => ({ ...one, ...span })),
        ),
      }),
  };
}
