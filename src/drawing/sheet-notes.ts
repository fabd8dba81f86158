import { composePhrase, type Phrase, phrase } from '../profile/phrase';
import { backStationM } from '../profile/stationing';
import { describeViolation } from '../profile/violation';
import { NOTES } from './paper';
import { PENS, type Pen } from './pens';
import { across, circle, cross, type Point, pointer, type Shape } from './shapes';
import type { Sheet } from './sheet';
import { baselineFor, boxedText, LINE_SPACING, label, TEXT_MM, textWidthMm } from './text';

/** How many items of each kind had no room for a label. */
interface Unlabelled {
  points: number;
  pvis: number;
  grades: number;
  zones: number;
}

const PADDING_MM = 2;
const SAMPLE_MM = 8;
const LEGEND_HEIGHT_MM = 6;
const LINE_MM = TEXT_MM * LINE_SPACING;
const MOST_VIOLATIONS = 3;

const stroke =
  (pen: Pen) =>
  ([x, y]: Point) => [across(pen, y, x - SAMPLE_MM / 2, x + SAMPLE_MM / 2)];

const LEGEND: [Phrase, (at: Point) => Shape[]][] = [
  [phrase('Existing rail', '既有轨面'), stroke(PENS.existing)],
  [phrase('Design rail', '设计轨面'), stroke(PENS.design)],
  [phrase('Lift limit', '抬落道限值'), stroke(PENS.limits)],
  [phrase('Tangent point', '竖曲线起终点'), (at) => [circle(PENS.pvis, at, 0.6)]],
  [phrase('Ignored point, lift in ( )', '忽略的测点，抬落道量加括号'), (at) => cross(PENS.ignored, at)],
  [phrase('Broken rule, lift with *', '超限处，抬落道量加 *'), ([x, y]) => [pointer(PENS.violations, [x, y + 0.9])]],
];

const KEY = phrase(
  'Levels and lengths are in metres. Lift is design level minus existing level: + raises, - lowers. H is the level of the PVI, R the radius, T the tangent length and E the external distance of its curve.',
  '高程和长度以米计。抬落道量为设计轨面高程减既有轨面高程，正为抬道，负为落道。H 为变坡点高程，R 为竖曲线半径，T 为切线长，E 为外矢距。',
);

const REGION_KEY = phrase(
  ' Where an overlap repeats a chainage, #1 is before the first station equation, #2 after it, and so on.',
  '长链处里程重复时，#1 表示第一个断链之前，#2 表示其后，依此类推。',
);

const ITEM_NAMES: Record<keyof Unlabelled, Phrase> = {
  points: phrase('survey points', '测点'),
  pvis: phrase('PVIs', '变坡点'),
  grades: phrase('grades', '坡段'),
  zones: phrase('zones', '区段'),
};

function drawLegend({ issue }: Sheet): Shape[] {
  const y = NOTES.top + LEGEND_HEIGHT_MM / 2 + 0.5;
  let x = NOTES.left + PADDING_MM;
  return LEGEND.flatMap(([name, drawSample]) => {
    const text = label(PENS.notes, [x + SAMPLE_MM + 1, baselineFor(y)], name[issue.language]);
    const sample = drawSample([x + SAMPLE_MM / 2, y]);
    x += SAMPLE_MM + textWidthMm(text.text) + 4;
    return [...sample, text];
  });
}

function keyOf({ track }: Sheet): Phrase {
  const { equations } = track.stationing;
  const overlaps = equations.some(({ ahead }, index) => ahead < backStationM(equations, index));
  return overlaps ? composePhrase((language) => KEY[language] + REGION_KEY[language]) : KEY;
}

function unlabelledNotes(unlabelled: Unlabelled): Phrase[] {
  const kinds = (Object.keys(ITEM_NAMES) as (keyof Unlabelled)[]).filter((kind) => unlabelled[kind] > 0);
  if (kinds.length === 0) return [];
  const en = kinds.map((kind) => `${ITEM_NAMES[kind].en}: ${unlabelled[kind]}`).join(', ');
  const zh = kinds.map((kind) => `${unlabelled[kind]} 个${ITEM_NAMES[kind].zh}`).join('、');
  return [
    phrase(
      `Drawn, but too close together to label at this scale (${en}). The workbook lists them all.`,
      `本比例下有 ${zh}因过密而未标注，完整数据见工作簿。`,
    ),
  ];
}

function violationNotes({ violations, track }: Sheet): Phrase[] {
  const named = violations.length > MOST_VIOLATIONS + 1 ? violations.slice(0, MOST_VIOLATIONS) : violations;
  const notes = named.map((violation) => describeViolation(violation, track.stationing));
  const more = violations.length - named.length;
  if (more === 0) return notes;
  return [
    ...notes,
    phrase(`${more} more on this sheet; see the review report.`, `本张另有 ${more} 处超限，详见审查报告。`),
  ];
}

/** The legend, the key to the figures, what was left unlabelled and the rules broken on this sheet. */
export function drawNotes(sheet: Sheet, unlabelled: Unlabelled): Shape[] {
  let bottom = NOTES.top + LEGEND_HEIGHT_MM + 0.5;
  const write = (pen: Pen, words: Phrase, lines = 1) => {
    const box = { left: NOTES.left + PADDING_MM, top: bottom, right: NOTES.right - PADDING_MM };
    bottom += lines * LINE_MM + 0.15;
    return boxedText(pen, { ...box, bottom }, words[sheet.issue.language], 'start');
  };
  return [
    ...drawLegend(sheet),
    ...write(PENS.notes, keyOf(sheet), 2),
    ...unlabelledNotes(unlabelled).flatMap((note) => write(PENS.notes, note)),
    ...violationNotes(sheet).flatMap((note) => write(PENS.violations, note)),
  ];
}
