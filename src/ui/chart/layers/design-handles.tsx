import type { Selection } from '../../../store/view';
import type { Scene } from '../scene/scene';
import { Clipped } from './clipped';
import { CurveHandles } from './curve-handles';
import { GradeHandles } from './grade-handles';
import { VertexHandles } from './vertex-handles';
import { VertexLabels } from './vertex-labels';

/** Everything of the active design that can be dragged, the smallest on top. */
export function DesignHandles({ scene, selection }: { scene: Scene; selection: Selection | null }) {
  const { editable: geometry, layout, active } = scene;
  if (!geometry) return null;
  const vertex = selection?.kind === 'vertex' ? selection.index : null;
  const grade = selection?.kind === 'grade' ? selection.index : null;
  return (
    <Clipped layout={layout} row={layout.profile}>
      {active && <GradeHandles scene={scene} geometry={geometry} selected={grade} />}
      <VertexLabels scene={scene} geometry={geometry} selected={vertex} />
      {vertex !== null && <CurveHandles scene={scene} geometry={geometry} index={vertex} />}
      <VertexHandles scene={scene} geometry={geometry} selected={vertex} />
    </Clipped>
  );
}
