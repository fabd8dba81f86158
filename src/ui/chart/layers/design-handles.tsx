import type { ReactNode } from 'react';
import type { Selection } from '../../../store/view';
import type { Scene } from '../scene/scene';
import { Clipped } from './clipped';
import { CurveHandles } from './curve-handles';
import { GradeHandles } from './grade-handles';
import { VertexHandles } from './vertex-handles';
import { VertexLabels } from './vertex-labels';

interface DesignHandlesProps {
  scene: Scene;
  /** The scene without the gesture under way. */
  resting: Scene;
  selection: Selection | null;
  /** Handles that lie over the grades and under the PVIs. */
  children: ReactNode;
}

/** Everything of the active design that can be dragged, the smallest on top. */
export function DesignHandles({ scene, resting, selection, children }: DesignHandlesProps) {
  const { editable: geometry, layout, active } = scene;
  if (!geometry) return children;
  const vertex = selection?.kind === 'vertex' ? selection.index : null;
  const grade = selection?.kind === 'grade' ? selection.index : null;
  return (
    <>
      <Clipped layout={layout} row={layout.profile}>
        {active && <GradeHandles scene={resting} geometry={geometry} selected={grade} />}
      </Clipped>
      {children}
      <Clipped layout={layout} row={layout.profile}>
        <VertexLabels scene={scene} geometry={geometry} selected={vertex} />
        {vertex !== null && <CurveHandles scene={scene} geometry={geometry} index={vertex} />}
        <VertexHandles scene={resting} geometry={geometry} selected={vertex} />
      </Clipped>
    </>
  );
}
