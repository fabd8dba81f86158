import { pairs, quantile } from 'd3-array';
import { designColour } from '../../controls/design-colour';
import { eachRange, traceValues } from '../scene/columns';
import type { Scene } from '../scene/scene';
import type { Box, Pen } from './pen';
import { pointSpacingPx } from './survey';

/** Narrow enough for the closer points of an uneven survey. */
export function barWidthPx({ columns: { xs } }: Scene): number {
  const gapPx =
    quantile(
      pairs(xs, (left, right) => right - left),
      0.1,
    ) ?? 0;
  return Math.min(Math.max(Math.round(gapPx * 0.6), 1), 9);
}

/** A bar from the line of no lift, on whole pixels so that all are equally sharp. */
export function liftBar(box: Box, { lift }: Scene, x: number, width: number, lowM: number, highM: number): void {
  const top = lift(Math.max(highM, 0));
  box(Math.round(x - width / 2), top, width, Math.max(lift(Math.min(lowM, 0)) - top, 1));
}

/** The active design as bars, and the others as lines over them. */
export function paintLifts(pen: Pen, scene: Scene): void {
  const { layout, columns, active, others, lift } = scene;
  const { ignored } = scene.track.survey;
  const width = barWidthPx(scene);
  const isDense = pointSpacingPx(scene) < 2;
  const paintOthers = () => {
    for (const { design, liftsM } of others) {
      const ink = isDense ? { width: 1, alpha: 0.5 } : { width: 1.4 };
      pen.line({ ...ink, colour: designColour(design.colour) }, traceValues(columns, liftsM, ignored, lift));
    }
  };
  pen.within(layout.lift, () => {
    // Dense lines are solid enough to hide the bars, so they go behind.
    if (isDense) paintOthers();
    if (active) {
      pen.boxes({ colour: designColour(active.design.colour), alpha: 0.8 }, (box) =>
        eachRange(columns, active.liftsM, ignored, (x, lowM, highM) => liftBar(box, scene, x, width, lowM, highM)),
      );
    }
    if (!isDense) paintOthers();
  });
}
