import type { Design } from '../../profile/design';
import { geometryOf, levelAtM } from '../../profile/geometry';
import { type Job, plannedVertices } from '../../profile/setup';

/** A design at the job's PVI chainages, which it need not have. */
export function guideFrom(design: Design, job: Job): Design {
  const geometry = geometryOf(design);
  const vertexAt = new Map(design.map((vertex) => [vertex.chainage, vertex]));
  return plannedVertices(job).map(
    ({ chainage }) => vertexAt.get(chainage) ?? { chainage, elevation: levelAtM(geometry, chainage), radius: null },
  );
}
