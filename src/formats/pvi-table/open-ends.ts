import { runOutTo, type Vertex } from '../../profile/design';
import { geometryOf } from '../../profile/geometry';
import { hasCurve } from '../design/finish-vertices';
import type { ImportedDesign } from '../imported';
import type { GradientReading } from './gradients';

const STUB_M = 1;

/**
 * Where a table gives a gradient beyond its first or last PVI but no point there, adds an end just
 * clear of that PVI's curve. On the row of a point without a curve, such a gradient is only filler.
 */
export function withOpenEnds(
  pvis: readonly Vertex[],
  readings: readonly GradientReading[],
): Pick<ImportedDesign, 'vertices' | 'openEnds'> {
  const stub = (pvi: Vertex, grade: number, alongM: number): Vertex[] => {
    const slope = readings.find(
      ({ slopes, alternating }) => slopes[grade] !== undefined && (alternating || hasCurve(pvi)),
    )?.slopes[grade];
    return slope === undefined
      ? []
      : [{ chainage: pvi.chainage + alongM, elevation: pvi.elevation + slope * alongM, radius: null }];
  };
  const [before, after] = [stub(pvis[0], 0, -STUB_M), stub(pvis[pvis.length - 1], pvis.length, STUB_M)];
  const vertices = [...before, ...pvis, ...after];
  const openEnds = { start: before.length > 0, end: after.length > 0 };
  if (!openEnds.start && !openEnds.end) return { vertices };
  const { curves } = geometryOf(vertices);
  const fromM = openEnds.start ? Math.floor(curves[1]?.startM ?? Infinity) : Infinity;
  const toM = openEnds.end ? Math.ceil(curves[curves.length - 2]?.endM ?? -Infinity) : -Infinity;
  return { vertices: runOutTo(vertices, fromM, toM), openEnds };
}
