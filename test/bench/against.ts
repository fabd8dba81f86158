import { CASES } from './cases';
import { METHODS } from './methods';
import { formatTime, legalCount, markdownTable, medianTotalM } from './tables';

function resultOf(row) {
  if (row.failure) return `failed: ${row.failure}`;
  if (row.lowerBoundM) return `≥ ${row.lowerBoundM.toFixed(4)}`;
  if (row.verdicts.length === 0) return '';
  return `${medianTotalM(row).toFixed(4)}${legalCount(row) < row.verdicts.length ? `, ${legalCount(row)} of ${row.verdicts.length} legal` : ''}`;
}

/** Each row beside the same row of another checkout. */
export function againstTable(pairs) {
  const lines = pairs.map(({ size, name, here, there }) => {
    const ratio = (key) => (here.failure || there.failure ? '' : `${(there[key] / here[key]).toFixed(2)}×`);
    const times = [here, there].map((row) => (row.failure ? '' : formatTime(row.medianMs)));
    return [
      CASES[size].title,
      METHODS[name].title,
      resultOf(here),
      resultOf(there),
      ...times,
      ratio('medianMs'),
      ratio('cpuMs'),
    ];
  });
  const header = ['Line', 'Method', 'Total, m', 'There', 'Time', 'There', 'Speed', 'By processor time'];
  return `### Against the other checkout\n\n${markdownTable(header, lines)}\n`;
}
