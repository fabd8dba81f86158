import { excerpt } from '../table/sheet';
import type { IfcModel } from './ifc-model';
import { enumerationOf, numberOf, type StepEntity, textOf } from './step-file';

/** What an `IfcReferent` says about stationing, in metres. */
export interface Referent {
  name: string;
  /** Along the alignment; undefined where it is placed in some other way. */
  distanceM: number | undefined;
  stationM: number | undefined;
  incomingM: number | undefined;
  /** The drafts' `RestartDistance` states a break without giving the station behind it. */
  restarts: boolean;
  /** It locates something, such as a signal, and its station may be rounded. */
  isPosition: boolean;
  decreasing: boolean;
  /** The kilometre post in its name, and the metres after it: `KM13+` or `K12+700`. */
  named: { postM: number; plusM: number } | undefined;
}

const POST_NAME = /^(?:(?:km|pk)\s*(\d+)|[a-z]{0,2}k\s*(\d+)(?=\s*\+))\s*(?:\+\s*(\d+(?:\.\d+)?)?)?$/i;

function distanceAlong({ file }: IfcModel, referent: StepEntity): number | undefined {
  const placement = file.follow(referent.attributes[5]);
  if (placement?.type !== 'IFCLINEARPLACEMENT') return undefined;
  const point = file.follow(file.follow(placement.attributes[1])?.attributes[0]);
  return numberOf(point?.attributes[0]);
}

function readReferent(model: IfcModel, referent: StepEntity): Referent {
  const inMetres = (length: number | undefined) => length && length * (model.metresPerUnit ?? 1);
  const properties = model.propertiesOf(referent, 'Pset_Stationing');
  const restart = numberOf(referent.attributes[8]);
  const name = excerpt(textOf(referent.attributes[2]).trim()) || `#${referent.id}`;
  const post = POST_NAME.exec(name);
  return {
    name,
    distanceM: inMetres(distanceAlong(model, referent)),
    stationM: inMetres(numberOf(properties.get('Station')) ?? restart),
    incomingM: inMetres(numberOf(properties.get('IncomingStation'))),
    restarts: restart !== undefined,
    isPosition: enumerationOf(referent.attributes[7]) === 'POSITION',
    decreasing: enumerationOf(properties.get('HasIncreasingStation')) === 'F',
    named: post ? { postM: 1000 * Number(post[1] ?? post[2]), plusM: Number(post[3] ?? 0) } : undefined,
  };
}

/** The referents of `holders` that give a station, in file order. */
export function readReferents(model: IfcModel, holders: readonly StepEntity[]): Referent[] {
  return holders
    .flatMap((holder) => model.partsOf(holder, 'IFCREFERENT'))
    .map((referent) => readReferent(model, referent))
    .filter(({ stationM, incomingM }) => stationM !== undefined || incomingM !== undefined);
}
