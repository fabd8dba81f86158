// Time to project points on a synthetic plan of 120 km, and the largest error against an independent walk along it.
import { drawPlan, planExtent } from '../../src/profile/plan/plan';
import { projectorOf } from '../../src/profile/plan/projection';
import { seededRandom } from '../../src/profile/random';
import { planOf, S_BEND, walkTo } from '../support/plans';
import { formatTime, markdownTable } from './tables';

const POINT_COUNTS = [10_000, 100_000, 1_000_000];
const CHECKED_POINTS = 50;

const mirrored = S_BEND.map(([lengthM, ...radiiM]) => [lengthM, ...radiiM.map((radiusM) => -radiusM)]);
const plan = planOf(Array.from({ length: 50 }, () => [...S_BEND, ...mirrored]).flat());
const random = seededRandom(1);
const corners = drawPlan(plan);

/** Within 10 m of the plan, in no order. */
function scatteredPoint() {
  const at = Math.floor(random() * (corners.length - 1));
  const share = random();
  return ['eastingM', 'northingM'].map(
    (key) => corners[at][key] + share * (corners[at + 1][key] - corners[at][key]) + 14 * (random() - 0.5),
  );
}

function measure(count) {
  const points = Array.from({ length: count }, scatteredPoint);
  const started = process.cpuUsage();
  const project = projectorOf(plan);
  for (const [eastingM, northingM] of points) project(eastingM, northingM);
  const milliseconds = process.cpuUsage(started).user / 1000;
  return [count, formatTime(milliseconds), `${((1000 * milliseconds) / count).toFixed(2)} µs`];
}

function errorM() {
  const [chainageM, offsetM] = [random() * planExtent(plan).to, 20 * (random() - 0.5)];
  const { eastingM, northingM } = walkTo(plan, chainageM, offsetM);
  const found = projectorOf(plan)(eastingM, northingM);
  return Math.hypot(found.chainageM - chainageM, found.offsetM - offsetM);
}

measure(POINT_COUNTS[1]);
console.log(markdownTable(['Points', 'Processor time', 'For each'], POINT_COUNTS.map(measure)));
const largestM = Math.max(...Array.from({ length: CHECKED_POINTS }, errorM));
console.log(`\n${plan.elements.length} elements. Largest error: ${(largestM * 1000).toFixed(5)} mm.`);
