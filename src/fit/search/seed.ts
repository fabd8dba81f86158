import { type Ground, pointCount } from './ground';
import { type Freedom, type Knot, knotAt, type Line } from './knot';
import { segment } from './segment';

/** A break must save as many squares as this many points have on average. */
const PRICE_POINTS = 25;
const LEAST_NOISE_M = 0.002;
const FIRST_NOISE_M = 0.02;
const PASSES = 2;

function segmentFrame(ground: Ground, frame: Line, found: Freedom, price: number): { line: Knot[]; squares: number } {
  const line = [frame[0]];
  let squares = 0;
  for (let grade = 0; grade < frame.length - 1; grade++) {
    const [from, to] = [frame[grade].chainageM, frame[grade + 1].chainageM];
    if (to > found.range.from && from < found.range.to) {
      const span = { from, to, scope: found.range, startsLine: grade === 0, endsLine: grade === frame.length - 2 };
      const polyline = segment(ground, span, price);
      for (const breakM of polyline.breaksM) line.push(knotAt(ground, breakM, found));
      squares += polyline.squares;
    }
    line.push(frame[grade + 1]);
  }
  return { line, squares };
}

/** A first line: the frame with least-squares breaks, priced by the noise that the pass before left. */
export function seedLine(ground: Ground, frame: Line, found: Freedom): Knot[] {
  const count = Math.max(pointCount(ground, found.range), 1);
  let seed = segmentFrame(ground, frame, found, PRICE_POINTS * FIRST_NOISE_M ** 2);
  for (let pass = 1; pass < PASSES; pass++) {
    seed = segmentFrame(ground, frame, found, PRICE_POINTS * Math.max(seed.squares / count, LEAST_NOISE_M ** 2));
  }
  return seed.line;
}
