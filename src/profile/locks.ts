import { type Design, type LockKind, slopeBetween, type Vertex } from './design';
import { type Job, type Pvi, plannedVertices, type Setup } from './setup';
import { surveyExtent } from './survey';
import { LENGTH_TOLERANCE_M, PERMILLE } from './units';

function pviOf(design: Design, index: number): Pvi {
  const { chainage, elevation, radius, locks = [] } = design[index];
  const pvi: Pvi = { chainage };
  if (locks.includes('chainage')) pvi.locked = true;
  if (locks.includes('elevation')) pvi.elevation = elevation;
  if (locks.includes('radius')) pvi.radius = radius;
  if (locks.includes('gradient') && index + 1 < design.length) {
    // Rounded so that recomputing a kept gradient does not look like a change to it.
    pvi.gradient = Number((slopeBetween(design[index], design[index + 1]) * PERMILLE).toFixed(9));
  }
  return pvi;
}

/** The job's set-up with the design's PVIs inside the survey, and its locks, in place of its own. */
export function setupWithPvisOf(design: Design, { survey, setup }: Job): Setup {
  const { from, to } = surveyExtent(survey);
  const { startLock: _start, endLock: _end, ...rest } = setup;
  const planned = design.map((_, index) => pviOf(design, index));
  const first = planned[0];
  const last = planned[planned.length - 1];
  const adopted: Setup = {
    ...rest,
    pvis: planned.slice(1, -1).filter(({ chainage }) => chainage > from && chainage < to),
  };
  const startLock = {
    ...(first.elevation !== undefined && { elevation: first.elevation }),
    ...(first.gradient !== undefined && { gradient: first.gradient }),
  };
  if (Math.abs(first.chainage - from) < LENGTH_TOLERANCE_M && Object.keys(startLock).length > 0) {
    adopted.startLock = startLock;
  }
  if (Math.abs(last.chainage - to) < LENGTH_TOLERANCE_M && last.elevation !== undefined) {
    adopted.endLock = { elevation: last.elevation };
  }
  return adopted;
}

/** A fitted design with the job's locks shown on its vertices. */
export function withLocksOf(job: Job, design: Design): Vertex[] {
  const plannedAt = new Map(plannedVertices(job).map((pvi) => [pvi.chainage, pvi]));
  return design.map(({ locks: _old, ...vertex }) => {
    const pvi = plannedAt.get(vertex.chainage);
    const locks: LockKind[] = pvi?.locked ? ['chainage'] : [];
    for (const kind of ['elevation', 'gradient', 'radius'] as const) {
      if (pvi?.[kind] !== undefined) locks.push(kind);
    }
    return locks.length > 0 ? { ...vertex, locks } : vertex;
  });
}
