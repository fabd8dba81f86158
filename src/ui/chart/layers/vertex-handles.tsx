import { range } from 'd3-array';
import { memo } from 'react';
import { formatChainage } from '../../../profile/chainage-text';
import type { Geometry } from '../../../profile/geometry';
import { formatFixed } from '../../../profile/units';
import { useWords } from '../../use-words';
import { pressVertex } from '../gestures/handle-drags';
import { pixelOf, type Scene } from '../scene/scene';
import { verticesShown } from '../scene/view-frame';
import { vertexName } from '../selection';
import { Handle } from './handle';

interface VertexHandlesProps {
  scene: Scene;
  geometry: Geometry;
  selected: number | null;
}

/** Closer than this on average, only the selected PVI has a handle. */
const LEAST_SPACING_PX = 10;

interface KnobProps {
  reachPx: number;
  size: number;
  isLocked: boolean;
  isSquare: boolean;
}

/** About the origin, so that a pan or a zoom rewrites one attribute of each handle. */
const Knob = memo(function Knob({ reachPx, size, isLocked, isSquare }: KnobProps) {
  return (
    <>
      <circle className="chart-reach" r={reachPx} />
      {isLocked && <path className="chart-shackle" d={`M-2.8,0v-${size + 1}a2.8,2.8 0 0 1 5.6,0V0`} />}
      <rect className="chart-knob" x={-size} y={-size} width={2 * size} height={2 * size} rx={isSquare ? 1.5 : size} />
    </>
  );
});

/** Round for a PVI, square for an end, with a padlock's shackle where anything but the gradient is locked. */
export function VertexHandles({ scene, geometry, selected }: VertexHandlesProps) {
  const words = useWords();
  const { vertices } = geometry;
  const { first, end } = verticesShown(scene, geometry);
  const spacingPx = (scene.layout.right - scene.layout.left) / (end - first);
  const indices = range(first, end).filter((index) => spacingPx >= LEAST_SPACING_PX || index === selected);
  const tabStop = indices.find((index) => index === selected) ?? indices[0];
  return indices.map((index) => {
    const { chainage, elevation, locks = [] } = vertices[index];
    const { x, y } = pixelOf(scene, vertices[index]);
    const size = index === selected ? 5.5 : spacingPx > 30 ? 4.5 : 3;
    const isEnd = index === 0 || index === vertices.length - 1;
    const isLocked = locks.some((kind) => kind !== 'gradient');
    const gapsPx = [index - 1, index + 1].map((at) => Math.abs(scene.x(vertices[at]?.chainage ?? Infinity) - x));
    const reachPx = Math.round(Math.max(Math.min(...gapsPx.filter(Number.isFinite), 24) / 2, 6));
    const place = `${formatChainage(chainage, scene.track.stationing)}, ${formatFixed(elevation, 3)} m`;
    return (
      <Handle
        key={index}
        name={`${words(vertexName(index, vertices.length))}, ${place}`}
        className={isEnd ? 'chart-vertex chart-end' : 'chart-vertex'}
        selection={{ kind: 'vertex', index }}
        isSelected={index === selected}
        isTabStop={index === tabStop}
        at={{ x, y }}
        onPress={(down) => pressVertex(down, scene, index)}
      >
        <Knob reachPx={reachPx} size={size} isLocked={isLocked} isSquare={isEnd || isLocked} />
      </Handle>
    );
  });
}
