import { describeStretch } from '../../drawing/stretch-text';
import { zoneHeading } from '../../drawing/zone-band';
import { type Conflict, describeConflict } from '../../profile/conflict';
import { composePhrase, type Phrase, phrase } from '../../profile/phrase';
import { formatCm } from '../../profile/units';
import { describeViolation, RULE_NAMES } from '../../profile/violation';
import { forbidsCurves, type Zone } from '../../profile/zones';
import { assess } from '../../project/assess';
import { isStale, type NamedDesign, type Track } from '../../project/project';
import { marginTable } from '../spreadsheet/rule-tables';
import { aside, type Content, type Html, html, list, paragraph, section } from './html';
import { htmlTable } from './html-table';

const MOST_LISTED = { reviewed: 200, other: 10 };

const MARGIN_NOTE = phrase(
  'Each rule is given where the design comes closest to it, or breaks it most; one that applies nowhere is left out. Lowering is a negative lift. Checks allow 0.05 mm on levels and 1 mm on lengths.',
  '各规则取设计最接近限值或超限最多之处，不适用的规则从略。落道以负值表示。检查容差：高程 0.05 mm，长度 1 mm。',
);

function violationList(track: Track, design: NamedDesign, most: number): Content {
  const { violations } = assess(design.vertices, track);
  if (violations.length === 0) return null;
  const more = violations.length - most;
  const listed = violations.slice(0, most).map((violation) => describeViolation(violation, track.stationing));
  const rest = phrase(`And ${more} more, which this design's workbook lists.`, `另有 ${more} 处，见该方案的工作簿。`);
  return html`<h4>${design.name}</h4>${list(listed)}${more > 0 && aside(rest)}`;
}

function conflictItem(conflict: Conflict, { stationing }: Track): Html {
  const cures = conflict.cures.map(({ description }) => [phrase('Verified cure: ', '已验证的解决办法：'), description]);
  const place = [describeStretch(conflict, stationing), phrase('. ', '。')];
  return html`${place}${describeConflict(conflict)}${cures.length > 0 && list(cures)}`;
}

function conflictList(track: Track, design: NamedDesign): Html[] {
  const items = design.fit?.conflicts?.map((conflict) => conflictItem(conflict, track)) ?? [];
  const stale = phrase(
    'Found before the survey or set-up last changed.',
    '以下结论得出于测量数据或设置最近一次更改之前。',
  );
  return items.length > 0 ? [html`<h4>${design.name}</h4>${isStale(design, track) && aside(stale)}${list(items)}`] : [];
}

function zoneItem(zone: Zone, { stationing }: Track): Html {
  const { maxRaise, maxLower, maxGradient } = zone;
  const limit = (name: Phrase, value: string) => composePhrase((language) => `${name[language]} ${value}`);
  const sentences = [
    zoneHeading(zone),
    describeStretch(zone, stationing),
    forbidsCurves(zone) && phrase('No PVI or vertical curve', '不得设变坡点及竖曲线'),
    maxRaise !== undefined && limit(RULE_NAMES.raise, formatCm(maxRaise)),
    maxLower !== undefined && limit(RULE_NAMES.lower, formatCm(maxLower)),
    maxGradient !== undefined && limit(RULE_NAMES.gradient, `${maxGradient}‰`),
  ];
  return html`${sentences.map((sentence) => sentence && [sentence, phrase('. ', '。')])}`;
}

/** The reviewed design's margins, the zones, and every design's violations and conflicts. */
export function ruleSections(track: Track, designs: readonly NamedDesign[], reviewed: NamedDesign): Html {
  const others = designs.filter((design) => design !== reviewed);
  const violations = [
    violationList(track, reviewed, MOST_LISTED.reviewed),
    ...others.map((design) => violationList(track, design, MOST_LISTED.other)),
  ].filter(Boolean);
  const conflicts = [reviewed, ...others].flatMap((design) => conflictList(track, design));
  const zones = track.setup.zones.map((zone) => zoneItem(zone, track));
  const none = paragraph(phrase('No design in this report breaks a rule.', '本报告中的方案均无超限。'));
  return html`${[
    section(
      phrase(`Rules and margins: ${reviewed.name}`, `规则及余量：${reviewed.name}`),
      htmlTable(marginTable(track)),
      aside(MARGIN_NOTE),
    ),
    section(phrase('Violations', '超限'), violations.length > 0 ? violations : none),
    conflicts.length > 0 && section(phrase('Conflicts between the rules', '规则冲突'), conflicts),
    zones.length > 0 && section(phrase('Turnouts and zones', '道岔及区段'), list(zones)),
  ]}`;
}
