import { range } from 'd3-array';
import { formatChainage } from '../../../profile/chainage-text';
import { type Geometry, levelAtM } from '../../../profile/geometry';
import { formatFixed, formatTrimmed } from '../../../profile/units';
import { crisp } from '../scene/columns';
import { centredWithin, placeApart, textWidth } from '../scene/labels';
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

function linesOf({ track }: Scene, { vertices, curves }: Geometry, index: number): string[] {
  const { chainage, elevation } = vertices[index];
  const curve = curves[index];
  const lines = [formatChainage(chainage, track.stationing, 2), `${formatFixed(elevation, 3)} m`];
  return curve ? [...lines, `R ${formatTrimmed(curve.radiusM, 0)} m`] : lines;
}

/** The flattened view has points all round the line, so its labels keep to one row at the top. */
function labelInRow(scene: Scene, geometry: Geometry, index: number, isSelected: boolean) {
  const lines = linesOf(scene, geometry, index);
  const text = isSelected ? lines.join(' · ') : lines[0];
  const width = textWidth(text);
  const x = centredWithin(scene.layout, scene.x(geometry.chainagesM[index]), width);
  return { index, x, width, top: scene.layout.profile.top + 2, lines: [text], leader: '' };
}

function labelBeside(scene: Scene, geometry: Geometry, index: number) {
  const { profile } = scene.layout;
  const lines = linesOf(scene, geometry, index);
  const width = Math.max(...lines.map(textWidth));
  const height = lines.length * LINE_PX;
  const at = pixelOf(scene, geometry.vertices[index]);
  const x = centredWithin(scene.layout, at.x, width);
  const lineYs = [-0.5, -0.25, 0.25, 0.5].map((share) => {
    const chainage = scene.x.invert(x + share * width);
    return pixelOf(scene, { chainage, elevation: levelAtM(geometry, chainage) }).y;
  });
  const wanted =
    labelSide(scene, geometry, index) < 0
      ? Math.min(at.y, ...lineYs) - CLEARANCE_PX - height
      : Math.max(at.y, ...lineYs) + CLEARANCE_PX;
  const top = Math.min(Math.max(wanted, profile.top + 1), profile.bottom - height - 2);
  const leader = `M${crisp(at.x)},${at.y}V${top < at.y ? top + height + 1 : top - 1}`;
  return { index, x, width, top, lines, leader };
}

/** Chainage, level and radius beside each PVI that has room: the selected one first, then those with curves. */
export function VertexLabels({ scene, geometry, selected }: VertexLabelsProps) {
  const { first, end } = verticesShown(scene, geometry);
  const isCrowded = (end - first) * LEAST_SPACING_PX > scene.layout.right - scene.layout.left;
  const rank = (index: number) => (index === selected ? 0 : geometry.curves[index] ? 1 : 2);
  const indices = range(first, end)
    .filter((index) => index === selected || (!isCrowded && index > 0 && index < geometry.slopes.length))
    .sort((a, b) => rank(a) - rank(b));
  const labels = indices.map((index) =>
    scene.reference ? labelInRow(scene, geometry, index, index === selected) : labelBeside(scene, geometry, index),
  );
  const placed = placeApart(labels);
  return (
    <g className="chart-halo chart-centred">
      <path className="chart-tick" d={placed.map(({ leader }) => leader).join('')} />
      {placed.map(({ index, x, top, lines }) => (
        <text key={index} y={top - 2} className={index === selected ? 'chart-strong' : undefined}>
          {lines.map((line, row) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a drag then rewrites the text and keeps the elements
            <tspan key={row} x={x} dy={LINE_PX}>
              {line}
            </tspan>
          ))}
        </text>
      ))}
    </g>
  );
}
