import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { placeOnTrack } from '../../../src/formats/design/place-on-track';
import { readDesigns } from '../../../src/formats/design/read-designs';
import { readPlans } from '../../../src/formats/design/read-plans';
import { writeIfc } from '../../../src/formats/ifc/write-ifc';
import { writeLandXml } from '../../../src/formats/landxml/write-landxml';
import { InputError } from '../../../src/profile/input-error';
import { projectorOf } from '../../../src/profile/plan/projection';
import { planOf, S_BEND } from '../../support/plans';
import { exportJob, fileOf, kilometres, trackAlong, trackOn, vertex } from './support';

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const SCRAPS = [
  '',
  '0.',
  '-1.',
  '1.E308',
  '1.E-320',
  '-5.E9',
  '0.0000011',
  'INF',
  'NaN',
  '$',
  '#1',
  '#90',
  '.LINE.',
  '(',
  '"',
  "'",
];

const { alignment } = trackAlong(planOf(S_BEND.slice(0, 4), 1000));
const stationing = kilometres([{ chainage: 1300, ahead: 2000 }]);
const track = trackOn([vertex(1000, 10), vertex(1250, 11, 5000), vertex(1510, 10.5)], {}, { alignment, stationing });

/** Whole values are replaced, so that most damage gets past the syntax to the geometry. */
const damage = fc.array(fc.tuple(fc.integer({ min: 0, max: 99_999 }), fc.constantFrom(...SCRAPS)), {
  minLength: 1,
  maxLength: 4,
});

function orNone(error) {
  if (!(error instanceof InputError)) throw error;
  return [];
}

describe.each([
  ['LandXML', writeLandXml(exportJob([track])).replace(/<ProfSurf.*ProfSurf>/s, '')],
  ['IFC', writeIfc(exportJob([track]))],
])('damaged %s', (_, sound) => {
  it(
    'gives a plan and a design that can be used, or a clear error',
    async () => {
      const parts = sound.split(/(-?\d+\.\d*|(?<=")\d+|(?<=[(,])#\d+|\.[A-Z]+\.|INF|c?cw)/);
      await fc.assert(
        fc.asyncProperty(damage, async (edits) => {
          const damaged = [...parts];
          for (const [place, scrap] of edits) damaged[2 * (place % (parts.length >> 1)) + 1] = scrap;
          const file = fileOf(damaged.join(''));
          for (const { plan } of await readPlans(file).catch(orNone)) {
            expect(Object.values(projectorOf(plan)(2_683_200, 1_251_200)).every(Number.isFinite)).toBe(true);
          }
          const placed = readDesigns(file).then((designs) => designs.map((design) => placeOnTrack(design, track)));
          for (const { vertices } of await placed.catch(orNone)) {
            expect(vertices.every(({ chainage, elevation }) => Number.isFinite(chainage + elevation))).toBe(true);
          }
        }),
        { seed: 15, numRuns: RUNS },
      );
    },
    600 * RUNS,
  );
});
