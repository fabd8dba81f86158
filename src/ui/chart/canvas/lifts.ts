import { designColour } from '../../controls/design-colour';
import { eachRange, isDense } from '../scene/columns';
import type { Scene } from '../scene/scene';
import type { Box, Pen } from './pen';
import { paintValues } from './survey';

/** A bar from the line of no lift, on whole pixels so that all are equally sharp. */
export function liftBar(box: Box, { lift }: Scene, x: number, width: number, lowM: number, highM: number): void {
  const top = lift(Math.max(highM, 0));
  box(Math.round(x - width / 2), top, width, Math.max(lift(Math.min(lowM, 0)) - top, 1));
}

/** The active design as bars, and the others as lines over them. */
export function paintLifts(pen: Pen, scene: Scene): void {
  const { layout, columns, active, others, lift } = scene;
  const { ignored } = scene.track.survey;
  const width = columns.barWidthPx;
  const paintOthers = () => {
    for (const { design, liftsM } of others) {
      const ink = isDense(columns) ? { width: 1, alpha: 0.5 } : { width: 1.4 };
      paintValues(pen, scene, { ...ink, colour: designColour(design.colour) }, liftsM, lift);
    }
  };
  pen.within(layout.lift, () => {
    // Dense lines are solid enough to hide the bars, so they go behind.
    if (isDense(columns)) paintOthers();
    if (active) {
      pen.boxes({ colour: designColour(active.design.colour), alpha: 0.8 }, (box) =>
        eachRange(columns, active.liftsM, ignored, (x, lowM, highM) => liftBar(box, scene, x, width, lowM, highM)),
      );
    }
    if (!isDense(columns)) paintOthers();
  });
}
