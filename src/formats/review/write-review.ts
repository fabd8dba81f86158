import { describeStretch } from '../../drawing/stretch-text';
import { TITLE_FIELD_NAMES, TITLE_FIELDS } from '../../drawing/title-fields';
import { type Phrase, phrase } from '../../profile/phrase';
import { surveyExtent } from '../../profile/survey';
import { formatTotal } from '../../profile/units';
import { assess } from '../../project/assess';
import { designStatus } from '../../project/design-status';
import type { Track } from '../../project/project';
import { RELEASE } from '../../project/release';
import { comparedDesignsOf, type ExportJob, exportedDesignOf } from '../export/export-job';
import { figure } from '../spreadsheet/table';
import { chartSections } from './charts';
import { comparisonSections } from './comparison-sections';
import { type Content, facts, type Html, html, section } from './html';
import { htmlTable } from './html-table';
import { gapInWords, optimalitySection } from './optimality-section';
import { ignoredSection, repeatSection, vertexSection } from './record-sections';
import { ruleSections } from './rule-sections';
import { REVIEW_STYLE } from './style';

const TOTAL = phrase('Total raising and lowering', '抬落道总量');
const GAP = phrase('Proven gap', '已证明的差距');

function yardSummary(tracks: readonly Track[]): Html {
  const designs = tracks.map(exportedDesignOf);
  const statuses = tracks.map((track, row) => designStatus(designs[row], track));
  const totalsM = tracks.map((track, row) => assess(designs[row].vertices, track).totals.total);
  const table = htmlTable({
    rowCount: tracks.length,
    columns: [
      { heading: phrase('Track', '股道'), cell: (row) => tracks[row].name },
      { heading: phrase('Design', '方案'), cell: (row) => designs[row].name },
      { heading: phrase('Points', '测点数'), cell: (row) => figure(tracks[row].survey.chainagesM.length, 0) },
      { heading: phrase('Total (cm)', '总量 (cm)'), cell: (row) => figure(totalsM[row] * 100, 1) },
      { heading: GAP, cell: (row) => gapInWords(designs[row], tracks[row]) },
      { heading: phrase('Status', '状态'), cell: (row) => statuses[row].words },
    ],
    breaksRule: (row) => !statuses[row].sound,
  });
  const total = facts([[TOTAL, formatTotal(totalsM.reduce((sum, totalM) => sum + totalM))]]);
  return html`<section><h2>${phrase('Summary', '汇总')}</h2><div class="named summary">${table}</div>${total}</section>\n`;
}

function describeSurvey({ survey, stationing }: Track): Phrase {
  const extent = describeStretch(surveyExtent(survey), stationing);
  const count = survey.chainagesM.length;
  return phrase(`${count} points from ${extent.en}`, `${extent.zh}，共 ${count} 点`);
}

function trackReview(track: Track): Html {
  const reviewed = exportedDesignOf(track);
  const designs = comparedDesignsOf(track);
  const { sound, words } = designStatus(reviewed, track);
  const { total, raise, lower } = assess(reviewed.vertices, track).totals;
  const [all, up, down] = [total, raise, lower].map(formatTotal);
  return html`<section>\n${[
    html`<h2>${track.name}</h2>\n<p class="${sound ? 'status' : 'status unsound'}">${words}</p>\n`,
    facts([
      [phrase('Design under review', '送审方案'), reviewed.name],
      [phrase('Survey', '测量数据'), describeSurvey(track)],
      [TOTAL, phrase(`${all}: ${up} raising, ${down} lowering`, `${all}：抬道 ${up}，落道 ${down}`)],
      [GAP, gapInWords(reviewed, track)],
    ]),
    track.notes.trim() !== '' &&
      section(phrase('Designer’s notes', '设计说明'), html`<p class="notes">${track.notes}</p>\n`),
    chartSections(track, designs, reviewed),
    comparisonSections(track, designs),
    ruleSections(track, designs, reviewed),
    optimalitySection(track, reviewed),
    vertexSection(track, reviewed),
    ignoredSection(track),
    repeatSection(track, designs),
  ]}</section>\n`;
}

/** One HTML file with no script. Its own policy forbids any request, whatever a name in it may hold. */
export function writeReview({ projectName, tracks, language, date, options }: ExportJob): string {
  const title = phrase(`Review report: ${projectName}`, `审查报告：${projectName}`);
  const issue = facts([
    ...TITLE_FIELDS.map((field): [Phrase, Content] => [TITLE_FIELD_NAMES[field], options[field]]),
    [phrase('Date', '日期'), date],
    [phrase('Written with', '生成软件'), `Gradeline ${RELEASE}`],
  ]);
  return html`<!doctype html>
<html lang="${phrase('en-GB', 'zh-CN')}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${() => REVIEW_STYLE}</style>
</head>
<body>
<header><h1>${title}</h1>${issue}</header>
<main>
${tracks.length > 1 && yardSummary(tracks)}${tracks.map(trackReview)}</main>
</body>
</html>
`(language);
}
