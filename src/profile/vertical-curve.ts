import type { Vertex } from './design';

interface CurveElements {
  /** For a parabola, the radius of its sharper part. */
  radiusM: number;
  /** The tangent points. */
  startM: number;
  endM: number;
  startElevationM: number;
  endElevationM: number;
  slopeIn: number;
  slopeOut: number;
  tangentM: number;
  lengthM: number;
  externalM: number;
}

export interface CircularCurve extends CurveElements {
  shape: 'circle';
  centreChainageM: number;
  centreElevationM: number;
}

export interface ParabolicCurve extends CurveElements {
  shape: 'parabola';
  pviChainageM: number;
}

export type VerticalCurve = CircularCurve | ParabolicCurve;

type Place = Pick<Vertex, 'chainage' | 'elevation'>;

/** The circle tangent to both slopes, by the bisector vector. Null where they are the same. */
export function circularCurve(pvi: Place, slopeIn: number, slopeOut: number, radiusM: number): CircularCurve | null {
  const angleIn = Math.atan(slopeIn);
  const angleOut = Math.atan(slopeOut);
  const turn = Math.abs(angleOut - angleIn);
  if (turn === 0) return null;
  const tangentM = radiusM * Math.tan(turn / 2);
  const externalM = tangentM * Math.tan(turn / 4);
  // The bisector u₂ − u₁, normalised in closed form: subtracting near-equal vectors loses digits.
  const meanAngle = (angleIn + angleOut) / 2;
  const toCentreM = Math.sign(angleOut - angleIn) * (radiusM + externalM);
  return {
    shape: 'circle',
    radiusM,
    startM: pvi.chainage - tangentM * Math.cos(angleIn),
    endM: pvi.chainage + tangentM * Math.cos(angleOut),
    startElevationM: pvi.elevation - tangentM * Math.sin(angleIn),
    endElevationM: pvi.elevation + tangentM * Math.sin(angleOut),
    slopeIn,
    slopeOut,
    tangentM,
    lengthM: radiusM * turn,
    externalM,
    centreChainageM: pvi.chainage - toCentreM * Math.sin(meanAngle),
    centreElevationM: pvi.elevation + toCentreM * Math.cos(meanAngle),
  };
}

function parabolicCurve(
  pvi: Place,
  slopeIn: number,
  slopeOut: number,
  inM: number,
  outM: number,
): ParabolicCurve | null {
  if (slopeIn === slopeOut || inM <= 0 || outM <= 0) return null;
  const externalM = (Math.abs(slopeOut - slopeIn) * inM * outM) / (2 * (inM + outM));
  return {
    shape: 'parabola',
    radiusM: Math.min(inM, outM) ** 2 / (2 * externalM),
    startM: pvi.chainage - inM,
    endM: pvi.chainage + outM,
    startElevationM: pvi.elevation - slopeIn * inM,
    endElevationM: pvi.elevation + slopeOut * outM,
    slopeIn,
    slopeOut,
    tangentM: (inM + outM) / 2,
    lengthM: inM + outM,
    externalM,
    pviChainageM: pvi.chainage,
  };
}

/** The curve that a PVI carries between two slopes, if any. */
export function curveAt(pvi: Vertex, slopeIn: number, slopeOut: number): VerticalCurve | null {
  if (pvi.parabola) return parabolicCurve(pvi, slopeIn, slopeOut, pvi.parabola.lengthIn, pvi.parabola.lengthOut);
  return pvi.radius === null ? null : circularCurve(pvi, slopeIn, slopeOut, pvi.radius);
}

/** The level at a chainage between the curve's tangent points. */
export function curveLevelM(curve: VerticalCurve, chainageM: number): number {
  const up = curve.slopeOut > curve.slopeIn ? 1 : -1;
  if (curve.shape === 'circle') {
    const fromCentreM = chainageM - curve.centreChainageM;
    return curve.centreElevationM - up * Math.sqrt(curve.radiusM ** 2 - fromCentreM ** 2);
  }
  const beforePvi = chainageM <= curve.pviChainageM;
  const tangentPointM = beforePvi ? curve.startM : curve.endM;
  const alongM = chainageM - tangentPointM;
  const onTangentM = beforePvi
    ? curve.startElevationM + curve.slopeIn * alongM
    : curve.endElevationM + curve.slopeOut * alongM;
  return onTangentM + up * curve.externalM * (alongM / (curve.pviChainageM - tangentPointM)) ** 2;
}
