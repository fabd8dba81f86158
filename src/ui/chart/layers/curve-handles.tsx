import type { Geometry } from '../../../profile/geometry';
import { pressCurveEnd } from '../gestures/handle-drags';
import { pixelOf, type Scene } from '../scene/scene';
import { labelSide } from './vertex-labels';

const STALK_PX = 24;
const REACH_PX = 26;

/**
 * The tangent points of the selected PVI's curve, on stalks: a curve is often only a few pixels long,
 * and its ends would lie under the PVI's own handle. The keyboard's way is the radius field.
 */
export function CurveHandles({ scene, geometry, index }: { scene: Scene; geometry: Geometry; index: number }) {
  const curve = geometry.curves[index];
  if (!curve) return null;
  const { profile, left, right } = scene.layout;
  const ends = [
    { side: -1, ...pixelOf(scene, { chainage: curve.startM, elevation: curve.startElevationM }) },
    { side: 1, ...pixelOf(scene, { chainage: curve.endM, elevation: curve.endElevationM }) },
  ] as const;
  const ys = [pixelOf(scene, geometry.vertices[index]).y, ...ends.map(({ y }) => y)];
  const [above, below] = [Math.min(...ys) - STALK_PX, Math.max(...ys) + STALK_PX];
  // Away from the PVI's label, which the flattened view keeps at the top.
  const isBelow = scene.reference ? below < profile.bottom : labelSide(scene, geometry, index) < 0;
  const tipY = Math.min(Math.max(isBelow ? below : above, profile.top + 6), profile.bottom - 6);
  return ends
    .filter(({ x }) => x >= left && x <= right)
    .map(({ side, x, y }) => (
      <g
        key={side}
        className="chart-handle chart-curve-end"
        data-testid={side < 0 ? 'curve-start' : 'curve-end'}
        onPointerDown={(down) => pressCurveEnd(down, scene, index, side)}
      >
        <rect
          className="chart-reach"
          x={side < 0 ? x - REACH_PX + 3 : x - 3}
          y={tipY - REACH_PX / 2}
          width={REACH_PX}
          height={REACH_PX}
        />
        <path className="chart-stalk" d={`M${x},${y}V${tipY}`} />
        <path className="chart-knob" d={`M${x},${tipY - 5}l${side * 8},5l${-side * 8},5z`} />
      </g>
    ));
}
