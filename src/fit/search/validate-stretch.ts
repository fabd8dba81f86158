import { formatChainage } from '../../profile/chainage-text';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import type { Job } from '../../profile/setup';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';

/** Refuses a stretch that gives a search nothing to go on. */
export function validateStretch({ survey, stationing }: Job, { from, to }: Stretch): void {
  const { chainagesM, ignored } = survey;
  if (from < to && ignored.subarray(firstAtLeast(chainagesM, from), firstAbove(chainagesM, to)).includes(0)) return;
  const [start, end] = [from, to].map((chainageM) => formatChainage(chainageM, stationing));
  throw new InputError(
    phrase(
      `The stretch from ${start} to ${end} has no survey points to search.`,
      `${start} 至 ${end} 的区段内没有可供搜索的测点。`,
    ),
  );
}
