import { expect, it } from 'vitest';
import { fixturePath } from '../support/cases';
import { reportFrom } from '../support/command';

const STATION = [fixturePath('cases/station.csv'), '--setup', fixturePath('cases/station.setup.json'), '--no-proof'];

it('names the number of PVIs that would halve the lift, and is silent at the knee', { timeout: 60_000 }, async () => {
  const few = await reportFrom('fit', ...STATION, '--find-pvis', '--max-pvis', '1');
  const [, count] = /in place of 1, the total lift would fall from .* Use --max-pvis (\d+)\./.exec(few.stderr);
  const more = await reportFrom('fit', ...STATION, '--find-pvis', '--max-pvis', count);
  expect(more.report.totals.total).toBeLessThan(few.report.totals.total / 2);
  expect((await reportFrom('fit', ...STATION, '--find-pvis')).stderr).not.toContain('--max-pvis');
});
