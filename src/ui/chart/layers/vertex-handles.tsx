import { range } from 'd3-array';
import { memo } from 'react';
import { formatChainage } from '../../../profile/chainage-text';
import type { Vertex } from '../../../profile/design';
import type { Geometry } from '../../../profile/geometry';
import { formatFixed } from '../../../profile/units';
import { useWords } from '../../use-words';
import { pressVertex } from '../gestures/handle-drags';
import { pixelOf, type Scene } from '../scene/scene';
import { metresPerPixel, verticesShown } from '../scene/view-frame';
import { vertexName } from '../selection';
import { Handle } from './handle';

interface VertexHandlesProps {
  /** Without the gesture under way, so that only the handles that move are rendered again. */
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

interface VertexHandleProps extends Pick<Vertex, 'chainage' | 'elevation'>, Omit<KnobProps, 'isSquare'> {
  scene: Scene;
  index: number;
  count: number;
  isSelected: boolean;
  isTabStop: boolean;
}

/** Round for a PVI, square for an end, with a padlock's shackle where anything but the gradient is locked. */
const VertexHandle = memo(function VertexHandle(props: VertexHandleProps) {
  const { scene, index, count, chainage, elevation, isSelected, isTabStop, ...knob } = props;
  const words = useWords();
  const isEnd = index === 0 || index === count - 1;
  const place = `${formatChainage(chainage, scene.track.stationing)}, ${formatFixed(elevation, 3)} m`;
  return (
    <Handle
      name={`${words(vertexName(index, count))}, ${place}`}
      className={isEnd ? 'chart-vertex chart-end' : 'chart-vertex'}
      selection={{ kind: 'vertex', index }}
      isSelected={isSelected}
      isTabStop={isTabStop}
      at={pixelOf(scene, props)}
      onPress={(down) => pressVertex(down, scene, index)}
    >
      <Knob {...knob} isSquare={isEnd || knob.isLocked} />
    </Handle>
  );
});

export function VertexHandles({ scene, geometry, selected }: VertexHandlesProps) {
  const { vertices } = geometry;
  const { first, end } = verticesShown(scene, geometry);
  const spacingPx = (scene.layout.right - scene.layout.left) / (end - first);
  const indices = range(first, end).filter((index) => spacingPx >= LEAST_SPACING_PX || index === selected);
  const tabStop = indices.find((index) => index === selected) ?? indices[0];
  const pixelM = metresPerPixel(scene);
  return indices.map((index) => {
    const { chainage, elevation, locks = [] } = vertices[index];
    const gapPx = (other: number) => Math.abs((vertices[other]?.chainage ?? Infinity) - chainage) / pixelM;
    return (
      <VertexHandle
        key={index}
        scene={scene}
        index={index}
        count={vertices.length}
        chainage={chainage}
        elevation={elevation}
        isSelected={index === selected}
        isTabStop={index === tabStop}
        isLocked={locks.some((kind) => kind !== 'gradient')}
        size={index === selected ? 5.5 : spacingPx > 30 ? 4.5 : 3}
        reachPx={Math.round(Math.max(Math.min(gapPx(index - 1), gapPx(index + 1), 24) / 2, 6))}
      />
    );
  });
}
