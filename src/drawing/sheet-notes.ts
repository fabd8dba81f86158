import { composePhrase, type Phrase, phrase } from '../profile/phrase';
import { describeRelaxation } from '../profile/relaxation';
import { backStationM } from '../profile/stationing';
import { describeViolation } from '../profile/violation';
import { LIMIT_SIDE_NAMES, limitPointer } from './level-limit-marks';
import { PENS, type Pen } from './pens';
import { across, circle, cross, type Point, pointer, type Shape } from './shapes';
import type { Sheet } from './sheet';
import { reachesOnto } from './stretch-band';
import { baselineFor, boxedText, LINE_SPACING, label, TEXT_MM, textWidthMm } from './text';

/** How many items of each kind had no room for a label. */
interface Unlabelled {
  points: number;
  pvis: number;
  grades: number;
  zones: number;
  constraints: number;
}

const PADDING_MM = 2;
const SAMPLE_MM = 8;
const LEGEND_LINE_MM = 3.6;
const LINE_MM = TEXT_MM * LINE_SPACING;
const LINE_GAP_MM = 0.15;

const stroke =
  (pen: Pen) =>
  ([x, y]: Point) => [across(pen, y, x - SAMPLE_MM / 2, x + SAMPLE_MM / 2)];

type LegendEntry = [Phrase, (at: Point) => Shape[]];

const LEVEL_LIMIT_LEGEND: LegendEntry[] = [
  [LIMIT_SIDE_NAMES.max, ([x, y]) => [limitPointer('max', [x, y + 0.7])]],
  [LIMIT_SIDE_NAMES.min, ([x, y]) => [limitPointer('min', [x, y - 0.7])]],
];

const LEGEND: LegendEntry[] = [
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
  constraints: phrase('limits, ties and waivers', '高程限制、关联或豁免'),
};

/** In as many lines as it takes. */
function drawLegend({ issue, limitMarks, layout: { notes } }: Sheet): { shapes: Shape[]; bottom: number } {
  const left = notes.left + PADDING_MM;
  let [x, y] = [left, notes.top + 1 + LEGEND_LINE_MM / 2];
  const shapes = [...LEGEND, ...(limitMarks.length > 0 ? LEVEL_LIMIT_LEGEND : [])].flatMap(([name, drawSample]) => {
    const widthMm = SAMPLE_MM + 1 + textWidthMm(name[issue.language]);
    if (x + widthMm > notes.right - PADDING_MM) [x, y] = [left, y + LEGEND_LINE_MM];
    const text = label(PENS.notes, [x + SAMPLE_MM + 1, baselineFor(y)], name[issue.language]);
    const sample = drawSample([x + SAMPLE_MM / 2, y]);
    x += widthMm + 3;
    return [...sample, text];
  });
  return { shapes, bottom: y + LEGEND_LINE_MM / 2 + 0.3 };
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

/** The rules broken on the sheet, then those relaxed, in at most `lineCount` lines. */
function findingNotes(sheet: Sheet, lineCount: number): [Pen, Phrase][] {
  const { violations, assessment, track } = sheet;
  const relaxations = assessment.relaxations.filter(reachesOnto(sheet));
  const namedCount = violations.length + relaxations.length > lineCount ? lineCount - 1 : lineCount;
  const broken = violations.slice(0, namedCount);
  const relaxed = relaxations.slice(0, namedCount - broken.length);
  const notes = [
    ...broken.map((violation): [Pen, Phrase] => [PENS.violations, describeViolation(violation, track.stationing)]),
    ...relaxed.map((relaxation): [Pen, Phrase] => {
      const { en, zh } = describeRelaxation(relaxation, track.stationing);
      return [PENS.waivers, phrase(`Relaxed: ${en}`, `已放宽：${zh}`)];
    }),
  ];
  const [moreBroken, moreRelaxed] = [violations.length - broken.length, relaxations.length - relaxed.length];
  if (moreBroken + moreRelaxed === 0) return notes;
  const rest = phrase(
    `Also on this sheet: ${moreBroken} broken, ${moreRelaxed} relaxed. See the review report.`,
    `本张另有 ${moreBroken} 处超限、${moreRelaxed} 处放宽，详见审查报告。`,
  );
  return [...notes, [moreBroken > 0 ? PENS.violations : PENS.waivers, rest]];
}

/** The legend, the key to the figures, what was left unlabelled and the rules broken or relaxed on this sheet. */
export function drawNotes(sheet: Sheet, unlabelled: Unlabelled): Shape[] {
  const { notes } = sheet.layout;
  const legend = drawLegend(sheet);
  let { bottom } = legend;
  const write = (pen: Pen, words: Phrase, lines = 1) => {
    const box = { left: notes.left + PADDING_MM, top: bottom, right: notes.right - PADDING_MM };
    bottom += lines * LINE_MM + LINE_GAP_MM;
    return boxedText(pen, { ...box, bottom }, words[sheet.issue.language], 'start');
  };
  const general = [
    ...write(PENS.notes, keyOf(sheet), 2),
    ...unlabelledNotes(unlabelled).flatMap((note) => write(PENS.notes, note)),
  ];
  const lineCount = Math.floor((notes.bottom - 0.3 - bottom) / (LINE_MM + LINE_GAP_MM));
  return [...legend.shapes, ...general, ...findingNotes(sheet, lineCount).flatMap(([pen, note]) => write(pen, note))];
}
