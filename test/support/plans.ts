import fc from 'fast-check';
import { endOf } from '../../src/profile/plan/element';

/** Elements end to end. Each is `[length, start radius, end radius]`, a radius positive to the left and 0 for none. */
export function planOf(parts, startM = 0, start = { eastingM: 2_683_000, northingM: 1_251_000, directionRad: 0.7 }) {
  const elements = [];
  for (const [lengthM, startRadiusM = 0, endRadiusM = startRadiusM] of parts) {
    const [startCurvature, endCurvature] = [startRadiusM, endRadiusM].map((radiusM) => (radiusM ? 1 / radiusM : 0));
    elements.push({ ...(elements.length ? endOf(elements.at(-1)) : start), lengthM, startCurvature, endCurvature });
  }
  return { startM, elements };
}

/** 1200 m: a curve to the left, then a compound one to the right. */
export const S_BEND = [
  [200],
  [80, 0, 500],
  [150, 500],
  [80, 500, 0],
  [90],
  [60, 0, -900],
  [100, -900],
  [40, -900, -400],
  [120, -400],
  [70, -400, 0],
  [210],
];

/** By Simpson's rule in 0.1 m steps from the plan's first pose, sharing no code with the product. */
export function walkTo({ startM, elements }, chainageM, offsetM = 0) {
  let [eastM, northM, direction, leftM] = [0, 0, elements[0].directionRad, chainageM - startM];
  for (const { lengthM, startCurvature, endCurvature } of elements) {
    const walkedM = Math.min(leftM, lengthM);
    const heading = (s) => direction + startCurvature * s + ((endCurvature - startCurvature) * s * s) / (2 * lengthM);
    const steps = 2 * Math.ceil(walkedM / 0.2);
    for (let step = 0; steps > 0 && step <= steps; step++) {
      const weightM = ((step % steps === 0 ? 1 : 2 + 2 * (step % 2)) * walkedM) / steps / 3;
      eastM += weightM * Math.cos(heading((step * walkedM) / steps));
      northM += weightM * Math.sin(heading((step * walkedM) / steps));
    }
    direction = heading(walkedM);
    leftM -= walkedM;
  }
  return {
    eastingM: elements[0].eastingM + eastM + offsetM * Math.sin(direction),
    northingM: elements[0].northingM + northM - offsetM * Math.cos(direction),
  };
}

const anyRadius = fc.oneof(fc.constant(0), fc.integer({ min: 300, max: 9000 }), fc.integer({ min: -9000, max: -300 }));
const anyLength = fc.integer({ min: 500, max: 150_000 }).map((millimetres) => millimetres / 1000);

/** Lines, arcs and clothoids, also compound and reverse ones, heading any way. Too short to come round on itself. */
export const anyPlan = fc
  .tuple(
    fc.array(fc.oneof(fc.tuple(anyLength, anyRadius), fc.tuple(anyLength, anyRadius, anyRadius)), {
      minLength: 1,
      maxLength: 6,
    }),
    fc.integer({ min: -500, max: 900_000 }),
    fc.integer({ min: -314, max: 314 }),
  )
  .map(([parts, startM, angle]) =>
    planOf(parts, startM, { eastingM: 38_500_000, northingM: 3_400_000, directionRad: angle / 100 }),
  );
