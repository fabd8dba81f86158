import { checkDesign } from '../../profile/check';
import type { Design, Vertex } from '../../profile/design';
import { type Geometry, geometryOf } from '../../profile/geometry';
import type { Job } from '../../profile/setup';
import type { VerticalCurve } from '../../profile/vertical-curve';
import { symmetricParabola } from './finish-vertices';

function asCircles({ vertices, curves }: Geometry): Vertex[] {
  return vertices.map(({ parabola, ...vertex }, index) =>
    parabola ? { ...vertex, radius: curves[index]?.radiusM ?? null } : vertex,
  );
}

const changeOfSlope = ({ slopeIn, slopeOut }: VerticalCurve) => Math.abs(slopeOut - slopeIn);

/** The chainages of the PVIs whose curves enter a zone or crowd a neighbour. */
function crowdedPvis(design: Design, job: Job): Set<number | undefined> {
  return new Set(
    checkDesign(design, job).violations.flatMap(({ rule, chainage, from, to }) => {
      if (rule === 'curve-overlap') return [from, to];
      return rule === 'curve-in-zone' ? [chainage] : [];
    }),
  );
}

/**
 * A parabola of the circle's radius is a few millimetres longer. Where that is too long and the
 * radius has some to spare, it keeps within the circle's tangent points instead.
 */
function asParabolas({ vertices, curves }: Geometry, job: Job): Vertex[] {
  const reshape = (crowded: Set<number | undefined>) =>
    vertices.map((vertex, index) => {
      const curve = curves[index];
      if (curve?.shape !== 'circle') return vertex;
      const withinM = 2 * Math.min(vertex.chainage - curve.startM, curve.endM - vertex.chainage);
      const tighterM = Math.min(Math.max(withinM / changeOfSlope(curve), job.setup.rules.minRadius), curve.radiusM);
      const radius = crowded.has(vertex.chainage) ? tighterM : curve.radiusM;
      return { ...vertex, radius, parabola: symmetricParabola(radius * changeOfSlope(curve)) };
    });
  return reshape(crowdedPvis(reshape(new Set()), job));
}

/** The design with every curve in one shape, at the same PVIs. */
export function reshapeCurves(design: Design, shape: VerticalCurve['shape'], job: Job): Vertex[] {
  return shape === 'circle' ? asCircles(geometryOf(design)) : asParabolas(geometryOf(design), job);
}
