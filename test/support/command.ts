import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const BUILT_COMMAND = join(ROOT, 'dist/core/cli.js');

export const onPath = (program) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));

export function run(program, args, options = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Runs the built command; `npm test` builds it first. */
export const gradeline = (...args) => run(process.execPath, [BUILT_COMMAND, ...args]);

export async function reportFrom(...args) {
  const { status, stdout, stderr } = await gradeline(...args, '--json');
  if (status === 2) throw new Error(stderr);
  return { status, stderr, report: JSON.parse(stdout) };
}

export async function startServer(args, command = BUILT_COMMAND) {
  const child = spawn(process.execPath, [command, ...args], { stdio: ['ignore', 'pipe', 'ignore'] });
  const [line] = await once(child.stdout, 'data');
  return { url: String(line).trim(), stop: () => child.kill() };
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gradeline-'));
  return { pathOf: (name) => join(folder, name), remove: () => rmSync(folder, { recursive: true, force: true }) };
}
