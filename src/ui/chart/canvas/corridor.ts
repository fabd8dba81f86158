import { crisp } from '../scene/columns';
import { corridorSteps } from '../scene/corridor-steps';
import type { Scene } from '../scene/scene';
import type { Pen } from './pen';

export function paintCorridor(pen: Pen, { layout, track, shown, x, lift }: Scene): void {
  pen.within(layout.lift, () =>
    pen.boxes({ colour: 'var(--corridor)' }, (box) => {
      for (const { from, to, highM, lowM } of corridorSteps(track, shown)) {
        if (highM > lowM) box(x(from), lift(highM), x(to) - x(from), lift(lowM) - lift(highM));
      }
    }),
  );
}

export function paintLimits(pen: Pen, { layout, track, shown, x, lift }: Scene): void {
  const steps = corridorSteps(track, shown);
  pen.within(layout.lift, () => {
    pen.line({ colour: 'var(--border-strong)' }, [layout.left, crisp(lift(0)), layout.right, crisp(lift(0))]);
    for (const limit of ['highM', 'lowM'] as const) {
      const line = steps.flatMap((step) =>
        [step.from, step.to].flatMap((endM) => [crisp(x(endM)), crisp(lift(step[limit]))]),
      );
      pen.line({ colour: 'var(--ok)', alpha: 0.65 }, line);
    }
  });
}
