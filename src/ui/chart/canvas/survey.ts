import { eachRange, traceValues } from '../scene/columns';
import type { Row } from '../scene/layout';
import type { Scene } from '../scene/scene';
import { spikesOf } from '../scene/spikes';
import { circle, type Pen } from './pen';

const LEAST_DOT_SPACING_PX = 3.5;

/** The mean distance between the columns that have points. */
export function pointSpacingPx({ columns, layout }: Scene): number {
  return (layout.right - layout.left) / columns.xs.length;
}

/** A mark that is off the scale sits at the edge, where it can still be found. */
export function keptIn({ top, bottom }: Row, y: number): number {
  return Math.min(Math.max(y, top + 4), bottom - 4);
}

export function paintSurveyLine(pen: Pen, scene: Scene): void {
  const { layout, columns, surveyM, level, track, active, reference } = scene;
  const hasDots = pointSpacingPx(scene) >= LEAST_DOT_SPACING_PX;
  // Unflattened, a design lies right on the survey and would hide a thin line.
  const ink = active && !reference && !hasDots ? { alpha: 0.3, width: 4 } : { alpha: hasDots ? 0.35 : 0.8 };
  pen.within(layout.profile, () =>
    pen.line({ ...ink, colour: 'var(--survey)' }, traceValues(columns, surveyM, track.survey.ignored, level)),
  );
}

export function paintSurveyDots(pen: Pen, scene: Scene): void {
  const { layout, columns, surveyM, level, track } = scene;
  const spacingPx = pointSpacingPx(scene);
  if (spacingPx < LEAST_DOT_SPACING_PX) return;
  const radius = Math.min(0.8 + spacingPx / 12, 2.4);
  pen.within(layout.profile, () =>
    pen.fill({ colour: 'var(--survey)' }, (path) =>
      eachRange(columns, surveyM, track.survey.ignored, (x, low, high) => {
        circle(path, x, level(low), radius);
        if (high > low) circle(path, x, level(high), radius);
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
  const arm = pointSpacingPx(scene) >= LEAST_DOT_SPACING_PX ? 3 : 2;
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
