import type { Geometry } from '../../profile/geometry';
import type { VerticalCurve } from '../../profile/vertical-curve';

/** A piece of a vertical alignment, as IFC has them. Lengths are horizontal. */
export interface Segment {
  shape: 'line' | 'circle' | 'parabola';
  startM: number;
  lengthM: number;
  startElevationM: number;
  slopeIn: number;
  slopeOut: number;
  /** Never negative; null on a line and where a file omits it. */
  radiusM: number | null;
}

/** A shorter piece is rounding noise, or the closing segment of an IFC alignment. */
export const SHORTEST_SEGMENT_M = 1e-6;

/** The names of `IfcAlignmentVerticalSegmentTypeEnum`. */
export const SEGMENT_TYPES: Record<Segment['shape'], string> = {
  line: 'CONSTANTGRADIENT',
  circle: 'CIRCULARARC',
  parabola: 'PARABOLICARC',
};

export const segmentEndM = ({ startM, lengthM }: Segment) => startM + lengthM;

/** From a segment's start to where its two tangents meet. */
export function toIntersectionM({ shape, lengthM, slopeIn, slopeOut }: Segment): number {
  if (shape !== 'circle') return lengthM / 2;
  // A circle's two tangents are equally long on the slope, not in plan.
  const [cosineIn, cosineOut] = [slopeIn, slopeOut].map((slope) => 1 / Math.hypot(1, slope));
  return (lengthM * cosineIn) / (cosineIn + cosineOut);
}

export function segmentEndElevationM(segment: Segment): number {
  const beforeM = toIntersectionM(segment);
  return segment.startElevationM + segment.slopeIn * beforeM + segment.slopeOut * (segment.lengthM - beforeM);
}

function parabolaSegment(part: Omit<Segment, 'shape' | 'radiusM'>): Segment {
  return { ...part, shape: 'parabola', radiusM: part.lengthM / Math.abs(part.slopeOut - part.slopeIn) };
}

function curveSegments(curve: VerticalCurve): Segment[] {
  const { startM, endM, startElevationM, slopeIn, slopeOut, radiusM } = curve;
  const whole = { startM, lengthM: endM - startM, startElevationM, slopeIn, slopeOut };
  if (curve.shape === 'circle') return [{ ...whole, shape: 'circle', radiusM }];
  const [inM, outM] = [curve.pviChainageM - startM, endM - curve.pviChainageM];
  if (Math.abs(inM - outM) < SHORTEST_SEGMENT_M) return [parabolaSegment(whole)];
  // An unsymmetrical parabola is two symmetrical ones that meet under the PVI.
  const middleSlope = (slopeIn * inM + slopeOut * outM) / (inM + outM);
  const first = parabolaSegment({ ...whole, lengthM: inM, slopeOut: middleSlope });
  const second = { startM: curve.pviChainageM, lengthM: outM, startElevationM: segmentEndElevationM(first) };
  return [first, parabolaSegment({ ...second, slopeIn: middleSlope, slopeOut })];
}

/** A design as segments. Curves that overlap, which the checker reports, are each given whole. */
export function segmentsOf({ vertices, slopes, curves }: Geometry): Segment[] {
  return slopes.flatMap((slope, grade) => {
    const [behind, ahead] = [curves[grade], curves[grade + 1]];
    const startM = behind?.endM ?? vertices[grade].chainage;
    const line: Segment = {
      shape: 'line',
      startM,
      lengthM: (ahead?.startM ?? vertices[grade + 1].chainage) - startM,
      startElevationM: behind?.endElevationM ?? vertices[grade].elevation,
      slopeIn: slope,
      slopeOut: slope,
      radiusM: null,
    };
    return [line, ...(ahead ? curveSegments(ahead) : [])].filter(({ lengthM }) => lengthM >= SHORTEST_SEGMENT_M);
  });
}
