import { parseStation } from '../../profile/chainage-text';
import type { Notation, StationEquation } from '../../profile/stationing';
import { METRES_PER_FOOT, METRES_PER_US_FOOT } from '../../profile/units';
import { plainText } from '../table/numbers';
import type { Cell } from '../table/sheet';
import { splitSide } from './break-text';
import type { Column } from './columns';
import type { Shot } from './shot';
import { parseMiles, parsePlus } from './station-text';

/** A written station is rounded; a smaller change of its offset is no break. */
const LEAST_BREAK_M = 0.005;

/** The notation of a column that repeats, as they are written, the chainages given in metres beside it. */
export function writtenNotation(written: Column, metres: Column): Notation {
  const station = plainText(splitSide(String(written.cells.at(-1))).station);
  const plus = parsePlus(station);
  if (!Number.isNaN(parseMiles(station))) return { style: 'miles-chains', prefix: '' };
  if (!plus) return { style: station.endsWith('km') ? 'kilometres' : 'metres', prefix: '' };
  if (plus.digits > 2 || plus.prefix) return { style: 'km-plus', prefix: plus.prefix };
  const metresPerFoot = (metres.values.at(-1) ?? NaN) / (plus.sign * ((plus.blocks ?? 0) * 100 + plus.rest));
  const isUs = Math.abs(metresPerFoot - METRES_PER_US_FOOT) < (METRES_PER_US_FOOT - METRES_PER_FOOT) / 2;
  return { style: isUs ? 'us-feet-plus' : 'feet-plus', prefix: '' };
}

export function writtenStationM(cell: Cell, notation: Notation): number | undefined {
  return parseStation(plainText(splitSide(String(cell)).station), notation) ?? undefined;
}

/** The breaks between continuous chainages and their written stations, each put at the first point beyond it. */
export function equationsFromWritten(ascending: readonly Shot[]): StationEquation[] {
  const equations: StationEquation[] = [];
  let offsetM = 0;
  for (const { chainageM, writtenM } of ascending) {
    if (writtenM === undefined || Math.abs(writtenM - chainageM - offsetM) < LEAST_BREAK_M) continue;
    equations.push({ chainage: chainageM, ahead: writtenM });
    offsetM = writtenM - chainageM;
  }
  return equations;
}
