import { proxy } from 'comlink';
import type { Findings } from '../../fit/examine';
import type { Design } from '../../profile/design';
import { setupWithPvisOf } from '../../profile/locks';
import { phrase } from '../../profile/phrase';
import type { Job } from '../../profile/setup';
import { validateJob } from '../../profile/validate-job';
import { assess } from '../../project/assess';
import { withBound, withConflicts } from '../../project/fit-edits';
import { activeDesignOf } from '../../project/project';
import { runInPool } from '../../worker/client';
import { amendTrack, currentTrack } from '../document';
import { notify, notifyError } from '../notices';
import { beginActivity, jobOf, type RunningActivity } from './state';

export interface Subject {
  trackId: string;
  job: Job;
  vertices: Design;
  isOptimal: boolean;
}

const PROVING = phrase('Proving the lower bound', '正在证明下界');
const DIAGNOSING = phrase('Looking for conflicts and cures', '正在查找冲突及解决办法');

async function examineOne(
  subject: Subject,
  prove: boolean,
  activity: RunningActivity,
  onFraction: (done: number) => void,
) {
  const { trackId, job, vertices, isOptimal } = subject;
  const record = ({ lowerBoundM, conflicts, fraction }: Findings) => {
    if (!activity.isWanted()) return;
    if (lowerBoundM !== undefined) amendTrack(trackId, (track) => withBound(track, job, lowerBoundM));
    if (conflicts) amendTrack(trackId, (track) => withConflicts(track, vertices, conflicts));
    if (fraction !== undefined) onFraction(fraction);
  };
  const findings = await runInPool(
    (api) => api.examine(job, vertices, { isOptimal, prove }, proxy(record)),
    activity.signal,
  );
  record({ ...findings, fraction: 1 });
  return findings;
}

/** Proves bounds for fits that are already on screen, or finds why they are not legal. */
export async function examineFits(subjects: Subject[], prove: boolean): Promise<Findings[]> {
  const illegal = subjects.filter(({ job, vertices }) => !assess(vertices, job).feasible);
  const needed = prove ? subjects : illegal;
  if (needed.length === 0) return [];
  const activity = beginActivity(
    'proving',
    illegal.length === needed.length && needed[0].isOptimal ? DIAGNOSING : PROVING,
  );
  const fractions = needed.map(() => 0);
  const settled = await Promise.allSettled(
    needed.map((subject, index) =>
      examineOne(subject, prove, activity, (fraction) => {
        fractions[index] = fraction;
        activity.setFraction(fractions.reduce((sum, part) => sum + part) / fractions.length);
      }),
    ),
  );
  activity.end();
  return settled.flatMap((result) => {
    if (result.status === 'fulfilled') return [result.value];
    if (!activity.signal.aborted) notifyError(result.reason);
    return [];
  });
}

/** Proves the bound for the active design's own PVIs, whoever made it. */
export async function proveActiveDesign(): Promise<void> {
  const track = currentTrack();
  const design = activeDesignOf(track);
  if (!design) return;
  try {
    const job = { ...jobOf(track), setup: setupWithPvisOf(design.vertices, track) };
    validateJob(job);
    const [findings] = await examineFits(
      [{ trackId: track.id, job, vertices: design.vertices, isOptimal: false }],
      true,
    );
    if (!findings?.conflicts) return;
    notify(
      phrase(
        'No legal design was found with these PVIs, so there is no bound. Run the optimal fit to see why.',
        '按这些变坡点未找到合规方案，因此没有下界。运行最优拟合可查看原因。',
      ),
    );
  } catch (error) {
    notifyError(error);
  }
}
