import { type Design, slopeBetween, type Vertex } from '../profile/design';
import type { Rules } from '../profile/rules';
import { GRADIENT_TOLERANCE_PERMILLE, PERMILLE } from '../profile/units';
import { curveAt, type VerticalCurve } from '../profile/vertical-curve';

function slopesAt(design: Design, index: number): [number, number] {
  return [slopeBetween(design[index - 1], design[index]), slopeBetween(design[index], design[index + 1])];
}

function changePermille(design: Design, index: number): number {
  const [slopeIn, slopeOut] = slopesAt(design, index);
  return Math.abs(slopeOut - slopeIn) * PERMILLE;
}

export function isPvi(design: Design, index: number): boolean {
  return index > 0 && index < design.length - 1;
}

export function curveOf(design: Design, index: number): VerticalCurve | null {
  return isPvi(design, index) ? curveAt(design[index], ...slopesAt(design, index)) : null;
}

/** The PVI with another radius. A parabola stays one and keeps the ratio of its two lengths. */
export function withRadius(design: Design, index: number, radius: number | null): Vertex {
  const { parabola, ...vertex } = design[index];
  const curve = curveOf(design, index);
  if (radius === null || !parabola || !curve) return { ...vertex, radius };
  const scale = radius / curve.radiusM;
  return {
    ...vertex,
    radius,
    parabola: { lengthIn: parabola.lengthIn * scale, lengthOut: parabola.lengthOut * scale },
  };
}

/** The smallest radius on the rules' steps whose curve is long enough. */
function smallestRadiusM(design: Design, index: number, rules: Rules): number {
  const { minRadius, maxRadius, radiusStep, minCurveLength } = rules;
  if (!minCurveLength) return minRadius;
  const [slopeIn, slopeOut] = slopesAt(design, index);
  const neededM = minCurveLength / Math.abs(Math.atan(slopeOut) - Math.atan(slopeIn));
  return Math.min(minRadius + Math.max(Math.ceil((neededM - minRadius) / radiusStep), 0) * radiusStep, maxRadius);
}

function settleParabola(before: Design, was: number, after: Design, index: number): Vertex {
  const vertex = after[index];
  const radiusBeforeM = curveOf(before, was)?.radiusM;
  const radiusM = curveOf(after, index)?.radiusM;
  if (radiusBeforeM === undefined || radiusM === undefined || radiusM === radiusBeforeM) return vertex;
  return vertex.locks?.includes('radius') ? withRadius(after, index, radiusBeforeM) : { ...vertex, radius: radiusM };
}

function settleCircle(before: Design, was: number, after: Design, index: number, rules: Rules): Vertex {
  const vertex = after[index];
  const needsCurve = (design: Design, at: number) =>
    isPvi(design, at) && changePermille(design, at) > rules.curveThreshold + GRADIENT_TOLERANCE_PERMILLE;
  const isNeeded = needsCurve(after, index);
  if (isNeeded === needsCurve(before, was) || vertex.locks?.includes('radius')) return vertex;
  if (isNeeded) return vertex.radius === null ? { ...vertex, radius: smallestRadiusM(after, index, rules) } : vertex;
  return vertex.radius === smallestRadiusM(before, was, rules) ? { ...vertex, radius: null } : vertex;
}

/**
 * Curves after an edit. A PVI taken above the curve threshold gets the smallest curve and loses it
 * on the way back; a radius that the designer chose or locked stays. A parabola keeps its lengths,
 * or its radius where that is locked. `indexBefore` gives -1 for a new vertex.
 */
export function settleCurves(
  before: Design,
  after: Design,
  rules?: Rules,
  indexBefore = (index: number) => index,
): Vertex[] {
  return after.map((vertex, index) => {
    if (!isPvi(after, index)) return vertex;
    if (vertex.parabola) return settleParabola(before, indexBefore(index), after, index);
    return rules ? settleCircle(before, indexBefore(index), after, index, rules) : vertex;
  });
}
