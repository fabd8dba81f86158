import type { Line } from '../scene/columns';
import type { Layout, Row } from '../scene/layout';

interface Ink {
  /** A CSS variable, as `var(--name)`. */
  colour: string;
  alpha?: number;
  width?: number;
  dash?: number[];
}

export type Box = (x: number, y: number, width: number, height: number) => void;
type Trace = (path: CanvasRenderingContext2D) => void;

/** Draws on a canvas in the theme's colours. */
export interface Pen {
  stroke(ink: Ink, trace: Trace): void;
  fill(ink: Ink, trace: Trace): void;
  line(ink: Ink, line: Line): void;
  /** Many rectangles, which fill far faster one by one than as one path. */
  boxes(ink: Ink, place: (box: Box) => void): void;
  /** Keeps what `paint` draws inside a row. */
  within(row: Row, paint: () => void): void;
}

export function circle(path: CanvasPath, x: number, y: number, radius: number): void {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

export function createPen(context: CanvasRenderingContext2D, layout: Layout, resolve: (colour: string) => string): Pen {
  function prepare({ colour, alpha = 1, width = 1, dash = [] }: Ink, trace: Trace): void {
    context.fillStyle = context.strokeStyle = resolve(colour);
    context.globalAlpha = alpha;
    context.lineWidth = width;
    context.lineJoin = 'bevel';
    context.setLineDash(dash);
    context.beginPath();
    trace(context);
  }
  const pen: Pen = {
    stroke(ink, trace) {
      prepare(ink, trace);
      context.stroke();
    },
    fill(ink, trace) {
      prepare(ink, trace);
      context.fill();
    },
    line(ink, line) {
      pen.stroke(ink, (path) => {
        for (let at = 0; at < line.length; at += 2) path.lineTo(line[at], line[at + 1]);
      });
    },
    boxes(ink, place) {
      prepare(ink, () => place((x, y, width, height) => context.fillRect(x, y, width, height)));
    },
    within({ top, bottom }, paint) {
      if (bottom <= top) return;
      context.save();
      context.beginPath();
      context.rect(layout.left, top, layout.right - layout.left, bottom - top);
      context.clip();
      paint();
      context.restore();
    },
  };
  return pen;
}
