// Time and memory of the survey reader on synthetic CSV files, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { readSurvey } from '../../src/formats/survey/read-survey';
import { scratchFolder } from '../support/command';
import { formatTime, markdownTable } from './tables';

const POINT_COUNTS = [10_000, 100_000, 1_000_000];

async function measure(path) {
  const bytes = readFileSync(path);
  const startedMs = performance.now();
  const { tracks } = await readSurvey({ name: path, bytes });
  const time = formatTime(performance.now() - startedMs);
  const megabytes = (size) => `${(size / 1e6).toFixed(1)} MB`;
  return [
    tracks[0].survey.chainagesM.length,
    megabytes(bytes.length),
    time,
    megabytes(process.resourceUsage().maxRSS * 1024),
  ];
}

function surveyText(count) {
  const row = (metres) =>
    `K${Math.floor(metres / 1000)}+${String(metres % 1000).padStart(3, '0')},${(80 + 9 * Math.sin(metres / 2000)).toFixed(3)}`;
  return `里程,轨面高程\n${Array.from({ length: count }, (_, metres) => row(metres)).join('\n')}\n`;
}

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(process.argv[2])));
} else {
  const scratch = scratchFolder();
  const path = scratch.pathOf('survey.csv');
  const lines = POINT_COUNTS.map((count) => {
    writeFileSync(path, surveyText(count));
    return JSON.parse(execFileSync(process.execPath, [...process.execArgv, process.argv[1], path]));
  });
  scratch.remove();
  console.log(markdownTable(['Points', 'File', 'Time', 'Peak memory'], lines));
}
