import { type Geometry, gradeIndexAt } from '../../../profile/geometry';
import { PERMILLE } from '../../../profile/units';
import { designColour } from '../../controls/design-colour';
import type { Line } from '../scene/columns';
import type { Scene } from '../scene/scene';
import type { Pen } from './pen';

/** Level along each grade, and a ramp through each curve. */
function traceGradients({ x, gradient, shown }: Scene, geometry: Geometry): Line {
  const { chainagesM, curves, slopes } = geometry;
  const line: Line = [];
  const last = Math.min(gradeIndexAt(geometry, shown.to) + 1, slopes.length - 1);
  for (let grade = Math.max(gradeIndexAt(geometry, shown.from) - 1, 0); grade <= last; grade++) {
    const y = gradient(slopes[grade] * PERMILLE);
    line.push(x(curves[grade]?.endM ?? chainagesM[grade]), y, x(curves[grade + 1]?.startM ?? chainagesM[grade + 1]), y);
  }
  return line;
}

/** The survey's gradient from point to point, whose steps show where PVIs belong, under the designs'. */
export function paintGradients(pen: Pen, scene: Scene): void {
  const { layout, chords, x, gradient, active, others } = scene;
  pen.within(layout.gradients, () => {
    const line = chords.flatMap(({ from, to, permille }) => [x(from), gradient(permille), x(to), gradient(permille)]);
    pen.line({ colour: 'var(--survey)', alpha: 0.6 }, line);
    for (const shown of active ? [...others, active] : others) {
      const ink = { colour: designColour(shown.design.colour), width: shown === active ? 2 : 1.25 };
      pen.line(ink, traceGradients(scene, shown.geometry));
    }
  });
}
