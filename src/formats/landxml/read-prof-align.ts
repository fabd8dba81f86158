import { slopeBetween, type Vertex } from '../../profile/design';
import { atPlace, InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { finishVertices, symmetricParabola } from '../design/finish-vertices';
import { type FileRounding, roundingOfM } from '../design/rounding';
import type { ImportedDesign } from '../imported';
import { numberPairs, optionalNumber, requiredNumber } from './numbers';
import type { AlignmentFrame } from './read-alignment';
import { descendantsNamed, type XmlElement } from './xml';

const VERTEX_ELEMENTS = ['PVI', 'CircCurve', 'ParaCurve', 'UnsymParaCurve'];

/** Tools disagree about a circle's `length` and the sign of its radius, so only the radius's size counts. */
function curveOf(element: XmlElement, metresPerUnit: number): Pick<Vertex, 'radius' | 'parabola'> {
  const lengthM = (key: string) => requiredNumber(element, key) * metresPerUnit;
  if (element.name === 'PVI') return { radius: null };
  if (element.name === 'CircCurve') {
    return { radius: Math.abs(optionalNumber(element, 'radius') ?? 0) * metresPerUnit || null };
  }
  const parabola =
    element.name === 'ParaCurve'
      ? symmetricParabola(lengthM('length'))
      : { lengthIn: lengthM('lengthIn'), lengthOut: lengthM('lengthOut') };
  return parabola.lengthIn === 0 || parabola.lengthOut === 0 ? { radius: null } : { radius: null, parabola };
}

function vertexOf(element: XmlElement, metresPerUnit: number): Vertex {
  const numbers = numberPairs(element);
  if (numbers.length !== 2) {
    throw new InputError(
      phrase(`${element.name} must hold one station and one level.`, `${element.name} 须包含一个里程和一个高程。`),
    );
  }
  const [chainage, elevation] = numbers.map((value) => value * metresPerUnit);
  return { chainage, elevation, ...curveOf(element, metresPerUnit) };
}

/** For a `CircCurve` that has only its length, taken as the arc. */
function radiusFromLengthM(lengthM: number, [behind, pvi, ahead]: Vertex[]): number | null {
  const turn = Math.abs(Math.atan(slopeBetween(pvi, ahead)) - Math.atan(slopeBetween(behind, pvi)));
  return lengthM > 0 && turn > 0 ? lengthM / turn : null;
}

function roundingOf(vertices: readonly Vertex[]): FileRounding {
  return {
    levelM: roundingOfM(vertices.map(({ elevation }) => elevation)),
    lengthM: roundingOfM(vertices.map(({ chainage }) => chainage)),
    slope: 0,
    statedSlopes: [],
    statedRadiiM: vertices.flatMap(({ radius }) => radius ?? []),
  };
}

/** Our own files carry their verdict. */
function isKnownIllegal(profile: XmlElement): boolean {
  return descendantsNamed(profile, 'Property').some(({ attributes }) => attributes.label === 'violation');
}

export function readProfAlign(profile: XmlElement, frame: AlignmentFrame): ImportedDesign {
  const { metresPerUnit, stationing, alignment } = frame;
  const elements = profile.children.filter(({ name }) => VERTEX_ELEMENTS.includes(name));
  const given = elements.map((element, index) => atPlace(`#${index + 1}`, () => vertexOf(element, metresPerUnit)));
  const rounding = isKnownIllegal(profile) ? {} : { rounding: roundingOf(given) };
  for (let index = 1; index < given.length - 1; index++) {
    if (elements[index].name !== 'CircCurve' || given[index].radius !== null) continue;
    const lengthM = requiredNumber(elements[index], 'length') * metresPerUnit;
    given[index].radius = radiusFromLengthM(lengthM, given.slice(index - 1, index + 2));
  }
  const { vertices, notes } = finishVertices(given, stationing);
  const name = profile.attributes.name || alignment.name;
  return { name, vertices, stationing, alignment, ...rounding, notes: [...frame.notes, ...notes] };
}
