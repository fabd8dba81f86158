import { composePhrase, phrase } from '../../profile/phrase';
import { compareGradients, compareIndices, MAIN_CURVE_NOTE } from '../../project/comparison';
import { designStatus } from '../../project/design-status';
import { findDesign, type NamedDesign, type Track } from '../../project/project';
import { type Column, figure } from '../spreadsheet/table';
import { aside, type Html, html, list, section } from './html';
import { htmlTable } from './html-table';

/** More would not fit across a page. */
const DESIGNS_PER_TABLE = 4;

function inGroups(designs: readonly NamedDesign[]): NamedDesign[][] {
  const starts = designs.map((_, index) => index).filter((index) => index % DESIGNS_PER_TABLE === 0);
  return starts.map((start) => designs.slice(start, start + DESIGNS_PER_TABLE));
}

function indicesTable(track: Track, designs: readonly NamedDesign[]): Html {
  const rows = compareIndices(track, designs);
  const measure = (row: number) => {
    const { label, unit } = rows[row];
    return composePhrase((language) => (unit ? `${label[language]} (${unit})` : label[language]));
  };
  const columns = designs.map(({ name }, at) => ({
    heading: name,
    cell: (row: number) => figure(rows[row].values[at], rows[row].decimals),
  }));
  return htmlTable({
    rowCount: rows.length,
    columns: [{ heading: phrase('Measure', '指标'), cell: measure }, ...columns],
  });
}

function gradientsTable(track: Track, designs: readonly NamedDesign[]): Html {
  const compared = compareGradients(track, designs);
  const grades = Math.max(...compared.map(({ gradientsPermille }) => gradientsPermille.length));
  const columns = compared.flatMap(({ gradientsPermille, differencesPermille, differenceSumPermille }, at) => {
    const gradients: Column = { heading: `${designs[at].name} (‰)`, cell: (row) => figure(gradientsPermille[row], 2) };
    if (!differencesPermille) return [gradients];
    const cell = (row: number) => figure(row === grades ? differenceSumPermille : differencesPermille[row], 2);
    return [gradients, { heading: phrase('Difference (‰)', '差值 (‰)'), cell }];
  });
  const hasSum = columns.length > designs.length;
  const grade = (row: number) => (row === grades ? phrase('Sum', '合计') : String(row + 1));
  return htmlTable({
    rowCount: grades + (hasSum ? 1 : 0),
    columns: [{ heading: phrase('Grade', '坡段'), cell: grade }, ...columns],
  });
}

const GRADES_NOTE = phrase(
  'Each design numbers its own grades. A difference from the baseline is given where the two have the same PVI chainages.',
  '坡段按各方案自身的顺序编号。变坡点里程与基准相同时，给出与基准坡度之差。',
);

/** The paper's Tables 1 and 2, with each design's status. */
export function comparisonSections(track: Track, designs: readonly NamedDesign[]): Html {
  const baseline = findDesign(track, track.baselineDesignId)?.name;
  const baselineNote = baseline !== undefined && phrase(`The baseline is "${baseline}". `, `基准方案为“${baseline}”。`);
  const statuses = designs.map((design) => {
    const { sound, words } = designStatus(design, track);
    return html`<strong>${design.name}</strong> ${sound ? words : html`<span class="unsound">${words}</span>`}`;
  });
  const groups = inGroups(designs);
  return html`${[
    section(
      phrase('Table 1. Comparison of fitting indices', '表 1　拟合指标比较'),
      html`<div class="named wide-first">${groups.map((group) => indicesTable(track, group))}</div>`,
      aside([baselineNote, MAIN_CURVE_NOTE]),
      list(statuses),
    ),
    section(
      phrase('Table 2. Gradients and their deviation', '表 2　拟合坡度及其偏差'),
      html`<div class="named">${groups.map((group) => gradientsTable(track, group))}</div>`,
      aside(GRADES_NOTE),
    ),
  ]}`;
}
