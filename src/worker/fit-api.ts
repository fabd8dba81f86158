import { examine, type Findings } from '../fit/examine';
import { fitOptimal } from '../fit/optimal/fit-optimal';
import { type FitOutcome, type FitProgress, runFit } from '../fit/run-fit';
import { checkDesign } from '../profile/check';
import type { Design, Vertex } from '../profile/design';
import { withLocksOf } from '../profile/locks';
import type { Job } from '../profile/setup';
import { validateJob } from '../profile/validate-job';
import type { FitSettings } from '../project/fit-settings';
import { thinProgress } from './thin-progress';

/** A design with the checker's verdict, which costs the page nothing when made here. */
export interface JudgedDesign {
  vertices: Vertex[];
  totalM: number;
  feasible: boolean;
}

export interface StreamedProgress extends Omit<FitProgress, 'improved'> {
  improved?: JudgedDesign;
}

function judge(vertices: Vertex[], job: Job): JudgedDesign {
  const { totals, feasible } = checkDesign(vertices, job);
  return { vertices, totalM: totals.total, feasible };
}

/** Reports travel on a channel of their own, so the result waits until the last has arrived. */
async function withStream<Report, Result>(
  listener: (report: Report) => unknown,
  work: (send: (report: Report) => void) => Result,
): Promise<Awaited<Result>> {
  let delivered: unknown;
  const result = await work((report) => {
    delivered = listener(report);
  });
  await delivered;
  return result;
}

export const fitApi = {
  async fit(job: Job, settings: FitSettings, base?: Design, listener?: (progress: StreamedProgress) => unknown) {
    const { alternatives, ...fitted }: FitOutcome = listener
      ? await withStream(listener, (send) => {
          const { report, flush } = thinProgress(({ improved, ...progress }) =>
            send({ ...progress, improved: improved && judge(improved, job) }),
          );
          const outcome = runFit(job, settings, { base, onProgress: report });
          flush();
          return outcome;
        })
      : runFit(job, settings, { base });
    return { ...fitted, alternatives: alternatives.map((vertices) => judge(vertices, job)) };
  },

  examine(
    job: Job,
    design: Design,
    how: { isOptimal: boolean; prove: boolean },
    listener: (findings: Findings) => unknown,
  ) {
    return withStream(listener, (onFindings) => examine(job, design, { ...how, onFindings }));
  },

  /** The quick update under the pointer. */
  refit(job: Job, start: Design): Vertex[] {
    validateJob(job);
    return withLocksOf(job, fitOptimal(job, { start, effort: 'live' }));
  },
};
