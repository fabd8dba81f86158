import { type Geometry, gradeIndexAt } from '../../../profile/geometry';
import { formatFixed, PERMILLE } from '../../../profile/units';
import { hasLock } from '../../../project/vertex-edits';
import { useWords } from '../../use-words';
import { pressGrade } from '../gestures/handle-drags';
import { pathOf } from '../scene/columns';
import { type Scene, spanOf, traceDesign } from '../scene/scene';
import { metresPerPixel } from '../scene/view-frame';
import { gradeName } from '../selection';
import { Handle } from './handle';

interface GradeHandlesProps {
  scene: Scene;
  geometry: Geometry;
  selected: number | null;
}

/** A shorter grade leaves nothing to hold between its PVIs. */
const LEAST_GRADE_PX = 36;

export function GradeHandles({ scene, geometry, selected }: GradeHandlesProps) {
  const words = useWords();
  const handles = [];
  const shortestM = LEAST_GRADE_PX * metresPerPixel(scene);
  const last = gradeIndexAt(geometry, scene.shown.to);
  for (let index = gradeIndexAt(geometry, scene.shown.from); index <= last; index++) {
    const within = { from: geometry.chainagesM[index], to: geometry.chainagesM[index + 1] };
    if (within.to - within.from < shortestM && index !== selected) continue;
    const span = spanOf(scene, within);
    if (!span || (span.right - span.left < LEAST_GRADE_PX && index !== selected)) continue;
    const path = pathOf(traceDesign(scene, geometry, within));
    handles.push(
      <Handle
        key={index}
        name={`${words(gradeName(index))}, ${formatFixed(geometry.slopes[index] * PERMILLE, 2)}‰`}
        className="chart-grade"
        selection={{ kind: 'grade', index }}
        isSelected={index === selected}
        isTabStop={index === selected}
        onPress={(down) => pressGrade(down, scene, index)}
      >
        <path className="chart-grade-reach" d={path} />
        {hasLock(geometry.vertices[index], 'gradient') && <path className="chart-grade-lock" d={path} />}
      </Handle>,
    );
  }
  return handles;
}
