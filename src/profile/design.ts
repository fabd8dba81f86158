import { formatChainage } from './chainage-text';
import { InputError } from './input-error';
import { phrase } from './phrase';
import type { Stationing } from './stationing';
import { PERMILLE } from './units';

export const LOCK_KINDS = ['chainage', 'elevation', 'gradient', 'radius'] as const;
/** `gradient` locks the grade that starts at the vertex. */
export type LockKind = (typeof LOCK_KINDS)[number];

/** A PVI or an end of a design, in metres. */
export interface Vertex {
  chainage: number;
  elevation: number;
  /** Of the vertical curve; null without one. */
  radius: number | null;
  /** Makes the curve a parabola of these horizontal lengths; its radius then follows from them. */
  parabola?: { lengthIn: number; lengthOut: number };
  locks?: LockKind[];
}

/** Vertices at ascending chainages, both ends included. */
export type Design = readonly Vertex[];

export function slopeBetween(from: Vertex, to: Vertex): number {
  return (to.elevation - from.elevation) / (to.chainage - from.chainage);
}

export function gradientsPermille(design: Design): number[] {
  return design.slice(1).map((vertex, index) => slopeBetween(design[index], vertex) * PERMILLE);
}

export function validateDesign(design: Design, stationing?: Stationing): void {
  if (design.length < 2) {
    throw new InputError(phrase('A design needs at least 2 vertices.', '方案至少需要 2 个顶点。'));
  }
  design.forEach(({ chainage, elevation, radius }, index) => {
    if (!Number.isFinite(chainage) || !Number.isFinite(elevation)) {
      throw new InputError(
        phrase(
          `Vertex ${index + 1} has a chainage or level that is not a number.`,
          `第 ${index + 1} 个顶点的里程或高程不是数字。`,
        ),
      );
    }
    const place = () => formatChainage(chainage, stationing);
    if (index > 0 && chainage <= design[index - 1].chainage) {
      throw new InputError(
        phrase(
          `Vertex ${index + 1} at ${place()} does not come after the one before it.`,
          `第 ${index + 1} 个顶点（${place()}）的里程不大于前一顶点。`,
        ),
      );
    }
    if (radius !== null && !(Number.isFinite(radius) && radius > 0)) {
      throw new InputError(
        phrase(
          `The radius at ${place()} must be above 0, or null for no curve.`,
          `${place()} 处的半径须大于 0，不设竖曲线时为 null。`,
        ),
      );
    }
  });
}

/** The design with its end gradients run out to `fromM` and `toM`, where it stops short of them. */
export function runOutTo(design: Design, fromM: number, toM: number): Vertex[] {
  const runOut = (end: Vertex, inner: Vertex, chainage: number): Vertex => ({
    chainage,
    elevation: end.elevation + slopeBetween(end, inner) * (chainage - end.chainage),
    radius: null,
  });
  const vertices = [...design];
  const last = design.length - 1;
  if (fromM < design[0].chainage) vertices[0] = runOut(design[0], design[1], fromM);
  if (toM > design[last].chainage) vertices[last] = runOut(design[last], design[last - 1], toM);
  return vertices;
}
