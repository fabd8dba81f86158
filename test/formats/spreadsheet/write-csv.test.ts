import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { CSV_TABLES } from '../../../src/formats/export/export-job';
import { writeCsv } from '../../../src/formats/spreadsheet/write-csv';
import { addDesign } from '../../../src/project/design-edits';
import { makeJob } from '../../support/cases';
import { AWKWARD_NAME, caseTrack, exportJob, kilometres, trackOn, trackWith, vertex } from '../design/support';

const parse = (job) => Papa.parse(writeCsv(job), { header: true, skipEmptyLines: true, dynamicTyping: true });
const rowsOf = (track, options?) => parse(exportJob([track], options)).data;

describe('CSV tables', () => {
  it('has a lift for every point, which add up to the known total', () => {
    const rows = rowsOf(caseTrack('station'));
    expect(rows).toHaveLength(107);
    expect(rows.reduce((sum, row) => sum + Math.abs(row['Lift (cm)']), 0)).toBeCloseTo(226.84, 1);
  });

  it('marks points that break a limit, are ignored or lie beyond the design, and the design on every row', () => {
    const points = [
      [0, 10],
      [20, 10.05],
      [40, 11, true],
      [60, 10],
      [80, 10],
    ];
    const rows = rowsOf(trackWith([vertex(0, 10), vertex(60, 10)], makeJob(points)));
    expect(rows.map((row) => [row['Lift (cm)'], row.Remark])).toEqual([
      [0, null],
      [-5, 'BREAKS: Maximum lowering'],
      [-100, 'Ignored'],
      [0, null],
      [null, 'Beyond the design'],
    ]);
    for (const row of rows) expect(row.Status).toMatch(/^NOT LEGAL.*only part/);
  });

  it('starts with the byte-order mark that Excel needs for Chinese', () => {
    expect(writeCsv(exportJob([caseTrack('station')], {}, 'zh'))).toMatch(/^\uFEFF里程 \(m\),/);
  });

  it.each([AWKWARD_NAME, '+1', '-1', '@SUM(A1)', ' =1', '=1,"2"\n3'])('keeps the name %j from running', (name) => {
    expect(rowsOf(caseTrack('station', { name }))[0].Track).toBe(`'${name}`);
  });

  it.each(CSV_TABLES)('writes %s for unlike tracks as one rectangle', (table) => {
    const first = caseTrack('station', { name: 'A', stationing: kilometres([{ chainage: 539_000, ahead: 539_100 }]) });
    const second = addDesign(caseTrack('yard-a', { name: 'B' }), {
      name: 'Other',
      vertices: caseTrack('yard-a').designs[0].vertices,
    });
    const { data, errors } = parse(exportJob([first, second], { table }));
    expect(errors).toEqual([]);
    expect(new Set(data.map((row) => row.Track))).toEqual(new Set(['A', 'B']));
  });

  it('gives the tangent points of a curve', () => {
    const [, pvi] = rowsOf(trackOn([vertex(0, 10), vertex(300, 10, 5000), vertex(600, 13)]), { table: 'pvis' });
    expect(pvi).toMatchObject({
      'Tangent T (m)': expect.closeTo(24.9994, 3),
      'Curve start (m)': expect.closeTo(275.0006, 3),
      'Curve end (m)': expect.closeTo(324.9981, 3),
      'Curve end level (m)': expect.closeTo(10.25, 3),
    });
  });

  it('sets out at round written chainages on both sides of a break, and at named points', () => {
    const stationing = kilometres([{ chainage: 130, ahead: 1075 }]);
    const track = trackOn([vertex(10, 10), vertex(100, 10), vertex(210, 11.1)], {}, { stationing });
    const rows = rowsOf(track, { table: 'setting-out', intervalM: 50 });
    expect(rows.map((row) => [row['Chainage as written'], row['Design level (m)'], row.Point])).toEqual([
      ['K0+010', 10, 'Start'],
      ['K0+050', 10, null],
      ['K0+100', 10, 'PVI 1'],
      ['K1+075', 10.3, 'Station equation'],
      ['K1+100', 10.55, null],
      ['K1+150', 11.05, null],
      ['K1+155', 11.1, 'End'],
    ]);
  });

  it.each([0, -5, NaN, 1e-6])('refuses a setting-out interval of %d m', (intervalM) => {
    expect(() => rowsOf(caseTrack('station'), { table: 'setting-out', intervalM })).toThrow(/at least 0.01 m/);
  });

  it('gives each rule its margin', () => {
    const rows = rowsOf(trackOn([vertex(0, 10), vertex(1000, 23)]), { table: 'rules' });
    expect(rows[0]).toMatchObject({ Rule: 'Maximum gradient', Limit: 12, Value: 13, Margin: -1, Verdict: 'BROKEN' });
  });
});
