import { formatChainage } from '../../profile/chainage-text';
import { type Vertex, validateDesign } from '../../profile/design';
import { geometryOf } from '../../profile/geometry';
import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Stationing } from '../../profile/stationing';

const SAME_POINT_M = 1e-6;

export const symmetricParabola = (lengthM: number) => ({ lengthIn: lengthM / 2, lengthOut: lengthM / 2 });

export const hasCurve = ({ radius, parabola }: Vertex) => radius !== null || parabola !== undefined;

/** Some tools write a point twice where two parts of a profile meet. */
function withoutRepeats(vertices: readonly Vertex[]): Vertex[] {
  const kept: Vertex[] = [];
  for (const vertex of vertices) {
    const last = kept.at(-1);
    const apartM = last ? Math.hypot(vertex.chainage - last.chainage, vertex.elevation - last.elevation) : Infinity;
    if (!last || !(apartM < SAME_POINT_M) || (hasCurve(last) && hasCurve(vertex))) kept.push(vertex);
    else if (hasCurve(vertex)) kept[kept.length - 1] = vertex;
  }
  return kept;
}

function requireLengths({ chainage, parabola }: Vertex, stationing?: Stationing): void {
  if (!parabola || [parabola.lengthIn, parabola.lengthOut].every((lengthM) => lengthM > 0 && lengthM < Infinity))
    return;
  const place = formatChainage(chainage, stationing);
  throw new InputError(
    phrase(`The parabola at ${place} must have lengths above 0.`, `${place} 处抛物线的长度须大于 0。`),
  );
}

/** The last step of every design reader: checks the vertices and gives each parabola its radius. */
export function finishVertices(
  given: readonly Vertex[],
  stationing?: Stationing,
): { vertices: Vertex[]; notes: Phrase[] } {
  const distinct = withoutRepeats(given);
  validateDesign(distinct, stationing);
  for (const vertex of distinct) requireLengths(vertex, stationing);
  const { curves } = geometryOf(distinct);
  const notes: Phrase[] = [];
  const vertices = distinct.map((vertex, index) => {
    const isEnd = index === 0 || index === distinct.length - 1;
    const plain = { chainage: vertex.chainage, elevation: vertex.elevation, radius: null };
    if (isEnd && hasCurve(vertex)) {
      const place = formatChainage(vertex.chainage, stationing);
      notes.push(
        phrase(
          `The curve at ${place} is left out: the design ends there, with no gradient beyond.`,
          `${place} 处的竖曲线已略去：设计在此结束，其外没有坡度。`,
        ),
      );
      return plain;
    }
    if (!vertex.parabola) return vertex;
    const radius = curves[index]?.radiusM;
    return radius && radius < Infinity ? { ...vertex, radius } : plain;
  });
  return { vertices, notes };
}
