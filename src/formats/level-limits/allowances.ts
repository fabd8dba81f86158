import { phrase } from '../../profile/phrase';
import { Question } from '../question';
import {
  ALLOWANCE_LABELS,
  ALLOWANCES_OF,
  type Allowance,
  type Allowances,
  checkAllowance,
  LIMIT_KIND_LABELS,
  type LimitKind,
} from './measures';

function askFor(allowance: Allowance, kind: LimitKind): never {
  const [level, wanted] = [LIMIT_KIND_LABELS[kind], ALLOWANCE_LABELS[allowance]];
  throw new Question(
    phrase(
      `a ${level.en.toLowerCase()} limits the rail only with its "${wanted.en}". Give that in metres.`,
      `${level.zh}须配合“${wanted.zh}”才能限制轨面高程，请以米为单位给出。`,
    ),
    allowance,
  );
}

/** What a kind of limit needs: each from its own row, else from the options, else by asking. */
export function allowancesM(
  kind: LimitKind,
  options: Allowances,
  inRow: (allowance: Allowance) => number | undefined,
): number[] {
  return ALLOWANCES_OF[kind].map((allowance) =>
    checkAllowance(allowance, inRow(allowance) ?? options[allowance] ?? askFor(allowance, kind)),
  );
}
