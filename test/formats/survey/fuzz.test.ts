import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDesigns } from '../../../src/formats/design/read-designs';
import { readLevelLimits } from '../../../src/formats/level-limits/read-level-limits';
import { previewSurvey } from '../../../src/formats/survey/preview';
import { InputError } from '../../../src/profile/input-error';
import { PLAIN_STATIONING } from '../../../src/profile/stationing';
import { fixturePath } from '../../support/cases';
import { fileOf, read, refusalOf, rows } from './support';

const RUNS = Number(process.env.FUZZ_RUNS ?? 25);
const field = (name) => readFileSync(fixturePath(`field/${name}`), 'utf8');
const LIMITS = rows(
  'Name,Chainage,Kind,Level,Clearance,Min / Mast,100,wire,55.5,5.3, / Pipe,K0+200,,,,49 / Fix,300,fixed,50,,',
);
const WIRES = rows('Chainage,Level,Wire level,Weight / 0,50,55.6,1 / 20,50.1,,2 / 40,50.2,55.8,');

const survey = (options) => async (text) => {
  const { tracks } = await previewSurvey(fileOf(text), options);
  return tracks.flatMap(({ survey, levelLimits = [] }) => [
    ...survey.chainagesM,
    ...survey.elevationsM,
    ...levelLimits.map(({ max }) => max),
  ]);
};
const design = async (text) =>
  (await readDesigns(fileOf(text))).flatMap(({ vertices }) =>
    vertices.flatMap(({ chainage, elevation }) => [chainage, elevation]),
  );
const limits = async (text) =>
  (await readLevelLimits(fileOf(text), PLAIN_STATIONING)).limits.flatMap(({ chainage, min = 0, max = 0 }) => [
    chainage,
    min,
    max,
  ]);

const PIECES = [
  '',
  '',
  ',',
  ';',
  ' ',
  '\n',
  '-',
  '+',
  '.',
  '0',
  '7',
  '1e308',
  '*',
  'PVC',
  'PVT',
  'BM1',
  'ПК',
  '83..08',
  '"',
  '\0',
  '９',
];
const anyEdits = fc.array(fc.tuple(fc.nat(600), fc.oneof(fc.nat(3), fc.nat(60)), fc.constantFrom(...PIECES)), {
  minLength: 1,
  maxLength: 5,
});
const edited = (text, edits) =>
  edits.reduce((changed, [place, cut, piece]) => {
    const at = place % (changed.length + 1);
    return changed.slice(0, at) + piece + changed.slice(at + cut);
  }, text);

describe('a damaged file', () => {
  it.each([
    ['level book', field('level-book.csv'), survey({ benchmarkLevel: 51, closingLevel: 51 })],
    ['GSI', field('level.gsi'), survey({ skipBadRows: true })],
    ['pickets', field('pickets.csv'), survey({})],
    ['rails', field('both-rails.csv'), survey({ skipBadRows: true })],
    ['rails on an alignment', field('both-rails.csv'), survey({ alignment: fileOf(field('both-rails.csv')) })],
    ['limit columns', WIRES, survey({ wireClearance: 5.3 })],
    ['Civil 3D', field('civil3d-short.txt'), design],
    ['.zdm', field('hintcad.zdm'), design],
    ['tangent points', field('tangent-point-rows.csv'), design],
    ['level limits', LIMITS, limits],
  ])(
    'gives numbers or an input error: %s',
    async (_, text, numbersIn) => {
      expect(await numbersIn(text)).not.toHaveLength(0);
      await fc.assert(
        fc.asyncProperty(anyEdits, async (edits) => {
          const numbers = await numbersIn(edited(text, edits)).catch((error) =>
            error instanceof InputError && !/NaN|undefined/.test(error.message) ? [] : Promise.reject(error),
          );
          expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
        }),
        { seed: 15, numRuns: RUNS },
      );
    },
    60_000,
  );
});

describe('the limits on size', () => {
  const long = ' '.repeat(100_001);

  it('hold for GSI, .zdm and level limits', async () => {
    expect((await refusalOf(`${field('level.gsi')}${long}x`)).message).toContain('100,000 characters');
    await expect(design(`${field('hintcad.zdm')}${long}x`)).rejects.toThrow('100,000 characters');
    await expect(limits(`chainage,max\n${'1,2\n'.repeat(100_001)}`)).rejects.toThrow('100,000 level limits');
    await expect(read('x', { alignment: { name: 'plan', bytes: { length: 2 ** 28 } } })).rejects.toThrow('too large');
  });
});
