import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';

/** A parameter of ISO 10303-21. A typed value such as `IFCLENGTHMEASURE(5.)` is its content. */
export type StepValue = number | string | null | { ref: number } | { enumeration: string } | StepValue[];

const DEEPEST_NESTING = 16;
const TOKEN =
  /\s+|\/\*[\s\S]*?\*\/|'([^']*(?:''[^']*)*)'|#(\d+)|\.([A-Za-z_]\w*)\.|([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[Ee][+-]?\d+)?)|([A-Za-z_]\w*)?\s*(\()|([),$*])|"\w*"/y;
const ESCAPE = /''|\\\\|\\X([24])\\([\dA-F]*)\\X0\\|\\X\\([\dA-F]{2})|\\S\\(''|.)|\\P[A-I]\\|[\r\n]/gi;

function decodeString(text: string): string {
  return text.replace(ESCAPE, (whole, width?: string, codes?: string, latin?: string, shifted?: string) => {
    if (width) {
      const codePoints = codes?.match(width === '2' ? /.{4}/g : /.{8}/g) ?? [];
      return codePoints.map((code) => String.fromCodePoint(Math.min(Number.parseInt(code, 16), 0x10ffff))).join('');
    }
    if (latin) return String.fromCharCode(Number.parseInt(latin, 16));
    if (shifted) return String.fromCharCode(shifted.charCodeAt(0) + 128);
    return whole.length === 2 ? whole[0] : '';
  });
}

/** The values in `(…)`. */
export function parseParameters(text: string): StepValue[] {
  const open: { values: StepValue[]; typed: boolean }[] = [];
  let afterValue = false;
  for (let at = 0; at < text.length && open.length < DEEPEST_NESTING; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) break;
    const [whole, quoted, ref, enumeration, number, type, bracket, mark] = match;
    if (!bracket && /^[\s/]/.test(whole)) continue;
    // Two values without a comma between them would shift every later attribute.
    if (afterValue && mark !== ',' && mark !== ')') break;
    afterValue = !bracket && mark !== ',';
    const values = open.at(-1)?.values;
    if (bracket) open.push({ values: [], typed: type !== undefined });
    else if (!values) break;
    else if (mark === ')') {
      const closed = open.pop();
      if (open.length === 0) return values;
      open[open.length - 1].values.push(closed?.typed ? (values[0] ?? null) : values);
    } else if (quoted !== undefined) values.push(decodeString(quoted));
    else if (ref) values.push({ ref: Number(ref) });
    else if (enumeration) values.push({ enumeration: enumeration.toUpperCase() });
    else if (number) values.push(Number(number));
    else if (mark !== ',') values.push(null);
  }
  throw new InputError(phrase('its attributes are damaged.', '其属性已损坏。'));
}

/** A STEP real always has a point: `1.E-7`, never `1E-7`. */
export function stepReal(value: number): string {
  const [mantissa, exponent] = String(value + 0).split('e');
  return `${mantissa}${mantissa.includes('.') ? '' : '.'}${exponent ? `E${exponent}` : ''}`;
}

/** Quoted, with all but printable ASCII escaped. */
export function stepString(text: string): string {
  const escapeRun = (width: number) => (run: string) => {
    const codes = Array.from(run, (character) => (character.codePointAt(0) ?? 0).toString(16).toUpperCase());
    return `\\X${width}\\${codes.map((code) => code.padStart(2 * width, '0')).join('')}\\X0\\`;
  };
  const escaped = text
    .replace(/['\\]/g, '$&$&')
    .replace(/[\u{10000}-\u{10ffff}]+/gu, escapeRun(4))
    .replace(/[^ -~]+/g, escapeRun(2));
  return `'${escaped}'`;
}
