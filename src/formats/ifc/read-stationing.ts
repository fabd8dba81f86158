import { type Phrase, phrase } from '../../profile/phrase';
import { type StationEquation, stationAt } from '../../profile/stationing';
import { formatTrimmed } from '../../profile/units';
import { DECREASING_STATIONS_NOTE } from '../design/decreasing-stations';
import { checkCount } from '../limits';
import type { IfcModel } from './ifc-model';
import { type Referent, readReferents } from './read-referents';
import { type Assumption, describeAssumptions } from './stationing-notes';
import { numberOf, type StepEntity } from './step-file';

/** Stations and distances that are each rounded to the centimetre can disagree by this much. */
const ROUNDING_M = 0.02;
const LEAST_BREAK_M = 1e-6;
const KILOMETRE_M = 1000;

const NO_START_STATION = phrase(
  'The file states no start station, so chainage is the distance along the alignment, from 0.',
  '文件未注明起点里程，里程按自 0 起的沿线距离计。',
);

interface StationingReading {
  startM: number;
  equations: StationEquation[];
  notes: Phrase[];
}

/** The stations behind and ahead of a referent, counted from the line's origin. */
type AbsoluteStations = Pick<Referent, 'stationM' | 'incomingM'> & { wasRelative: boolean };

const nearestKilometreM = (lengthM: number) => KILOMETRE_M * Math.round(lengthM / KILOMETRE_M);

/**
 * A relative station counts from the referent's own post, and is 0 where omitted; a relative incoming station
 * counts from the post before. `runningM` is the station that the stretch behind has reached, if that is known.
 */
function absoluteStations({ stationM, incomingM, named }: Referent, runningM: number | undefined): AbsoluteStations {
  const postBehindM = incomingM === undefined || runningM === undefined ? undefined : runningM - incomingM;
  const lastPostM = postBehindM === undefined ? 0 : nearestKilometreM(postBehindM);
  const followsPost = lastPostM > 0 && Math.abs(lastPostM - (postBehindM ?? 0)) <= ROUNDING_M;
  const isNamedRelative = named !== undefined && named.postM > 0 && Math.abs((stationM ?? 0) - named.plusM) < 1;
  if (!isNamedRelative && !(followsPost && !stationM)) return { stationM, incomingM, wasRelative: false };
  const postM = isNamedRelative ? named.postM : lastPostM + KILOMETRE_M;
  const countedFromM = postBehindM === undefined ? postM - KILOMETRE_M : lastPostM;
  return {
    stationM: postM + (stationM ?? 0),
    incomingM: incomingM === undefined ? undefined : countedFromM + incomingM,
    wasRelative: true,
  };
}

/** The referent at the start, else one that has no place, else the first along; a signal or the like comes last. */
function startReferent(ascending: readonly Referent[]): Referent {
  const rank = ({ distanceM, isPosition }: Referent) =>
    distanceM !== undefined && Math.abs(distanceM) < LEAST_BREAK_M
      ? Number(isPosition)
      : 2 + 2 * Number(isPosition) + Number(distanceM !== undefined);
  const firstBreak = ascending.findIndex((one) => one.distanceM && (one.incomingM !== undefined || one.restarts));
  const candidates = firstBreak < 0 ? ascending : ascending.slice(0, firstBreak + 1);
  return candidates.reduce((best, referent) => (rank(referent) < rank(best) ? referent : best));
}

function readStart(referent: Referent, made: [Assumption, string][]): number {
  const { distanceM = 0, name } = referent;
  const { stationM, incomingM, wasRelative } = absoluteStations(referent, undefined);
  const isAtStart = distanceM < LEAST_BREAK_M;
  if (wasRelative) made.push(['relative', name]);
  if (referent.distanceM === undefined) made.push(['unplacedStart', name]);
  if (!isAtStart) made.push(['laterStart', name]);
  return ((isAtStart ? (stationM ?? incomingM) : (incomingM ?? stationM)) ?? 0) - distanceM;
}

function readFromReferents(referents: readonly Referent[]): StationingReading {
  const ascending = [...referents].sort((a, b) => (a.distanceM ?? 0) - (b.distanceM ?? 0));
  const made: [Assumption, string][] = [];
  const first = startReferent(ascending);
  const startM = readStart(first, made);
  const equations: StationEquation[] = [];
  for (const referent of ascending) {
    const { distanceM, name, restarts } = referent;
    if (referent === first && (distanceM ?? 0) < LEAST_BREAK_M) continue;
    const chainage = startM + (distanceM ?? 0);
    const runningM = stationAt(chainage, equations).stationM;
    const { stationM, incomingM, wasRelative } = absoluteStations(referent, runningM);
    if (distanceM === undefined || stationM === undefined) {
      if (incomingM !== undefined || restarts) made.push(['unplaced', name]);
      continue;
    }
    if (wasRelative && referent !== first) made.push(['relative', name]);
    const jumpM = Math.abs(stationM - runningM);
    if (jumpM < LEAST_BREAK_M) continue;
    if (incomingM === undefined && !restarts) {
      if (jumpM > ROUNDING_M) made.push(['undeclared', name]);
      continue;
    }
    const backM = incomingM ?? runningM;
    if (Math.abs(backM - runningM) > ROUNDING_M) made.push(['contradictory', name]);
    if (Math.abs(stationM - backM) < LEAST_BREAK_M) continue;
    if (equations.at(-1)?.chainage === chainage) equations.pop();
    equations.push({ chainage, ahead: stationM });
    checkCount('equations', equations.length);
  }
  return { startM, equations, notes: describeAssumptions(made) };
}

/** The start station and the equations of an alignment, which may be part of another. */
export function readStationing(
  model: IfcModel,
  alignments: readonly StepEntity[],
  horizontal: StepEntity | undefined,
): StationingReading {
  const referents = readReferents(model, horizontal ? [...alignments, horizontal] : alignments);
  if (referents.some(({ decreasing }) => decreasing)) {
    return { startM: 0, equations: [], notes: [DECREASING_STATIONS_NOTE] };
  }
  // Only the drafts of IFC 4.3 have this attribute.
  const draftStartM = (numberOf(horizontal?.attributes[7]) ?? 0) * (model.metresPerUnit ?? 1);
  const start = formatTrimmed(draftStartM, 3);
  if (referents.length === 0) {
    const fromDraft = phrase(
      `The start station, ${start}, is the horizontal alignment's StartDistAlong; the profile's distances count from there.`,
      `起点里程 ${start} 取自平面线形的 StartDistAlong，纵断面的距离自该处起算。`,
    );
    return { startM: draftStartM, equations: [], notes: [draftStartM ? fromDraft : NO_START_STATION] };
  }
  const reading = readFromReferents(referents);
  if (!draftStartM || Math.abs(draftStartM - reading.startM) <= ROUNDING_M) return reading;
  const overruled = phrase(
    `The referents give the start station; the horizontal alignment's StartDistAlong, ${start}, is not used.`,
    `起点里程以里程标为准，未采用平面线形的 StartDistAlong（${start}）。`,
  );
  return { ...reading, notes: [...reading.notes, overruled] };
}
