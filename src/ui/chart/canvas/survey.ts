import { eachRange, isDense, type Line, type Scale, traceValues } from '../scene/columns';
import type { Row } from '../scene/layout';
import type { Scene } from '../scene/scene';
import { spikesOf } from '../scene/spikes';
import { circle, type Ink, type Pen } from './pen';

const LEAST_DOT_SPACING_PX = 3.5;
/** A longer gap between the points of a dense line is bridged by a stroke. */
const LONGEST_BOX_PX = 3;
const TOUCHING_PX = 1.1;

/** A line through a value at each point. A dense one is painted as a box in each column, at a fraction of the cost. */
export function paintValues(pen: Pen, { columns, track }: Scene, ink: Ink, values: Float64Array, y: Scale): void {
  const { ignored } = track.survey;
  // A thin stroke is cheap, and smoother than boxes, until the columns touch.
  if (!isDense(columns) || ((ink.width ?? 1) <= 1 && columns.spacingPx > TOUCHING_PX)) {
    pen.line(ink, traceValues(columns, values, ignored, y));
    return;
  }
  const half = (ink.width ?? 1) / 2;
  const bridges: Line[] = [];
  let last: { x: number; top: number; bottom: number } | null = null;
  pen.boxes(ink, (box) =>
    eachRange(columns, values, ignored, (atX, low, high) => {
      const here = { x: Math.floor(atX) + 1, top: y(high), bottom: y(low) };
      const behind = last ?? { ...here, x: here.x - 1 };
      const [top, bottom] = [Math.min(here.top, behind.bottom), Math.max(here.bottom, behind.top)];
      last = here;
      if (here.x - behind.x > LONGEST_BOX_PX) bridges.push([behind.x, behind.top, here.x, here.top]);
      else box(behind.x, Math.round(top - half), here.x - behind.x, Math.round(bottom - top + 2 * half));
    }),
  );
  for (const bridge of bridges) pen.line(ink, bridge);
}

/** A mark that is off the scale sits at the edge, where it can still be found. */
export function keptIn({ top, bottom }: Row, y: number): number {
  return Math.min(Math.max(y, top + 4), bottom - 4);
}

export function paintSurveyLine(pen: Pen, scene: Scene): void {
  const { layout, columns, surveyM, level, active, reference } = scene;
  const hasDots = columns.spacingPx >= LEAST_DOT_SPACING_PX;
  // Unflattened, a design lies right on the survey and would hide a thin line.
  const ink = active && !reference && !hasDots ? { alpha: 0.3, width: 4 } : { alpha: hasDots ? 0.35 : 0.8 };
  pen.within(layout.profile, () => paintValues(pen, scene, { ...ink, colour: 'var(--survey)' }, surveyM, level));
}

export function paintSurveyDots(pen: Pen, scene: Scene): void {
  const { layout, columns, surveyM, level, track } = scene;
  const { spacingPx } = columns;
  if (spacingPx < LEAST_DOT_SPACING_PX) return;
  const radius = Math.min(0.8 + spacingPx / 12, 2.4);
  pen.within(layout.profile, () =>
    pen.dots({ colour: 'var(--survey)' }, radius, (dot) =>
      eachRange(columns, surveyM, track.survey.ignored, (x, low, high) => {
        dot(x, level(low));
        if (high > low) dot(x, level(high));
      }),
    ),
  );
}

/** Ignored points as crosses and suspect ones in rings, in the profile and among the lifts. */
export function paintOddPoints(pen: Pen, scene: Scene): void {
  const { layout, columns, active, x, shown } = scene;
  const { survey } = scene.track;
  const plots = [{ row: layout.profile, valuesM: scene.surveyM, y: scene.level }];
  if (active) plots.push({ row: layout.lift, valuesM: active.liftsM, y: scene.lift });
  const spikes = spikesOf(survey).filter(
    ({ index }) => survey.chainagesM[index] >= shown.from && survey.chainagesM[index] <= shown.to,
  );
  const arm = columns.spacingPx >= LEAST_DOT_SPACING_PX ? 3 : 2;
  for (const { row, valuesM, y } of plots) {
    pen.within(row, () => {
      pen.stroke({ colour: 'var(--muted)' }, (path) => {
        const cross = (atX: number, valueM: number) => {
          const atY = keptIn(row, y(valueM));
          for (const side of [-arm, arm]) {
            path.moveTo(atX - arm, atY - side);
            path.lineTo(atX + arm, atY + side);
          }
        };
        if (survey.ignored.includes(1)) eachRange(columns, valuesM, survey.ignored, cross, 'ignored');
      });
      pen.stroke({ colour: 'var(--warning)', width: 1.25 }, (path) => {
        for (const { index } of spikes) circle(path, x(survey.chainagesM[index]), keptIn(row, y(valuesM[index])), 5);
      });
    });
  }
}
