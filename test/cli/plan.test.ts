import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { writeIfc } from '../../src/formats/ifc/write-ifc';
import { exportJob, trackAlong } from '../formats/design/support';
import { gradeline, scratchFolder } from '../support/command';
import { planOf, S_BEND } from '../support/plans';

const scratch = scratchFolder();
afterAll(scratch.remove);

it('writes the plan that a design came with, and warns where there is none', async () => {
  const [survey, design, out] = ['survey.csv', 'design.ifc', 'out.xml'].map(scratch.pathOf);
  writeFileSync(survey, 'chainage,level\n0,10\n600,10\n1200,10\n');
  writeFileSync(design, writeIfc(exportJob([trackAlong(planOf(S_BEND))])));
  expect((await gradeline('check', survey, '--design', design, '--out', out)).stderr).not.toMatch(/placeholder/);
  expect(readFileSync(out, 'utf8')).toMatch(/<Alignment name="Main Road".*<Spiral/s);
  expect((await gradeline('fit', survey, '--method', 'ls', '--out', out)).stderr).toMatch(
    /out.xml: There is no real plan/,
  );
});
