// Time and memory of the survey reader on synthetic CSV files, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { readSurvey } from '../../src/formats/survey/read-survey';
import { reachedFrom } from '../../src/profile/plan/element';
import { poseOnPlan } from '../../src/profile/plan/plan';
import { PLAIN_STATIONING } from '../../src/profile/stationing';
import { scratchFolder } from '../support/command';
import { planOf, S_BEND } from '../support/plans';
import { formatTime, markdownTable } from './tables';

const POINT_COUNTS = [10_000, 100_000, 1_000_000];

/** 120 km of lines, arcs and clothoids. Every other bend is mirrored, so that the line never comes round on itself. */
const mirrored = S_BEND.map(([lengthM, ...radiiM]) => [lengthM, ...radiiM.map((radiusM) => -radiusM)]);
const plan = planOf(
  Array(50)
    .fill([...S_BEND, ...mirrored])
    .flat(),
);
const alignment = { stationing: PLAIN_STATIONING, alignment: { name: 'Line', startM: 0, lengthM: 120_000, plan } };

async function measure(path) {
  const bytes = readFileSync(path);
  const options = path.endsWith('coordinates.csv') ? { alignment } : {};
  const startedMs = performance.now();
  const { tracks } = await readSurvey({ name: path, bytes }, options);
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

function coordinateText(count) {
  const row = (chainageM) => {
    const { eastingM, northingM } = reachedFrom(poseOnPlan(plan, chainageM), 0, 2);
    return [eastingM, northingM, 80 + 9 * Math.sin(chainageM / 2000)].map((value) => value.toFixed(3)).join();
  };
  return `Easting,Northing,Level\n${Array.from({ length: count }, (_, at) => row((120_000 * at) / count)).join('\n')}\n`;
}

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(process.argv[2])));
} else {
  const scratch = scratchFolder();
  const lines = Object.entries({ chainages: surveyText, coordinates: coordinateText }).flatMap(([kind, textOf]) =>
    POINT_COUNTS.map((count) => {
      const path = scratch.pathOf(`${kind}.csv`);
      writeFileSync(path, textOf(count));
      return [kind, ...JSON.parse(execFileSync(process.execPath, [...process.execArgv, process.argv[1], path]))];
    }),
  );
  scratch.remove();
  console.log(markdownTable(['Placed by', 'Points', 'File', 'Time', 'Peak memory'], lines));
}
