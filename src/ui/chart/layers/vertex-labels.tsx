import { formatChainage } from '../../../profile/chainage-text';
import { type Geometry, levelAtM } from '../../../profile/geometry';
import { formatFixed, formatTrimmed } from '../../../profile/units';
import { placeApart, textWidth } from '../scene/labels';
import { pixelOf, type Scene } from '../scene/scene';
import { verticesShown } from '../scene/view-frame';

interface VertexLabelsProps {
  scene: Scene;
  geometry: Geometry;
  selected: number | null;
}

const LINE_PX = 12;
const CLEARANCE_PX = 10;
/** Closer than this on average, it would be unclear which PVI a label is for. */
const LEAST_SPACING_PX = 28;

/** Above the line (-1), unless there is little room there and more below (1). */
export function labelSide(scene: Scene, { vertices }: Geometry, index: number): -1 | 1 {
  const { y } = pixelOf(scene, vertices[index]);
  const { top, bottom } = scene.layout.profile;
  return y - top > 5 * LINE_PX || y - top > bottom - y ? -1 : 1;
}

function labelOf(scene: Scene, geometry: Geometry, index: number) {
  const { left, right, profile } = scene.layout;
  const vertex = geometry.vertices[index];
  const curve = geometry.curves[index];
  const lines = [formatChainage(vertex.chainage, scene.track.stationing, 2), `${formatFixed(vertex.elevation, 3)} m`];
  if (curve) lines.push(`R ${formatTrimmed(curve.radiusM, 0)} m`);
  const width = Math.max(...lines.map(textWidth));
  const height = lines.length * LINE_PX;
  const at = pixelOf(scene, vertex);
  const x = Math.min(Math.max(at.x, left + width / 2), right - width / 2);
  const lineYs = [x - width / 2, x + width / 2].map((edge) => {
    const chainage = scene.x.invert(edge);
    return pixelOf(scene, { chainage, elevation: levelAtM(geometry, chainage) }).y;
  });
  const wanted =
    labelSide(scene, geometry, index) < 0
      ? Math.min(at.y, ...lineYs) - CLEARANCE_PX - height
      : Math.max(at.y, ...lineYs) + CLEARANCE_PX;
  const top = Math.min(Math.max(wanted, profile.top + 1), profile.bottom - height - 2);
  return { index, x, width, top, lines };
}

/** Chainage, level and radius beside each PVI that has room: the selected one first, then those with curves. */
export function VertexLabels({ scene, geometry, selected }: VertexLabelsProps) {
  const { first, end } = verticesShown(scene, geometry);
  const isCrowded = (end - first) * LEAST_SPACING_PX > scene.layout.right - scene.layout.left;
  const rank = (index: number) => (index === selected ? 0 : geometry.curves[index] ? 1 : 2);
  const indices = [...geometry.vertices.keys()]
    .slice(first, end)
    .filter((index) => index === selected || (!isCrowded && index > 0 && index < geometry.slopes.length))
    .sort((a, b) => rank(a) - rank(b));
  return (
    <g className="chart-halo chart-centred">
      {placeApart(indices.map((index) => labelOf(scene, geometry, index))).map(({ index, x, top, lines }) => (
        <text key={index} y={top - 2} className={index === selected ? 'chart-strong' : undefined}>
          {lines.map((line) => (
            <tspan key={line} x={x} dy={LINE_PX}>
              {line}
            </tspan>
          ))}
        </text>
      ))}
    </g>
  );
}
