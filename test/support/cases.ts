import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEFAULT_SETUP } from '../../src/profile/setup';
import { createSurvey } from '../../src/profile/survey';

/** docs/public-files.md says what goes in this folder. */
const chosenFolder = process.env.GRADELINE_PUBLIC_FILES;
const PUBLIC_FILES = chosenFolder ? resolve(chosenFolder) : fileURLToPath(new URL('../../../shared', import.meta.url));
if (chosenFolder && !existsSync(PUBLIC_FILES))
  throw new Error(`GRADELINE_PUBLIC_FILES: ${PUBLIC_FILES} does not exist.`);

export const fixturePath = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
export const realPath = (name) => join(PUBLIC_FILES, 'real', name);
export const realCasePath = (name) => join(PUBLIC_FILES, 'cases', name);
export const hasRealFiles = existsSync(realPath('line-62km.xls'));
export const hasRealCases = hasRealFiles && existsSync(realCasePath('line-62km.setup.json'));

/** A title for tests of other people's files, which says why they are skipped when they are. */
export const realTitle = (title) => (hasRealFiles ? title : `${title} (skipped: see docs/public-files.md)`);

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** A job from [chainage, level] pairs and a set-up whose PVIs may be plain numbers. */
export function makeJob(points, setup = {}) {
  const survey = createSurvey(points.map(([chainage, elevation, ignored]) => ({ chainage, elevation, ignored })));
  return withSetup({ survey, setup: DEFAULT_SETUP }, setup);
}

/** A synthetic case, read without the product's readers. */
export function readCase(name) {
  const points = readFileSync(fixturePath(`cases/${name}.csv`), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.replace(/[K+]/g, '').split(',').map(Number));
  return makeJob(points, readJson(fixturePath(`cases/${name}.setup.json`)));
}

/** A synthetic case with its best known design. */
export const loadCase = (name) => ({ job: readCase(name), best: readJson(fixturePath(`cases/${name}.best.json`)) });

/** The real 62 km line; only where `hasRealCases`. */
export async function loadRealLine() {
  const { read, utils } = await import('@e965/xlsx');
  const book = read(readFileSync(realPath('line-62km.xls')));
  const rows = utils.sheet_to_json(book.Sheets[book.SheetNames[0]], { header: 1 });
  const points = rows.map((row) => row.filter((cell) => typeof cell === 'number')).filter((row) => row.length >= 2);
  return {
    job: makeJob(
      points.map((row) => row.slice(0, 2)),
      readJson(realCasePath('line-62km.setup.json')),
    ),
    best: readJson(realCasePath('line-62km.best.json')),
    bestFound: readJson(realCasePath('line-62km.found.best.json')),
  };
}

/** A job with parts of its set-up replaced. PVIs may be plain numbers, and rules are merged. */
export function withSetup(job, { pvis = job.setup.pvis, rules = {}, ...rest }) {
  return {
    ...job,
    setup: {
      ...job.setup,
      ...rest,
      rules: { ...job.setup.rules, ...rules },
      pvis: pvis.map((pvi) => (typeof pvi === 'number' ? { chainage: pvi } : pvi)),
    },
  };
}
