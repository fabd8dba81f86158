import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { fixturePath } from '../support/cases';
import { gradeline, reportFrom, scratchFolder } from '../support/command';

const scratch = scratchFolder();
afterAll(scratch.remove);

const [SURVEY, SETUP] = ['csv', 'setup.json'].map((ending) => fixturePath(`cases/line-10km.${ending}`));

async function fitOn(threads, survey, ...flags) {
  const { report } = await reportFrom('fit', survey, '--setup', SETUP, '--threads', String(threads), ...flags);
  return [report].flat().map(({ seconds: _seconds, ...rest }) => rest);
}

it('proves the same bound on any number of threads', async () => {
  const [alone, spread] = await Promise.all([1, 3].map((threads) => fitOn(threads, SURVEY)));
  expect(alone[0].lowerBound).toBeGreaterThan(10);
  expect(spread).toEqual(alone);
});

it("fits a yard's independent tracks the same on any number of threads", async () => {
  const rows = readFileSync(SURVEY, 'utf8').trim().split('\n').slice(1);
  const yard = scratch.pathOf('yard.csv');
  const tracks = ['A', 'B', 'C', 'D', 'E'];
  const lines = tracks.flatMap((track, index) =>
    rows.filter((_, at) => at !== index + 1).map((row) => `${track},${row}`),
  );
  writeFileSync(yard, ['track,chainage,elevation', ...lines].join('\n'));
  const [alone, spread] = await Promise.all([1, 2].map((threads) => fitOn(threads, yard, '--no-proof')));
  expect(new Set(alone.map(({ totals }) => totals.total)).size).toBe(tracks.length);
  expect(spread).toEqual(alone);
});

it('refuses a number of threads that cannot be', async () => {
  const { status, stderr } = await gradeline('fit', SURVEY, '--threads', '0');
  expect(status).toBe(2);
  expect(stderr).toContain('--threads takes a whole number');
});
