import { formatChainage } from '../../profile/chainage-text';
import type { Vertex } from '../../profile/design';
import { geometryOf, levelAtM } from '../../profile/geometry';
import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Stationing } from '../../profile/stationing';
import { formatTrimmed, LENGTH_TOLERANCE_M } from '../../profile/units';
import { excerpt } from '../table/sheet';
import { finishVertices, symmetricParabola } from './finish-vertices';
import type { FileRounding } from './rounding';
import {
  circleRadiusM,
  LARGEST_GAP_M,
  levelsOnStatedSlopes,
  radiusNotes,
  roundingOfSegments,
  type SegmentVertex,
  SLOPE_ROUNDING,
} from './segment-rounding';
import {
  SEGMENT_TYPES,
  type Segment,
  SHORTEST_SEGMENT_M,
  segmentEndElevationM,
  segmentEndM,
  toIntersectionM,
} from './segments';

/** A kink beside a curve that moves it by less than this is rounding, not a PVI. */
const LEAST_KINK_M = 2e-5;
const NOTABLE_DEPARTURE_M = 0.001;

export function shapeOfSegmentType(type: string): Segment['shape'] {
  const shapes = Object.keys(SEGMENT_TYPES) as Segment['shape'][];
  const shape = shapes.find((known) => SEGMENT_TYPES[known] === type.replace(/[\s._]/g, '').toUpperCase());
  if (shape) return shape;
  const known = Object.values(SEGMENT_TYPES).join(', ');
  const found = excerpt(type);
  throw new InputError(
    phrase(
      `a segment of type "${found}" cannot be read; use ${known}.`,
      `无法读取“${found}”类型的线段，应为 ${known}。`,
    ),
  );
}

/** In order along the track, without closing segments and the slivers that tools put between curves. */
function usableSegments(given: readonly Segment[]): Segment[] {
  return given
    .filter(({ lengthM }) => lengthM >= SHORTEST_SEGMENT_M)
    .map((segment): Segment => {
      const straight = segment.shape === 'line' || segment.slopeIn === segment.slopeOut;
      return straight ? { ...segment, shape: 'line', slopeOut: segment.slopeIn } : segment;
    })
    .sort((a, b) => a.startM + a.lengthM / 2 - (b.startM + b.lengthM / 2))
    .filter(
      ({ shape, lengthM }, index, all) =>
        shape !== 'line' || lengthM >= LENGTH_TOLERANCE_M || index === 0 || index === all.length - 1,
    );
}

function requireJoined(behind: Segment, ahead: Segment, stationing?: Stationing): void {
  const gapM = ahead.startM - segmentEndM(behind);
  const riseM = ahead.startElevationM - segmentEndElevationM(behind);
  const stepM = Math.min(...[behind.slopeOut, ahead.slopeIn].map((slope) => Math.abs(riseM - slope * gapM)));
  // A curve may overlap its neighbour: that is a fault of the design, for the checker to report.
  const apartM = behind.shape === 'line' && ahead.shape === 'line' ? Math.abs(gapM) : gapM;
  if (apartM <= LARGEST_GAP_M && stepM <= LARGEST_GAP_M + SLOPE_ROUNDING * behind.lengthM) return;
  const place = formatChainage(ahead.startM, stationing);
  const [along, up] = [gapM, riseM].map((lengthM) => formatTrimmed(lengthM, 3));
  throw new InputError(
    phrase(
      `the segment at ${place} does not join the one before: it starts ${along} m along and ${up} m up from that one's end.`,
      `${place} 处的线段与前一段不相接：其起点距前一段终点水平 ${along} m、竖向 ${up} m。`,
    ),
  );
}

const startOf = ({ startM, startElevationM }: Segment): Vertex => ({
  chainage: startM,
  elevation: startElevationM,
  radius: null,
});

const endOf = (segment: Segment): Vertex => ({
  chainage: segmentEndM(segment),
  elevation: segmentEndElevationM(segment),
  radius: null,
});

/** The PVI without a curve where two segments meet, if there is one. */
function joinOf(behind: Segment, ahead: Segment): Vertex[] {
  const curves = [behind, ahead].filter(({ shape }) => shape !== 'line');
  const reachM = Math.max(0, ...curves.map(({ lengthM }) => lengthM / 2));
  if (curves.length > 0 && Math.abs(ahead.slopeIn - behind.slopeOut) * reachM < LEAST_KINK_M) return [];
  return [behind.shape === 'line' && ahead.shape !== 'line' ? endOf(behind) : startOf(ahead)];
}

function pviOf(curve: Segment, beforeM = toIntersectionM(curve)): Vertex {
  const place = { chainage: curve.startM + beforeM, elevation: curve.startElevationM + curve.slopeIn * beforeM };
  if (curve.shape === 'circle') return { ...place, radius: curve.radiusM };
  return { ...place, radius: null, parabola: symmetricParabola(curve.lengthM) };
}

