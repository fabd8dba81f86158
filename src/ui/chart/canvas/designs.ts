import { type Geometry, geometryOf } from '../../../profile/geometry';
import { designColour } from '../../controls/design-colour';
import { pixelOf, type Scene, traceDesign } from '../scene/scene';
import { metresPerPixel, stretchAt, verticesShown } from '../scene/view-frame';
import type { Pen } from './pen';

const LEAST_CURVE_PX = 3;
const LEAST_DOT_SPACING_PX = 6;

/** Each curve as a heavier arc, under its two tangents. */
function paintCurves(pen: Pen, scene: Scene, geometry: Geometry, colour: string): void {
  const { first, end } = verticesShown(scene, geometry);
  const painted = stretchAt(scene, pen.span);
  const shortestM = LEAST_CURVE_PX * metresPerPixel(scene);
  for (let index = Math.max(first - 1, 0); index <= end; index++) {
    const curve = geometry.curves[index];
    if (!curve || curve.endM - curve.startM < shortestM || curve.endM < painted.from || curve.startM > painted.to)
      continue;
    const within = { from: curve.startM, to: curve.endM };
    pen.line({ colour, alpha: 0.3, width: 8 }, traceDesign(scene, geometry, within));
    const tangents = geometryOf(
      geometry.vertices
        .slice(index - 1, index + 2)
        .map(({ chainage, elevation }) => ({ chainage, elevation, radius: null })),
    );
    pen.line({ colour, dash: [3, 3] }, traceDesign(scene, tangents, within));
  }
}

/** PVIs as dots, which stand in for handles where those would be too crowded. */
function paintVertices(pen: Pen, scene: Scene, geometry: Geometry, colour: string): void {
  const { first, end } = verticesShown(scene, geometry);
  if ((end - first) * LEAST_DOT_SPACING_PX > scene.layout.right - scene.layout.left) return;
  pen.dots({ colour }, 2.2, (dot) => {
    const painted = verticesShown({ shown: stretchAt(scene, pen.span) }, geometry);
    for (const vertex of geometry.vertices.slice(painted.first, painted.end)) {
      const { x, y } = pixelOf(scene, vertex);
      dot(x, y);
    }
  });
}

export function paintDesigns(pen: Pen, scene: Scene): void {
  const { active, others, editable } = scene;
  const painted = stretchAt(scene, pen.span);
  pen.within(scene.layout.profile, () => {
    for (const { design, geometry } of others) {
      pen.line({ colour: designColour(design.colour), width: 1.25 }, traceDesign(scene, geometry, painted));
    }
    if (!editable) return;
    const colour = active ? designColour(active.design.colour) : 'var(--muted)';
    paintCurves(pen, scene, editable, colour);
    pen.line(
      active ? { colour, width: 2 } : { colour, dash: [5, 4] },
      traceDesign(scene, editable, active ? painted : scene.shown),
    );
    paintVertices(pen, scene, editable, colour);
  });
}
