// Writes the synthetic examples: `npx tsx scripts/make-examples.ts`.
import { writeFileSync } from 'node:fs';
import { writeJson } from '../src/formats/json';
import { writeProjectFile } from '../src/formats/project-file/write-project';
import { applySetupFile } from '../src/formats/setup-file';
import { formatChainage } from '../src/profile/chainage-text';
import type { Job } from '../src/profile/setup';
import type { Stationing } from '../src/profile/stationing';
import { createSurvey } from '../src/profile/survey';
import { createTrack, type Project } from '../src/project/project';
import { loadCase } from '../test/support/cases';
import { YARD_SETUP, YARD_SURVEYS } from './synthetic-yard';

const stationing: Stationing = { notation: { style: 'km-plus', prefix: 'K' }, equations: [] };
const write = (fileName: string, text: string) => writeFileSync(`public/examples/${fileName}`, text);

function projectOf(name: string, jobs: (Pick<Job, 'survey'> & Partial<Job> & { name: string })[]): Project {
  const notes = 'Synthetic: a design, settled and with noise.';
  return {
    name,
    tracks: jobs.map((job, index) => ({ ...createTrack({ ...job, stationing }, String(index + 1)), notes })),
  };
}

const yard = projectOf(
  'Whole station (synthetic)',
  YARD_SURVEYS.map(({ name, points }) => ({ name, survey: createSurvey(points) })),
);
const rows = YARD_SURVEYS.flatMap(({ name, points }) =>
  points.map(({ chainage, elevation }) => `${name},${formatChainage(chainage, stationing)},${elevation.toFixed(3)}\n`),
);
write('yard.gradeline.json', writeProjectFile(applySetupFile(yard, YARD_SETUP, (track) => track.setup)));
write('yard.csv', `track,chainage,elevation\n${rows.join('')}`);
write('yard.setup.json', writeJson(YARD_SETUP));
write(
  'line-100km.gradeline.json',
  writeProjectFile(projectOf('Long line (synthetic)', [{ ...loadCase('line-100km').job, name: 'Track 1' }])),
);
