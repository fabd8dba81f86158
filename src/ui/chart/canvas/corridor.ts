import { crisp } from '../scene/columns';
import { type CorridorStep, corridorSteps } from '../scene/corridor-steps';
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

export function paintCorridorEdges(pen: Pen, { layout, track, shown, x, lift }: Scene): void {
  pen.within(layout.lift, () => {
    pen.line({ colour: 'var(--border-strong)' }, [layout.left, crisp(lift(0)), layout.right, crisp(lift(0))]);
    const steps = corridorSteps(track, shown);
    for (const [limit, own] of [['highM', 'ownHighM'] as const, ['lowM', 'ownLowM'] as const]) {
      const trace = (step: CorridorStep, liftM: number) =>
        [step.from, step.to].flatMap((endM) => [crisp(x(endM)), crisp(lift(liftM))]);
      pen.line(
        { colour: 'var(--ok)', alpha: 0.65 },
        steps.flatMap((step) => trace(step, step[limit])),
      );
      // Where a waiver or a looser zone widens the corridor, the track's own limit stays in sight.
      for (const step of steps) {
        if (step[own] !== step[limit]) pen.line({ colour: 'var(--warning)', dash: [4, 3] }, trace(step, step[own]));
      }
    }
  });
}
