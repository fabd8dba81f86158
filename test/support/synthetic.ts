import { geometryOf, levelAtM } from '../../src/profile/geometry';
import { seededRandom } from '../../src/profile/random';
import { makeJob } from './cases';

/** A legal design under the station rules, with turnouts just beyond some of its curves. */
function trueDesign(random, startM, lengthM) {
  const between = (low, high) => low + random() * (high - low);
  const vertices = [{ chainage: startM, elevation: Number(between(50, 400).toFixed(3)), radius: null }];
  const zones = [];
  let gradient = Number(between(-4, 4).toFixed(1));
  for (;;) {
    const previous = vertices.at(-1);
    const wantedM = previous.chainage + 10 * Math.round(between(23, 70));
    const chainage = wantedM > startM + lengthM - 200 ? startM + lengthM : wantedM;
    const elevation = previous.elevation + (gradient / 1000) * (chainage - previous.chainage);
    if (chainage === startM + lengthM) return { vertices: [...vertices, { chainage, elevation, radius: null }], zones };
    let change = Number((random() < 0.6 ? between(0.8, 3.7) : between(4.3, 8)).toFixed(1)) * (random() < 0.5 ? -1 : 1);
    if (Math.abs(gradient + change) > 10) change = -change;
    gradient += change;
    const radius = Math.abs(change) > 4 ? 100 * Math.round(between(50, 120)) : null;
    vertices.push({ chainage, elevation, radius });
    if (random() < 0.3) {
      const from = Number((chainage + ((radius ?? 0) * Math.abs(change)) / 2000 + between(2, 10)).toFixed(2));
      zones.push({ kind: 'turnout', from, to: Number((from + 36.6).toFixed(2)) });
    }
  }
}

/** A synthetic survey: a legal design (`truth`), settled and with noise. `roughness` 0 is exact. */
export function syntheticCase(seed, lengthM, { spacingM = 20, roughness = 1, startM: givenStartM } = {}) {
  const random = seededRandom(seed);
  const drawnStartM = 1000 * Math.floor(random() * 300);
  const startM = givenStartM ?? drawnStartM;
  const { vertices, zones } = trueDesign(random, startM, lengthM);
  const geometry = geometryOf(vertices);
  const bell = () => (random() + random() + random() - 1.5) * 2;
  const points = [];
  let settlementM = 0;
  for (let index = 0; index * spacingM <= lengthM; index++) {
    const chainage = startM + index * spacingM;
    const liftM = index === 0 ? 0 : Math.min(Math.max(settlementM + 0.006 * bell(), -0.02), 0.13);
    const levelM = levelAtM(geometry, chainage) - roughness * liftM;
    points.push([chainage, roughness === 0 ? levelM : Number(levelM.toFixed(3))]);
    settlementM += 0.08 * (0.035 - settlementM) + 0.011 * bell();
  }
  return {
    job: makeJob(points, { pvis: vertices.slice(1, -1).map(({ chainage }) => chainage), zones }),
    truth: vertices,
  };
}

/** A synthetic track of 1.7 km whose gradient zigzags by about 1‰ at each of its six PVIs, with 2 cm of noise. */
export function roughShortJob(seed) {
  const random = seededRandom(seed);
  const vertices = [{ chainage: 0, elevation: 70, radius: null }];
  for (let at = 1; at <= 7; at++) {
    const chainage = at === 7 ? 1700 : 240 * at + 10 * Math.round(2 * random());
    const slope = 0.006 + (at % 2 ? 1 : -1) * (0.00045 + 0.0001 * random());
    vertices.push({
      chainage,
      elevation: vertices.at(-1).elevation + slope * (chainage - vertices.at(-1).chainage),
      radius: null,
    });
  }
  const geometry = geometryOf(vertices);
  const bell = () => (random() + random() + random() - 1.5) * 2;
  const points = Array.from({ length: 86 }, (_, at) => [
    20 * at,
    Number((levelAtM(geometry, 20 * at) + 0.02 * bell()).toFixed(3)),
  ]);
  const pvis = vertices.slice(1, -1).map(({ chainage }) => chainage);
  return makeJob(points, { pvis, start: 'free', rules: { maxLower: 0.15 } });
}
