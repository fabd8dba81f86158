import { loadCase, loadRealLine } from '../support/cases';
import { CASES } from './cases';
import { formatPercent, formatTime, legalCount, markdownTable, medianGap, medianTotalM } from './tables';

/** The rows that are also timed against a line a tenth as long. */
export const GROWING = ['optimal', 'search'].flatMap((name) => [
  { name, size: '100', lines: 'named' },
  { name, size: '100', lines: 'fresh' },
  { name, size: '1000', lines: 'named' },
]);

const formatRatio = (ratio) => `${Number(ratio.toPrecision(3))}×`;
const formatMetres = (lengthM) => `${lengthM.toFixed(2)} m`;
const formatMb = (sizeMb) => `${sizeMb.toFixed(0)} MB`;

const atMost = (limit, format) => ({ format, wanted: `≤ ${format(limit)}`, isMet: (value) => value <= limit });
const atLeast = (limit, format) => ({ format, wanted: `≥ ${format(limit)}`, isMet: (value) => value >= limit });

const timeOf = (row) => row.medianMs;
const timeRatio = (row, other) => row.medianMs / other.medianMs;
/** An illegal design meets no target for its total. */
const legalTotalM = (row) => (legalCount(row) > 0 ? medianTotalM(row) : NaN);
const above = (row, other) => legalTotalM(row) / legalTotalM(other) - 1;
const aboveBest =
  ({ best }) =>
  (row) =>
    legalTotalM(row) / best.total - 1;

/** Each target: its name, the rows that it needs as size/method (/other: of the other checkout), its value from them, and its limit. */
async function listTargets() {
  const known = { '2': loadCase('station'), '10': loadCase('line-10km'), '100': loadCase('line-100km') };
  if (CASES.real) known.real = await loadRealLine();
  const onEach = (sizes, target) => sizes.filter((size) => CASES[size]).map((size) => target(size, CASES[size].title));
  const growth = (method, title) =>
    GROWING.filter(({ name }) => name === method).map(({ size, lines }) => [
      `${title}: time at ${size} km over time at ${size / 10} km, ${lines} lines`,
      [`${size}/${method}-${lines}`],
      ({ ratio }) => ratio,
      atMost(12, formatRatio),
    ]);
  return [
    ['NSGA, station: legal seeds', ['2/nsga'], legalCount, atLeast(20, String)],
    ['NSGA, station: median above the best known', ['2/nsga'], aboveBest(known[2]), atMost(0.02, formatPercent)],
    ['NSGA, station: time', ['2/nsga'], timeOf, atMost(50, formatTime)],
    ...onEach(Object.keys(known), (size, title) => [
      `Optimal fit, ${title}: above the best known`,
      [`${size}/optimal`],
      aboveBest(known[size]),
      atMost(0.002, formatPercent),
    ]),
    ['Optimal fit, station: time over one NSGA run', ['2/optimal', '2/nsga'], timeRatio, atMost(1, formatRatio)],
    ['Optimal fit, 10 km: speed over the MILP', ['10/milp', '10/optimal'], timeRatio, atLeast(10, formatRatio)],
    ['Optimal fit, 10 km: total above the MILP', ['10/optimal', '10/milp'], above, atMost(0, formatPercent)],
    ['Optimal fit, 100 km: time', ['100/optimal'], timeOf, atMost(2000, formatTime)],
    ['Optimal fit, 100 km: peak memory', ['100/optimal'], ({ peakMb }) => peakMb, atMost(300, formatMb)],
    ...growth('optimal', 'Optimal fit'),
    ...onEach(['2', '10', '100', 'real'], (size, title) => [
      `Live update, ${title}: slowest`,
      [`${size}/live`],
      ({ slowestMs }) => slowestMs,
      atMost(50, formatTime),
    ]),
    ['Proof, station: gap', ['2/optimal', '2/proof'], medianGap, atMost(0.01, formatPercent)],
    ['Proof, station: first run', ['2/proof'], ({ firstMs }) => firstMs, atMost(1000, formatTime)],
    ['Proof, 10 km: gap', ['10/optimal', '10/proof'], medianGap, atMost(0.04, formatPercent)],
    ...onEach(['tram', 'metro', 'reverse', 'main'], (size, title) => [
      `Proof, ${title}: gap with optional curves`,
      [`${size}/optional`, `${size}/proof`],
      medianGap,
      atMost(0.02, formatPercent),
    ]),
    ...onEach(['tram', 'reverse'], (size, title) => [
      `Proof, ${title}: time`,
      [`${size}/cores`],
      timeOf,
      atMost(5000, formatTime),
    ]),
    ...onEach(['1000', 'dense', 'trolley'], (size, title) => [
      `Proof on every core, ${title}: speed over the other checkout`,
      [`${size}/cores/other`, `${size}/cores`],
      timeRatio,
      atLeast(3, formatRatio),
    ]),
    ...onEach(['tram', 'metro', 'reverse'], (size, title) => [
      `Windowed NSGA, ${title}: above the optimal fit`,
      [`${size}/windowed`, `${size}/optimal`],
      above,
      atMost(0.1, formatPercent),
    ]),
    ['PVI search, real line: total', ['real/search'], legalTotalM, atMost(51.6, formatMetres)],
    ['PVI search, real line: total (aim)', ['real/search'], legalTotalM, atMost(50, formatMetres)],
    ['PVI search, real line: time', ['real/search'], timeOf, atMost(10_000, formatTime)],
    ['PVI search, real line: time (aim)', ['real/search'], timeOf, atMost(2700, formatTime)],
    ...onEach(['2', '10', '100', '1000'], (size, title) => [
      `PVI search, ${title}: above the fit at the true PVIs`,
      [`${size}/search`, `${size}/optimal`],
      above,
      atMost(0.01, formatPercent),
    ]),
    ['PVI search, station: time', ['2/search'], timeOf, atMost(1000, formatTime)],
    ...growth('search', 'PVI search'),
  ];
}

/** The targets whose rows were run, each beside what was measured. */
export async function targetTable(rowsBySize, pairs) {
  const otherRows = new Map(pairs.map(({ size, name, there }) => [`${size}/${name}/other`, there]));
  const lines = (await listTargets()).flatMap(([title, keys, measure, { format, wanted, isMet }]) => {
    const rows = keys.map((key) => {
      const [size, name, isOther] = key.split('/');
      return isOther ? otherRows.get(key) : rowsBySize[size]?.[name];
    });
    if (rows.includes(undefined)) return [];
    const value = rows.some(({ failure }) => failure) ? NaN : measure(...rows);
    return [[title, Number.isFinite(value) ? format(value) : 'none', wanted, isMet(value) ? 'yes' : '**no**']];
  });
  return `### Targets\n\n${markdownTable(['Figure', 'Measured', 'Target', 'Met'], lines)}`;
}
