import type { LengthUnit } from '../table/units';
import { foldWords, type Heading } from '../table/vocabulary';

/** `length` is a curve's or a grade's, which only its values can tell. */
export type ColumnKind =
  | 'chainage'
  | 'continuous'
  | 'level'
  | 'design'
  | 'radius'
  | 'curveLength'
  | 'tangentLength'
  | 'kValue'
  | 'lengthIn'
  | 'lengthOut'
  | 'length'
  | 'gradient'
  | 'startGradient'
  | 'endGradient'
  | 'segmentType'
  | 'track';

export interface Column {
  index: number;
  kind: ColumnKind;
  heading: string;
  unit?: LengthUnit;
  /** The heading speaks of PVIs. */
  namesPvi: boolean;
}

const PVI = /\b(?:pvis?|vpi|vip|piv|ip|nw|sommet)\b|neigungswechsel|变坡点|變坡點/;
const alone = (letters: string) => new RegExp(`^(?:${letters})(?: (?:in |en )?(?:[kcm]?m|ft|米))?$`);

/** In order of precedence; null for a quantity that follows from the others. */
const KIND_WORDS: [ColumnKind | null, RegExp][] = [
  ['segmentType', /predefined ?type|segment ?type|^type$|类型/],
  ['startGradient', /start ?gradient/],
  ['endGradient', /end ?gradient/],
  ['chainage', /start ?dist/],
  ['length', /horizontal ?length/],
  [null, /(?:horizontal|plan) (?:curve )?radi|平曲线|平面/],
  ['tangentLength', /tangent length|tangentenlae?nge|切线长/],
  ['kValue', alone('k|k value|k 值')],
  [null, /curve (?:start|end)|(?:start|end) of curve|\b(?:pv[ct]|[be]vc|vp[ct])\b|tangent|曲线[起终]点|切线|外矢/],
  [
    null,
    /(?:grade|gradient|slope) (?:length|change|diff)|change (?:of|in)|坡长|坡段长|坡度(?:代数)?差|(?:high|low) point/,
  ],
  ['lengthIn', /length in\b|前段长/],
  ['lengthOut', /length out\b|后段长/],
  [
    'curveLength',
    /\b(?:curve|v ?c) ?(?:length|len|lng|lgth|lth|l)\b|curve length|length (?:of )?(?:vertical )?(?:curve|vc)|\b(?:l ?vc|vcl)\b|曲线长|ausrundungslae?nge/,
  ],
  [
    'radius',
    alone('r|rv|ra|rad|竖曲线(?: ?r)?|(?:crest|sag|kuppe|wanne|[凸凹]) ?r|r ?(?:crest|sag|kuppe|wanne|[凸凹])'),
  ],
  ['length', alone('l|length|lange|laenge|longueur|长度')],
  [
    'gradient',
    /\b(?:gradient|slope|pente|declivite|(?<!(?:existing|finished|proposed|profile) )grade(?! (?:elev|level)))\b|neigung\b|steigung|坡度|坡率|^i$/,
  ],
];

function kindOf({ text, role, rank }: Heading): ColumnKind | undefined {
  // "Length in m" is a length, and "Length in (m)" the part of a parabola before its PVI.
  const name = foldWords(text.replace(/\bin (?:m|ft|metres|meters|feet)\b/i, ''));
  const known = KIND_WORDS.find(([, pattern]) => pattern.test(name));
  if (known) return known[0] ?? undefined;
  if (role === 'radius' || role === 'continuous' || role === 'chainage' || role === 'track') return role;
  // The level of a PVI is a design level; the ground beside it is not.
  if (role === 'level') return PVI.test(name) && rank > 0 ? 'design' : 'level';
  if (role === 'design') return role;
  if (/(?<![a-z])x\b/.test(name)) return 'chainage';
  return /(?<![a-z])y\b/.test(name) ? 'level' : undefined;
}

/** A quantity that follows from the PVIs and curves, so that nothing is lost without it. */
export const isDerived = ({ text }: Heading): boolean =>
  KIND_WORDS.find(([, pattern]) => pattern.test(foldWords(text)))?.[0] === null;

/** The columns that say something about a design, the likeliest of each kind first. */
export function columnsOf(headings: readonly Heading[]): Column[] {
  return headings
    .flatMap((heading, index) => {
      const kind = kindOf(heading);
      const namesPvi = PVI.test(foldWords(heading.text));
      return kind ? [{ index, kind, heading: heading.text, unit: heading.unit, namesPvi }] : [];
    })
    .sort((a, b) => Number(b.namesPvi) - Number(a.namesPvi) || headings[b.index].rank - headings[a.index].rank);
}

export const namesPvis = (headings: readonly Heading[]) => headings.some(({ text }) => PVI.test(foldWords(text)));
