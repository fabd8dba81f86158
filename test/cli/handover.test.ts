import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { gradeline, reportFrom, scratchFolder } from '../support/command';

const scratch = scratchFolder();
afterAll(scratch.remove);

function fileWith(name, content) {
  writeFileSync(scratch.pathOf(name), typeof content === 'string' ? content : JSON.stringify(content));
  return scratch.pathOf(name);
}

/** 400 m of track, to be raised by 6 cm throughout. */
const JOB = [
  fileWith('survey.csv', 'chainage,elevation\n0,9.94\n200,9.94\n400,9.94\n'),
  ...['--setup', fileWith('setup.json', { start: 'free', ballast: { topWidth: 3, depth: 0.25, sideSlope: 2 } })],
  ...[
    '--design',
    fileWith('design.json', { vertices: [0, 400].map((chainage) => ({ chainage, elevation: 10, radius: null })) }),
  ],
];

it('reports quantities, and passes its flags to the tamping plan, the drawing and the project', async () => {
  const [plan, drawing, project] = ['plan.csv', 'section.svg', 'job.gradeline.json'].map(scratch.pathOf);
  const { report } = await reportFrom(
    ...[
      'check',
      ...JOB,
      '--out',
      plan,
      '--out',
      drawing,
      '--out',
      project,
      '--paper',
      'A2',
      '--revision',
      'A;2025-03-31;First issue',
    ],
    ...['--table', 'tamping', '--every', '40', '--max-pass', '0.04', '--ramp', '0.5', '--work', '0..240'],
  );
  expect(report.quantities).toMatchObject({
    meanLift: expect.closeTo(0.06, 9),
    raiseArea: expect.closeTo(24, 9),
    lowerArea: 0,
  });
  expect(report.quantities.ballast.volume).toBeCloseTo(400 * (0.06 * 4 + 2 * 0.06 ** 2), 9);
  const rows = readFileSync(plan, 'utf8').trim().split('\r\n').slice(1);
  expect(rows.map((row) => row.split(',').slice(0, 4).map(Number).map(Math.round).join(' '))).toEqual([
    ...['0 0 0 0', '40 20 0 20', '80 40 0 40', '120 60 20 40', '160 40 0 40', '200 20 0 20', '240 0 0 0'],
  ]);
  expect(readFileSync(drawing, 'utf8')).toMatch(/width="594mm".*>First issue</s);
  const reopened = await gradeline('check', project, '--out', drawing);
  expect(reopened.stdout).toContain('Mean lift 6.0 cm. Raised over 400 m, lowered over 0 m. Ballast 98.9 m³, 158.2 t.');
  expect(readFileSync(drawing, 'utf8')).toContain('>First issue<');
});

it('refuses a pass of nothing before it starts work', async () => {
  const { status, stdout, stderr } = await gradeline('check', ...JOB, '--max-pass', '0');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/--max-pass.*must be above 0/);
});
