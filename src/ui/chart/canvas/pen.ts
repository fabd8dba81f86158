import type { Line } from '../scene/columns';
import type { Layout, Row, Span } from '../scene/layout';

export interface Ink {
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
  /** Nothing outside this shows, so a painter need not work it out. */
  span: Span;
  stroke(ink: Ink, trace: Trace): void;
  fill(ink: Ink, trace: Trace): void;
  /** `line` runs from left to right. */
  line(ink: Ink, line: Line): void;
  dots(ink: Ink, radius: number, place: (dot: (x: number, y: number) => void) => void): void;
  /** Many rectangles, which fill far faster one by one than as one path. */
  boxes(ink: Ink, place: (box: Box) => void): void;
  /** Centred on `x`, as large as the chart's labels. `style` is a CSS font style or weight. */
  text(ink: Ink & { style: string }, text: string, x: number, y: number): void;
  /** Keeps what `paint` draws inside a row. */
  within(row: Row, paint: () => void): void;
}

export function circle(path: CanvasPath, x: number, y: number, radius: number): void {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

type Resolve = (colour: string) => string;

/** Marks this far outside the span that is painted cannot reach into it. */
const REACH_PX = 11;

function createPen(context: CanvasRenderingContext2D, layout: Layout, span: Span, resolve: Resolve): Pen {
  const [left, right] = [span.left - REACH_PX, span.right + REACH_PX];
  let fontStyle = '';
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
    span: { left, right },
    stroke(ink, trace) {
      prepare(ink, trace);
      context.stroke();
    },
    fill(ink, trace) {
      prepare(ink, trace);
      context.fill();
    },
    line(ink, line) {
      if (line[0] > right || line[line.length - 2] < left) return;
      let [first, end] = [0, line.length];
      // A dashed line is drawn whole, or its dashes would shift.
      while (!ink.dash && line[first + 2] < left) first += 2;
      while (!ink.dash && line[end - 4] > right) end -= 2;
      pen.stroke(ink, (path) => {
        for (let at = first; at < end; at += 2) path.lineTo(line[at], line[at + 1]);
      });
    },
    dots(ink, radius, place) {
      // One by one, a circle is filled as an oval, which is far faster than as part of a long path.
      prepare(ink, () =>
        place((x, y) => {
          if (x < left || x > right) return;
          context.beginPath();
          context.arc(x, y, radius, 0, 2 * Math.PI);
          context.fill();
        }),
      );
    },
    boxes(ink, place) {
      prepare(ink, () =>
        place((x, y, width, height) => x <= right && x + width >= left && context.fillRect(x, y, width, height)),
      );
    },
    text(ink, text, x, y) {
      // Setting a font parses it, which costs more than the text.
      if (ink.style !== fontStyle) context.font = `${ink.style} 11px ${resolve('var(--font)')}`;
      fontStyle = ink.style;
      context.textAlign = 'center';
      prepare(ink, () => context.fillText(text, x, y));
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

/** Clears a span of the canvas and has `paint` draw it again. Nothing outside it is touched. */
export function repaint(
  context: CanvasRenderingContext2D,
  layout: Layout,
  span: Span,
  resolve: Resolve,
  paint: (pen: Pen) => void,
): void {
  context.save();
  context.scale(layout.pixelRatio, layout.pixelRatio);
  context.clearRect(span.left, 0, span.right - span.left, layout.height);
  context.beginPath();
  context.rect(span.left, 0, span.right - span.left, layout.height);
  context.clip();
  paint(createPen(context, layout, span, resolve));
  context.restore();
}
