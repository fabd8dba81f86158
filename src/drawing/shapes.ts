import type { Pen } from './pens';

/** Millimetres on the paper, from its top left corner. */
export type Point = readonly [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Line {
  kind: 'line';
  pen: Pen;
  points: Point[];
  closed?: boolean;
}

export interface Circle {
  kind: 'circle';
  pen: Pen;
  centre: Point;
  radiusMm: number;
}

export interface Label {
  kind: 'label';
  pen: Pen;
  /** On the baseline. */
  at: Point;
  text: string;
  /** The font's size; capitals are `CAPITAL_HEIGHT` of it. */
  sizeMm: number;
  align: 'start' | 'middle' | 'end';
  /** Reads from the bottom of the sheet to its top. */
  upwards?: boolean;
}

export type Shape = Line | Circle | Label;

export const line = (pen: Pen, ...points: Point[]): Line => ({ kind: 'line', pen, points });
export const polyline = (pen: Pen, points: Point[]): Line => ({ kind: 'line', pen, points });
const polygon = (pen: Pen, ...points: Point[]): Line => ({ kind: 'line', pen, points, closed: true });
export const circle = (pen: Pen, centre: Point, radiusMm: number): Circle => ({
  kind: 'circle',
  pen,
  centre,
  radiusMm,
});
export const across = (pen: Pen, y: number, left: number, right: number): Line => line(pen, [left, y], [right, y]);
export const upright = (pen: Pen, x: number, top: number, bottom: number): Line => line(pen, [x, top], [x, bottom]);

export function rectangle(pen: Pen, { left, top, right, bottom }: Box): Line {
  return polygon(pen, [left, top], [right, top], [right, bottom], [left, bottom]);
}

export function cross(pen: Pen, [x, y]: Point, reachMm = 0.7): Line[] {
  return [-1, 1].map((side) => line(pen, [x - reachMm, y - side * reachMm], [x + reachMm, y + side * reachMm]));
}

/** A triangle that points down at `tip`. */
export function pointer(pen: Pen, [x, y]: Point, heightMm = 1.8): Line {
  return polygon(pen, [x, y], [x - heightMm * 0.6, y - heightMm], [x + heightMm * 0.6, y - heightMm]);
}

const LINE_COLUMN_MM = 0.1;
/** Bars and rings merge sooner than a line's corners do. */
export const MARK_COLUMN_MM = 1;

/** Of points that ascend in x, keeps the first, highest, lowest and last of each column too narrow to see. */
export function withoutHiddenPoints(points: readonly Point[], columnMm = LINE_COLUMN_MM): Point[] {
  const kept: Point[] = [];
  for (let first = 0, next = 0; first < points.length; first = next) {
    let [top, bottom] = [first, first];
    for (; next < points.length && points[next][0] - points[first][0] < columnMm; next++) {
      if (points[next][1] < points[top][1]) top = next;
      if (points[next][1] > points[bottom][1]) bottom = next;
    }
    for (const index of new Set([first, Math.min(top, bottom), Math.max(top, bottom), next - 1])) {
      kept.push(points[index]);
    }
  }
  return kept;
}
