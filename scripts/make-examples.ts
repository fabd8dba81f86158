// Writes the synthetic example projects: `npx tsx scripts/make-examples.ts`.
import { writeFileSync } from 'node:fs';
import { writeProjectFile } from '../src/formats/project-file/write-project';
import type { Job } from '../src/profile/setup';
import type { Stationing } from '../src/profile/stationing';
import { createTrack } from '../src/project/project';
import { loadCase } from '../test/support/cases';
import { syntheticCase } from '../test/support/synthetic';

const stationing: Stationing = { notation: { style: 'km-plus', prefix: 'K' }, equations: [] };
const notes = 'Synthetic: a legal design, settled and with noise.';

function writeExample(fileName: string, name: string, jobs: Job[]): void {
  const tracks = jobs.map((job, index) => ({
    ...createTrack({ ...job, name: `Track ${index + 1}`, stationing }, String(index + 1)),
    notes,
  }));
  writeFileSync(`public/examples/${fileName}.gradeline.json`, writeProjectFile({ name, tracks }));
}

const YARD_LENGTHS_M = [2400, 2200, 2000, 1800, 1800, 1600, 1400, 1200];

writeExample(
  'yard',
  'Yard (synthetic)',
  YARD_LENGTHS_M.map(
    (lengthM, index) => syntheticCase(index + 1, lengthM, { startM: 12_000 + (2400 - lengthM) / 2 }).job,
  ),
);
writeExample('line-100km', 'Long line (synthetic)', [loadCase('line-100km').job]);
