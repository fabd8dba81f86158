import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ROOT, run, scratchFolder, startServer } from '../support/command';

const scratch = scratchFolder();
const installed = (path) => scratch.pathOf(join('node_modules/gradeline', path));
const example = (name) => installed(`dist/site/examples/${name}`);
let manifest;

/** Lays the packed files out as npm would, with only the declared dependencies, and without a network. */
beforeAll(async () => {
  // Here rather than before the suite, so that other tests run meanwhile.
  const typed = await run(process.execPath, ['scripts/bundle-types.js'], { cwd: ROOT });
  expect(typed).toMatchObject({ status: 0 });
  const packed = await run('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
    cwd: ROOT,
    shell: process.platform === 'win32',
  });
  for (const { path } of JSON.parse(packed.stdout)[0].files) {
    mkdirSync(dirname(installed(path)), { recursive: true });
    writeFileSync(installed(path), readFileSync(join(ROOT, path)));
  }
  manifest = JSON.parse(readFileSync(installed('package.json'), 'utf8'));
  for (const name of Object.keys(manifest.dependencies)) {
    const link = scratch.pathOf(join('node_modules', name));
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
});
afterAll(scratch.remove);

it('fits with its proof and writes every format, outside the checkout', async () => {
  const outs = ['xlsx', 'xml', 'ifc', 'dxf', 'html'].flatMap((ending) => ['--out', scratch.pathOf(`out.${ending}`)]);
  const args = ['fit', example('station.csv'), '--setup', example('station.setup.json'), ...outs];
  const { status, stdout } = await run(process.execPath, [installed(manifest.bin.gradeline), ...args]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Proven at most 0\.\d%/)]);
});

it('serves the editor', async () => {
  const server = await startServer(['--port', '0'], installed(manifest.bin.gradeline));
  try {
    expect(await (await fetch(server.url)).text()).toContain('<title>Gradeline</title>');
  } finally {
    server.stop();
  }
});

it('imports as a library, with its types', async () => {
  writeFileSync(
    scratch.pathOf('use.mts'),
    `import { fit, type Report } from 'gradeline';
    const points = [0, 100, 200].map((chainage) => ({ chainage, elevation: chainage / 100 }));
    const report: Report = await fit({ points, setup: { rules: { maxRaise: 0.1 } } }, { method: 'ls' });
    // @ts-expect-error: the types are real
    const wrong: string = report.totals.total;
    console.log(report.gradients[0].toFixed(3));`,
  );
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const options = { cwd: scratch.pathOf('.') };
  const compiled = await run(
    process.execPath,
    [tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.mts'],
    options,
  );
  expect(compiled).toMatchObject({ status: 0, stdout: '' });
  expect((await run(process.execPath, ['use.mjs'], options)).stdout).toBe('10.000\n');
});