/** Two unequal parabolas that meet under the point where their outer tangents do are one curve. */
function areUnsymmetricalParabola(first: Segment, second: Segment | undefined): second is Segment {
  if (first.shape !== 'parabola' || second?.shape !== 'parabola') return false;
  const [inM, outM] = [first.lengthM, second.lengthM];
  const middleSlope = (first.slopeIn * inM + second.slopeOut * outM) / (inM + outM);
  const misfit = Math.max(Math.abs(first.slopeOut - middleSlope), Math.abs(second.slopeIn - middleSlope));
  const touching = Math.abs(second.startM - segmentEndM(first)) < LENGTH_TOLERANCE_M;
  return touching && Math.abs(inM - outM) >= SHORTEST_SEGMENT_M && misfit * (inM + outM) < LEAST_KINK_M;
}

function verticesOf(segments: readonly Segment[]): SegmentVertex[] {
  const found: SegmentVertex[] = [{ vertex: startOf(segments[0]), slopeBehind: 0 }];
  for (let index = 0; index < segments.length; index++) {
    const [behind, segment, next] = [segments[index - 1], segments[index], segments.at(index + 1)];
    for (const vertex of behind ? joinOf(behind, segment) : []) found.push({ vertex, slopeBehind: behind.slopeOut });
    const slopeBehind = segment.slopeIn;
    if (areUnsymmetricalParabola(segment, next)) {
      const parabola = { lengthIn: segment.lengthM, lengthOut: next.lengthM };
      found.push({ vertex: { ...pviOf(segment, segment.lengthM), parabola }, slopeBehind });
      index++;
    } else if (segment.shape !== 'line') found.push({ vertex: pviOf(segment), slopeBehind, curve: segment });
  }
  const last = segments[segments.length - 1];
  return [...found, { vertex: endOf(last), slopeBehind: last.slopeOut }];
}

/** Segments state more than is needed, and where their numbers are rounded the most exact of them count. */
function reconcile(found: readonly SegmentVertex[], rounding: FileRounding) {
  const levelsM = levelsOnStatedSlopes(found, rounding);
  const levelled = found.map(({ vertex }, index) => ({ ...vertex, elevation: levelsM?.[index] ?? vertex.elevation }));
  const vertices = found.map(({ curve }, index) =>
    curve?.shape === 'circle'
      ? { ...levelled[index], radius: circleRadiusM(curve, levelled.slice(index - 1, index + 2), rounding) }
      : levelled[index],
  );
  return { vertices, rounding: levelsM ? { ...rounding, slope: 0 } : rounding };
}

function departureNotes(segments: readonly Segment[], vertices: Vertex[], stationing?: Stationing): Phrase[] {
  const geometry = geometryOf(vertices);
  const departureM = ({ startM, startElevationM }: Segment) => Math.abs(levelAtM(geometry, startM) - startElevationM);
  const worst = segments.reduce((most, segment) => (departureM(segment) > departureM(most) ? segment : most));
  if (departureM(worst) <= NOTABLE_DEPARTURE_M) return [];
  const [place, millimetres] = [formatChainage(worst.startM, stationing), formatTrimmed(departureM(worst) * 1000, 1)];
  return [
    phrase(
      `The segments do not join exactly. The design as read is up to ${millimetres} mm from their stated heights, at ${place}.`,
      `各线段未严格相接，读入的设计与其标注高程最多相差 ${millimetres} mm，位于 ${place}。`,
    ),
  ];
}

/** The PVIs of a chain of segments. Radius signs are not trusted: the gradients tell a sag from a crest. */
export function designFromSegments(
  given: readonly Segment[],
  stationing?: Stationing,
): { vertices: Vertex[]; rounding: FileRounding; notes: Phrase[] } {
  const backward = given.find(({ lengthM }) => lengthM < -LARGEST_GAP_M);
  if (backward) {
    const place = formatChainage(backward.startM, stationing);
    throw new InputError(phrase(`the segment at ${place} has a negative length.`, `${place} 处线段的长度为负。`));
  }
  const segments = usableSegments(given);
  if (segments.length === 0) throw new InputError(phrase('it has no segments.', '其中没有线段。'));
  for (let index = 1; index < segments.length; index++) requireJoined(segments[index - 1], segments[index], stationing);
  const { vertices: reconciled, rounding } = reconcile(verticesOf(segments), roundingOfSegments(segments));
  const { vertices } = finishVertices(reconciled, stationing);
  const notes = [...radiusNotes(segments, stationing), ...departureNotes(segments, vertices, stationing)];
  return { vertices, rounding, notes };
}
