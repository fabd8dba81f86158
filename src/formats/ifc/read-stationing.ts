import type { Phrase } from '../../profile/phrase';
import { type StationEquation, stationAt } from '../../profile/stationing';
import { DECREASING_STATIONS_NOTE } from '../design/decreasing-stations';
import { checkCount } from '../limits';
import type { IfcModel } from './ifc-model';
import { enumerationOf, numberOf, type StepEntity } from './step-file';

/** A marker that is off by less than this has a rounded station; it is not an equation. */
const LEAST_UNDECLARED_BREAK_M = 0.01;
const LEAST_DECLARED_BREAK_M = 1e-6;

interface Marker {
  distanceM: number;
  stationM: number;
  incomingM: number | undefined;
  decreasing: boolean;
}

function distanceAlong({ file }: IfcModel, referent: StepEntity): number | undefined {
  const placement = file.follow(referent.attributes[5]);
  if (placement?.type !== 'IFCLINEARPLACEMENT') return undefined;
  const point = file.follow(file.follow(placement.attributes[1])?.attributes[0]);
  return numberOf(point?.attributes[0]);
}

function markersOf(model: IfcModel, holders: readonly StepEntity[]): Marker[] {
  const metresPerUnit = model.metresPerUnit ?? 1;
  const markers: Marker[] = [];
  for (const referent of holders.flatMap((holder) => model.partsOf(holder, 'IFCREFERENT'))) {
    const properties = model.propertiesOf(referent, 'Pset_Stationing');
    const [station, incoming] = ['Station', 'IncomingStation'].map((name) => numberOf(properties.get(name)));
    // The first referent gives the start station even where it has no place along the curve.
    const distance = distanceAlong(model, referent) ?? (markers.length === 0 ? 0 : undefined);
    if (station === undefined || distance === undefined) continue;
    markers.push({
      distanceM: distance * metresPerUnit,
      stationM: station * metresPerUnit,
      incomingM: incoming === undefined ? undefined : incoming * metresPerUnit,
      decreasing: enumerationOf(properties.get('HasIncreasingStation')) === 'F',
    });
  }
  return markers.sort((a, b) => a.distanceM - b.distanceM);
}

/** The start station and the equations, from the referents of `holders`. Without any, chainage is distance along. */
export function readStationing(
  model: IfcModel,
  alignments: readonly StepEntity[],
  horizontal: StepEntity | undefined,
): { startM: number; equations: StationEquation[]; notes: Phrase[] } {
  const markers = markersOf(model, horizontal ? [...alignments, horizontal] : alignments);
  if (markers.length === 0) return { startM: 0, equations: [], notes: [] };
  if (markers.some(({ decreasing }) => decreasing)) {
    return { startM: 0, equations: [], notes: [DECREASING_STATIONS_NOTE] };
  }
  const [first] = markers;
  const startM = (first.distanceM > 0 ? (first.incomingM ?? first.stationM) : first.stationM) - first.distanceM;
  const equations: StationEquation[] = [];
  for (const { distanceM, stationM, incomingM } of markers) {
    const chainage = startM + distanceM;
    const jumpM = Math.abs(stationM - stationAt(chainage, equations).stationM);
    if (jumpM < (incomingM === undefined ? LEAST_UNDECLARED_BREAK_M : LEAST_DECLARED_BREAK_M)) continue;
    if (equations.at(-1)?.chainage === chainage) equations.pop();
    equations.push({ chainage, ahead: stationM });
    checkCount('equations', equations.length);
  }
  return { startM, equations, notes: [] };
}
