import type { Scene } from '../scene/scene';
import { valueTicks } from '../scene/value-ticks';
import type { Pen } from './pen';

export function paintGrid(pen: Pen, { layout, x, ticksM, level, gradient, lift }: Scene): void {
  const { left, right } = layout;
  pen.boxes({ colour: 'var(--border)', alpha: 0.5 }, (box) => {
    for (const chainageM of ticksM)
      box(Math.floor(x(chainageM)), layout.profile.top, 1, layout.lift.bottom - layout.profile.top);
    for (const [scale, row] of [
      [level, layout.profile],
      [gradient, layout.gradients],
      [lift, layout.lift],
    ] as const) {
      for (const value of valueTicks(scale, row).values) box(left, Math.floor(scale(value)), right - left, 1);
    }
  });
}
