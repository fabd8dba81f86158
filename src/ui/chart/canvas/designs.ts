import type { Geometry } from '../../../profile/geometry';
import { designColour } from '../../controls/design-colour';
import { pixelOf, type Scene, traceDesign } from '../scene/scene';
import { metresPerPixel, verticesShown } from '../scene/view-frame';
import { circle, type Pen } from './pen';

const LEAST_CURVE_PX = 3;
const LEAST_DOT_SPACING_PX = 6;

/** Each curve as a heavier arc, under its two tangents. */
function paintCurves(pen: Pen, scene: Scene, geometry: Geometry, colour: string): void {
  const { first, end } = verticesShown(scene, geometry);
  const shortestM = LEAST_CURVE_PX * metresPerPixel(scene);
  const tangents = { ...geometry, curves: geometry.curves.map(() => null) };
  for (const curve of geometry.curves.slice(Math.max(first - 1, 0), end + 1)) {
    if (!curve || curve.endM - curve.startM < shortestM) continue;
    const within = { from: curve.startM, to: curve.endM };
    pen.line({ colour, alpha: 0.3, width: 8 }, traceDesign(scene, geometry, within));
    pen.line({ colour, dash: [3, 3] }, traceDesign(scene, tangents, within));
  }
}

/** PVIs as dots, which stand in for handles where those would be too crowded. */
function paintVertices(pen: Pen, scene: Scene, geometry: Geometry, colour: string): void {
  const { first, end } = verticesShown(scene, geometry);
  if ((end - first) * LEAST_DOT_SPACING_PX > scene.layout.right - scene.layout.left) return;
  pen.fill({ colour }, (path) => {
    for (const vertex of geometry.vertices.slice(first, end)) {
      const { x, y } = pixelOf(scene, vertex);
      circle(path, x, y, 2.2);
    }
  });
}

export function paintDesigns(pen: Pen, scene: Scene): void {
  const { active, others, editable } = scene;
  pen.within(scene.layout.profile, () => {
    for (const { design, geometry } of others) {
      pen.line({ colour: designColour(design.colour), width: 1.25 }, traceDesign(scene, geometry));
    }
    if (!editable) return;
    const colour = active ? designColour(active.design.colour) : 'var(--muted)';
    paintCurves(pen, scene, editable, colour);
    pen.line(active ? { colour, width: 2 } : { colour, dash: [5, 4] }, traceDesign(scene, editable));
    paintVertices(pen, scene, editable, colour);
  });
}
