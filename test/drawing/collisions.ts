import { textWidthMm } from '../../src/drawing/text';

/** From the foot of a descender to the top of a Chinese character. */
export function boxOf({ at: [x, y], text, sizeMm, align, upwards }) {
  const width = textWidthMm(text, sizeMm);
  const before = { start: 0, middle: width / 2, end: width }[align];
  const [above, below] = [0.82 * sizeMm, 0.18 * sizeMm];
  return upwards
    ? { left: x - above, right: x + below, top: y + before - width, bottom: y + before }
    : { left: x - before, right: x - before + width, top: y - above, bottom: y + below };
}

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Clips the segment to the box, one axis at a time. */
function cuts([[x0, y0], [x1, y1]], box) {
  let [enter, leave] = [0, 1];
  for (const [start, change, low, high] of [
    [x0, x1 - x0, box.left, box.right],
    [y0, y1 - y0, box.top, box.bottom],
  ]) {
    if (change === 0 && (start <= low || start >= high)) return false;
    if (change === 0) continue;
    const [a, b] = [(low - start) / change, (high - start) / change];
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  return enter < leave;
}

function segmentsOf({ pen, points, closed }) {
  const path = closed ? [...points, points[0]] : points;
  return path.slice(1).map((point, index) => {
    const ends = [path[index], point];
    const [xs, ys] = [0, 1].map((axis) => ends.map((end) => end[axis]));
    const box = { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
    return { pen, ends, box };
  });
}

/** Whatever leaves the frame, and each label that another label or any line but the pale grid runs into. */
export function faultsIn(shapes, frame) {
  const inFrame = ({ left, right, top, bottom }) =>
    left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
  const labels = shapes.filter(({ kind }) => kind === 'label').map((label) => ({ ...label, box: boxOf(label) }));
  const segments = shapes.filter(({ kind }) => kind === 'line').flatMap(segmentsOf);
  const faults = segments.filter(({ box }) => !inFrame(box)).map(({ pen }) => `${pen.layer} leaves the frame`);
  labels.forEach(({ text, box }, index) => {
    if (!inFrame(box)) faults.push(`"${text}" leaves the frame`);
    for (const other of labels.slice(0, index)) {
      if (overlap(box, other.box)) faults.push(`"${text}" overlaps "${other.text}"`);
    }
    for (const { pen, ends, box: around } of segments) {
      if (overlap(box, around) && pen.layer !== 'GRID' && cuts(ends, box)) faults.push(`${pen.layer} cuts "${text}"`);
    }
  });
  return faults;
}
