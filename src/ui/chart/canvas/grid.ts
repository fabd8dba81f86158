import { crisp } from '../scene/columns';
import type { Scene } from '../scene/scene';
import { valueTicks } from '../scene/value-ticks';
import type { Pen } from './pen';

export function paintGrid(pen: Pen, { layout, x, ticksM, level, gradient, lift }: Scene): void {
  const { left, right } = layout;
  pen.stroke({ colour: 'var(--border)', alpha: 0.5 }, (path) => {
    for (const chainageM of ticksM) {
      path.moveTo(crisp(x(chainageM)), layout.profile.top);
      path.lineTo(crisp(x(chainageM)), layout.lift.bottom);
    }
    for (const [scale, row] of [
      [level, layout.profile],
      [gradient, layout.gradients],
      [lift, layout.lift],
    ] as const) {
      for (const value of valueTicks(scale, row).values) {
        path.moveTo(left, crisp(scale(value)));
        path.lineTo(right, crisp(scale(value)));
      }
    }
  });
}
