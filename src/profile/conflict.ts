import type { Phrase } from './phrase';
import type { RuleId } from './rules';
import type { Pvi, Setup } from './setup';
import type { Stretch } from './survey';
import type { Zone } from './zones';

/** A change to the set-up that has been verified to remove a conflict. */
export interface Cure {
  /** Such as "Allow 4.2 cm of lowering at K538+220". */
  description: Phrase;
  /** Matched by value, so that cures for different stretches can be applied in any order. */
  removeZones?: Zone[];
  addZones?: Zone[];
  /** By chainage. */
  removePvis?: number[];
  addPvis?: Pvi[];
  change?: Partial<Pick<Setup, 'start' | 'end' | 'rounding' | 'startLock' | 'endLock'>>;
  rules?: Partial<Setup['rules']>;
}

/** A stretch on which no legal design was found. */
export interface Conflict extends Stretch {
  rules: RuleId[];
  /** True where it is proven that none exists. */
  proven: boolean;
  /** What is in conflict, without the verdict. */
  cause: Phrase;
  cures: Cure[];
}

export function describeConflict({ proven, cause }: Conflict): Phrase {
  return proven
    ? { en: `Proven impossible: ${cause.en}`, zh: `已证明无解：${cause.zh}` }
    : {
        en: `No legal design found (not proven impossible): ${cause.en}`,
        zh: `未找到合规方案（未证明无解）：${cause.zh}`,
      };
}

const zoneKey = ({ kind, from, to, noCurve, maxRaise, maxLower, maxGradient }: Zone) =>
  JSON.stringify([kind, from, to, noCurve, maxRaise, maxLower, maxGradient]);

export function applyCure(setup: Setup, cure: Cure): Setup {
  const { removeZones = [], addZones = [], removePvis = [], addPvis = [] } = cure;
  const removedKeys = new Set(removeZones.map(zoneKey));
  return {
    ...setup,
    ...cure.change,
    rules: { ...setup.rules, ...cure.rules },
    zones: [...setup.zones.filter((zone) => !removedKeys.has(zoneKey(zone))), ...addZones],
    pvis: [...setup.pvis.filter(({ chainage }) => !removePvis.includes(chainage)), ...addPvis].sort(
      (a, b) => a.chainage - b.chainage,
    ),
  };
}
