import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED_WITH_POINT = /^[+-]?[1-9]\d{0,2}(,\d{3})+\.\d*$/;
const GROUPED_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/**
 * A typed number, with a decimal point or comma and optionally its unit. In a quantity that runs to
 * thousands, such as a radius, `5,000` could be either and is refused.
 */
export function parseNumber(text: string, { unit = '', runsToThousands = false } = {}): number {
  let compact = text.normalize('NFKC').trim().replace('−', '-').replace('。', '.');
  if (unit && compact.endsWith(unit)) compact = compact.slice(0, -unit.length).trim();
  if (GROUPED_WITH_POINT.test(compact)) compact = compact.replaceAll(',', '');
  if (runsToThousands && GROUPED_OR_DECIMAL.test(compact)) {
    const [whole, decimal] = [compact.replace(',', ''), Number(compact.replace(',', '.'))];
    throw new InputError(
      phrase(
        `"${text}" can be read two ways; write ${whole} or ${decimal}.`,
        `“${text}”有歧义，请写成 ${whole} 或 ${decimal}。`,
      ),
    );
  }
  const value = DECIMAL.test(compact) ? Number(compact.replace(',', '.')) : NaN;
  if (Number.isFinite(value)) return value + 0;
  throw new InputError(
    compact === ''
      ? phrase('A number is needed.', '请输入数字。')
      : phrase(`"${text}" is not a number.`, `“${text}”不是数字。`),
  );
}
