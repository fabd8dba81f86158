import type { Selection } from '../../../store/view';
import { type Scene, spanOf } from '../scene/scene';
import { stretchOf } from '../selection';

const POINT_MARGIN_PX = 4;

/** Selected points, a stretch, a tie or a grade, through every plot and band. */
export function SelectionShade({ scene, selection }: { scene: Scene; selection: Selection | null }) {
  if (!selection || selection.kind === 'vertex' || selection.kind === 'zone' || selection.kind === 'limit') return null;
  const stretch = stretchOf(selection, scene.track);
  const span = stretch && spanOf(scene, stretch);
  if (!span) return null;
  const { profile, gradeBand, axis } = scene.layout;
  const margin = selection.kind === 'points' ? POINT_MARGIN_PX : 0;
  const [top, bottom] = selection.kind === 'grade' ? [gradeBand.top, gradeBand.bottom] : [profile.top, axis.top];
  return (
    <rect
      className="chart-selection"
      x={span.left - margin}
      y={top}
      width={span.right - span.left + 2 * margin}
      height={bottom - top}
    />
  );
}
