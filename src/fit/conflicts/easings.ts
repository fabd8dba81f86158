import { formatChainage } from '../../profile/chainage-text';
import { applyCure, type Cure } from '../../profile/conflict';
import { type Phrase, phrase } from '../../profile/phrase';
import type { RuleId, Rules } from '../../profile/rules';
import type { Job, Pvi, Setup } from '../../profile/setup';
import { type Stretch, surveyExtent } from '../../profile/survey';
import { roundToStep } from '../../profile/units';
import { forbidsCurves } from '../../profile/zones';
import { isWithin } from '../search/excerpt';
import { listOf } from './words';

/** One way to ease a set-up, by 1 up to `steps` steps. */
export interface Easing {
  rules: RuleId[];
  steps: number;
  /** The change that the cure makes. Without one, the cure allows by zones whatever the eased fit needs. */
  edit?: (step: number) => Cure;
  ease: (setup: Setup, step: number) => Setup;
}

function editing(rules: RuleId[], steps: number, edit: (step: number) => Cure): Easing {
  return { rules, steps, edit, ease: (setup, step) => applyCure(setup, edit(step)) };
}

const FREE_END: Record<'start' | 'end', Phrase> = {
  start: phrase('Free the start', '起点不固定'),
  end: phrase('Free the end', '终点不固定'),
};

export const freeing = (end: 'start' | 'end'): Cure => ({ description: FREE_END[end], change: { [end]: 'free' } });

export function pinnedEnds({ survey, setup }: Job, near: Stretch): ('start' | 'end')[] {
  const { from, to } = surveyExtent(survey);
  return (['start', 'end'] as const).filter(
    (end) => setup[end] === 'pinned' && isWithin(near, end === 'start' ? from : to),
  );
}

const locksLevels = ({ elevation, gradient, radius }: Partial<Pvi>) =>
  [elevation, gradient, radius].some((lock) => lock !== undefined);

/** The chainages on a stretch at which a level, gradient or radius is locked. */
export function lockedChainagesM({ survey, setup }: Job, near: Stretch): number[] {
  const { from, to } = surveyExtent(survey);
  return [{ chainage: from, ...setup.startLock }, ...setup.pvis, { chainage: to, ...setup.endLock }]
    .filter((pvi) => isWithin(near, pvi.chainage) && locksLevels(pvi))
    .map(({ chainage }) => chainage);
}

export function unlocking(job: Job, chainagesM: readonly number[]): Cure {
  const { from, to } = surveyExtent(job.survey);
  const places = listOf(chainagesM.map((chainageM) => formatChainage(chainageM, job.stationing, 2)));
  const removePvis = chainagesM.filter((chainageM) => chainageM > from && chainageM < to);
  return {
    description: phrase(`Release the locks at ${places.en}`, `解除 ${places.zh} 处的锁定`),
    removePvis,
    addPvis: removePvis.map((chainage) => ({ chainage, locked: true })),
    change: { ...(chainagesM.includes(from) && { startLock: {} }), ...(chainagesM.includes(to) && { endLock: {} }) },
  };
}

function finerRounding({ rounding }: Setup): Easing[] {
  const { gradient, ...unrounded } = rounding;
  if (gradient === undefined) return [];
  const finer = roundToStep(gradient / 10, gradient / 10);
  const cures: Cure[] = [
    {
      description: phrase(`Round gradients to ${finer}‰`, `坡度取整至 ${finer}‰`),
      change: { rounding: { ...rounding, gradient: finer } },
    },
    { description: phrase('Leave gradients unrounded', '坡度不取整'), change: { rounding: unrounded } },
  ];
  return [editing([], cures.length, (step) => cures[step - 1])];
}

const MOST_EXTRA_PERMILLE = 50;
const PERMILLE_STEP = 0.01;
const MOST_REACH_M = 400;

function easierRules(rules: Rules): Easing[] {
  const easing = (rule: RuleId, key: keyof Rules, by: number, steps: number, words: (value: number) => Phrase) => {
    const present = rules[key];
    if (present === undefined || steps < 1) return [];
    const edit = (step: number) => {
      const value = Math.max(Number((present + step * by).toFixed(6)), 0);
      return { description: words(value), rules: { [key]: value } };
    };
    return [editing([rule], steps, edit)];
  };
  return [
    ...easing(
      'radius',
      'minRadius',
      -rules.radiusStep,
      Math.floor((0.8 * rules.minRadius) / rules.radiusStep),
      (value) => phrase(`Allow radii down to ${value} m`, `允许竖曲线半径小至 ${value} m`),
    ),
    ...easing('gradient-change', 'maxGradientChange', PERMILLE_STEP, MOST_EXTRA_PERMILLE / PERMILLE_STEP, (value) =>
      phrase(`Allow changes of gradient up to ${value}‰`, `允许坡度差大至 ${value}‰`),
    ),
    ...easing('curve-overlap', 'minStraight', -1, Math.ceil(rules.minStraight ?? 0), (value) =>
      phrase(`Allow straights down to ${value} m between curves`, `允许竖曲线间夹坡段短至 ${value} m`),
    ),
    ...easing('curve-length', 'minCurveLength', -1, Math.ceil(rules.minCurveLength ?? 0), (value) =>
      phrase(`Allow curves down to ${value} m long`, `允许竖曲线长度短至 ${value} m`),
    ),
  ];
}

const STEEPER: Easing = {
  rules: ['gradient'],
  steps: MOST_EXTRA_PERMILLE / PERMILLE_STEP,
  ease: (setup, step) => ({
    ...setup,
    rules: { ...setup.rules, maxGradient: setup.rules.maxGradient + step * PERMILLE_STEP },
    zones: setup.zones.map((zone) =>
      zone.maxGradient === undefined ? zone : { ...zone, maxGradient: zone.maxGradient + step * PERMILLE_STEP },
    ),
  }),
};

/** Lets curves reach into no-curve zones, a tenth of a metre a step. */
function intoZones({ zones }: Setup, near: Stretch): Easing[] {
  const isNear = (zone: Stretch) => zone.to >= near.from && zone.from <= near.to;
  if (!zones.some((zone) => forbidsCurves(zone) && isNear(zone))) return [];
  const ease = (setup: Setup, step: number) => ({
    ...setup,
    zones: setup.zones.flatMap((zone) => {
      if (!forbidsCurves(zone) || !isNear(zone)) return [zone];
      const core = { kind: zone.kind, noCurve: true, from: zone.from + step / 10, to: zone.to - step / 10 };
      return [{ ...zone, noCurve: false }, ...(core.from < core.to ? [core] : [])];
    }),
  });
  return [{ rules: ['curve-missing', 'curve-in-zone'], steps: 10 * MOST_REACH_M, ease }];
}

/** Every easing of one rule or lock that bears on a stretch, apart from the limits on lift. */
export function easingsNear(job: Job, near: Stretch): Easing[] {
  return [
    ...pinnedEnds(job, near).map((end) => editing([end], 1, () => freeing(end))),
    ...lockedChainagesM(job, near).map((chainageM) => editing([], 1, () => unlocking(job, [chainageM]))),
    ...finerRounding(job.setup),
    ...easierRules(job.setup.rules),
    STEEPER,
    ...intoZones(job.setup, near),
  ];
}
