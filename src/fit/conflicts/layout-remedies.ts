import { formatChainage } from '../../profile/chainage-text';
import { applyCure, type Cure } from '../../profile/conflict';
import { geometryOf } from '../../profile/geometry';
import { InputError } from '../../profile/input-error';
import { limitsOf } from '../../profile/limits';
import { phrase } from '../../profile/phrase';
import { DEFAULT_CHAINAGE_STEP_M, isLocked, type Job } from '../../profile/setup';
import { roundToStep } from '../../profile/units';
import { validateJob } from '../../profile/validate-job';
import { isWithin } from '../search/excerpt';
import type { Remedy, Trials } from './trials';

/** Further steps along the grid that a moved PVI may take to find room for its curve. */
const FURTHER_STEPS = [0, 1, 2, 4];

/** A PVI at fault, and the nearest chainage one way at which it would not be. */
interface Escape {
  chainageM: number;
  clearM: number;
}

function escapes({ job, fault, design }: Trials): Escape[] {
  const [{ rule, chainage, to = chainage, limit }] = fault.violations;
  if (rule === 'grade-length') {
    return [
      { chainageM: to, clearM: chainage + limit },
      { chainageM: chainage, clearM: to - limit },
    ];
  }
  const limits = limitsOf(job.setup);
  const zones = limits.noCurveIntervals.filter((interval) => isWithin(interval, chainage));
  const curve = geometryOf(design).curves[design.findIndex((vertex) => vertex.chainage === chainage)];
  const { minCrestRadius, minSagRadius } = limits.atPvi(chainage);
  const tangentM = curve
    ? (curve.tangentM / curve.radiusM) * (curve.slopeOut > curve.slopeIn ? minSagRadius : minCrestRadius)
    : 0;
  return [
    { chainageM: chainage, clearM: Math.min(...zones.map(({ from }) => from)) - tangentM },
    { chainageM: chainage, clearM: Math.max(...zones.map(({ to }) => to)) + tangentM },
  ].sort((a, b) => Math.abs(a.clearM - chainage) - Math.abs(b.clearM - chainage));
}

function moves({ setup, stationing }: Job, { chainageM, clearM }: Escape): Cure[] {
  const stepM = setup.rounding.chainage ?? DEFAULT_CHAINAGE_STEP_M;
  const way = Math.sign(clearM - chainageM);
  return FURTHER_STEPS.map((further) => {
    const chainage = roundToStep(way * (Math.ceil((way * clearM) / stepM) + further) * stepM, stepM);
    const [from, to] = [chainageM, chainage].map((placeM) => formatChainage(placeM, stationing, 2));
    return {
      description: phrase(`Move the PVI at ${from} to ${to}`, `将 ${from} 处的变坡点移至 ${to}`),
      label: phrase(`Move PVI to ${to}`, `变坡点移至 ${to}`),
      removePvis: [chainageM],
      addPvis: [{ chainage }],
    };
  });
}

function removal({ stationing }: Job, chainageM: number): Cure {
  const place = formatChainage(chainageM, stationing, 2);
  return { description: phrase(`Remove the PVI at ${place}`, `删除 ${place} 处的变坡点`), removePvis: [chainageM] };
}

export function isValid(job: Job): boolean {
  try {
    validateJob(job);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Remedies for a PVI in a no-curve zone or too near the next: moves, removals, and last a waiver. */
export function layoutRemedies(trials: Trials): Remedy[] {
  const { job, fault, scope } = trials;
  const works = (edit: Cure) =>
    (edit.addPvis ?? []).every(({ chainage }) => isWithin(scope, chainage)) &&
    isValid(applyCure(job, edit)) &&
    trials.isCuredBy({ waivers: [], edit });
  const free = escapes(trials).filter(({ chainageM }) =>
    job.setup.pvis.some((pvi) => pvi.chainage === chainageM && !isLocked(pvi)),
  );
  const edits = [
    ...free.flatMap((way) => moves(job, way).find(works) ?? []),
    ...[...new Set(free.map(({ chainageM }) => chainageM))].map((chainageM) => removal(job, chainageM)).filter(works),
  ];
  return [...edits.map((edit) => ({ waivers: [], edit })), { waivers: fault.waivers }];
}
