import type { Cure } from '../../profile/conflict';
import { phrase } from '../../profile/phrase';
import { type Job, plannedVertices } from '../../profile/setup';
import { type Stretch, surveyExtent } from '../../profile/survey';
import { roundToStep } from '../../profile/units';
import { isWithin } from '../search/excerpt';
import { placesOf } from './words';

/** The chainages on a stretch at which a level, gradient or radius is locked. */
export function lockedChainagesM(job: Job, near: Stretch): number[] {
  return plannedVertices(job)
    .filter(({ elevation, gradient, radius }) => [elevation, gradient, radius].some((lock) => lock !== undefined))
    .map(({ chainage }) => chainage)
    .filter((chainageM) => isWithin(near, chainageM));
}

export function unlocking(job: Job, chainagesM: readonly number[]): Cure {
  const { from, to } = surveyExtent(job.survey);
  const places = placesOf(job, chainagesM);
  const removePvis = chainagesM.filter((chainageM) => chainageM > from && chainageM < to);
  return {
    description: phrase(`Release the locks at ${places.en}`, `解除 ${places.zh} 处的锁定`),
    ...(chainagesM.length > 1 && { label: phrase('Release the locks', '解除锁定') }),
    removePvis,
    addPvis: removePvis.map((chainage) => ({ chainage, locked: true })),
    change: { ...(chainagesM.includes(from) && { startLock: {} }), ...(chainagesM.includes(to) && { endLock: {} }) },
  };
}

export function ignoring(job: Job, chainagesM: number[]): Cure {
  const [places, count] = [placesOf(job, chainagesM), chainagesM.length];
  return {
    description: phrase(
      `Ignore the suspect point${count > 1 ? 's' : ''} at ${places.en}`,
      `忽略 ${places.zh} 处的可疑测点`,
    ),
    label: phrase(count > 1 ? `Ignore ${count} suspect points` : 'Ignore the suspect point', '忽略可疑测点'),
    ignorePoints: chainagesM,
  };
}

/** A finer step of gradient, then none. */
export function finerRoundings({ setup: { rounding } }: Job): Cure[] {
  const { gradient, ...unrounded } = rounding;
  if (gradient === undefined) return [];
  const finer = roundToStep(gradient / 10, gradient / 10);
  return [
    {
      description: phrase(`Round gradients to ${finer}‰`, `坡度取整至 ${finer}‰`),
      change: { rounding: { ...rounding, gradient: finer } },
    },
    { description: phrase('Leave gradients unrounded', '坡度不取整'), change: { rounding: unrounded } },
  ];
}
