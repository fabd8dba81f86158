import { formatChainage } from '../../profile/chainage-text';
import { type Conflict, describeConflict } from '../../profile/conflict';
import { phrase } from '../../profile/phrase';
import { describeViolation } from '../../profile/violation';
import { assess } from '../../project/assess';
import type { NamedDesign, Track } from '../../project/project';
import { marginTable, zoneTable } from '../spreadsheet/rule-tables';
import { aside, type Content, type Html, html, list, paragraph, section } from './html';
import { htmlTable } from './html-table';

const MOST_LISTED = { reviewed: 200, other: 10 };

const MARGIN_NOTE = phrase(
  'Each rule is given where the design comes closest to it, or breaks it most. Lowering is a negative lift. Checks allow 0.05 mm on levels and 1 mm on lengths.',
  '各规则取设计最接近限值或超限最多之处。落道以负值表示。检查容差：高程 0.05 mm，长度 1 mm。',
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
  const [from, to] = [conflict.from, conflict.to].map((chainageM) => formatChainage(chainageM, stationing, 2));
  const cures = conflict.cures.map(({ description }) => [phrase('Verified cure: ', '已验证的解决办法：'), description]);
  const place = phrase(`${from} to ${to}. `, `${from} 至 ${to}。`);
  return html`${place}${describeConflict(conflict)}${cures.length > 0 && list(cures)}`;
}

/** The reviewed design's margins, the zones, and every design's violations and conflicts. */
export function ruleSections(track: Track, designs: readonly NamedDesign[], reviewed: NamedDesign): Html {
  const others = designs.filter((design) => design !== reviewed);
  const violations = [
    violationList(track, reviewed, MOST_LISTED.reviewed),
    ...others.map((design) => violationList(track, design, MOST_LISTED.other)),
  ].filter(Boolean);
  const conflicts = [reviewed, ...others].flatMap(({ name, fit }) =>
    fit?.conflicts?.length ? html`<h4>${name}</h4>${list(fit.conflicts.map((at) => conflictItem(at, track)))}` : [],
  );
  const none = paragraph(phrase('No design in this report breaks a rule.', '本报告中的方案均无超限。'));
  return html`${[
    section(
      phrase(`Rules and margins: ${reviewed.name}`, `规则及余量：${reviewed.name}`),
      htmlTable(marginTable(track)),
      aside(MARGIN_NOTE),
    ),
    section(phrase('Violations', '超限'), violations.length > 0 ? violations : none),
    conflicts.length > 0 && section(phrase('Conflicts between the rules', '规则冲突'), conflicts),
    track.setup.zones.length > 0 &&
      section(
        phrase('Turnouts and zones', '道岔及区段'),
        html`<div class="named">${htmlTable(zoneTable(track))}</div>`,
      ),
  ]}`;
}
