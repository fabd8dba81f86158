import type { Geometry } from '../profile/geometry';
import { InputError } from '../profile/input-error';
import { composePhrase, type Phrase, phrase } from '../profile/phrase';
import { firstAtLeast } from '../profile/sorted';
import { type StationEquation, type Stationing, stationAt } from '../profile/stationing';
import type { Stretch, Survey } from '../profile/survey';
import { LENGTH_TOLERANCE_M } from '../profile/units';

const MOST_PEGS = 1_000_000;

/** A place at which the track gang is given figures. */
export interface Peg {
  chainageM: number;
  name?: Phrase;
}

/** The first PVI is 1 wherever PVIs are numbered. */
export function vertexName(index: number, vertexCount: number): Phrase {
  if (index === 0) return phrase('Start', '起点');
  return index === vertexCount - 1 ? phrase('End', '终点') : phrase(`PVI ${index}`, `变坡点 ${index}`);
}

function requireUsableInterval(intervalM: number, { from, to }: Stretch): void {
  const leastM = Math.max(Math.ceil((to - from) / MOST_PEGS / 0.01) * 0.01, 0.01);
  if (Number.isFinite(intervalM) && intervalM >= leastM) return;
  throw new InputError(
    phrase(
      `The interval must be at least ${leastM.toFixed(2)} m on this track, not ${intervalM} m.`,
      `本股道的间距至少为 ${leastM.toFixed(2)} m，现为 ${intervalM} m。`,
    ),
  );
}

/** Pegs stand at round written chainages, so the count starts afresh after each station equation. */
function roundPegs({ from, to }: Stretch, equations: readonly StationEquation[], intervalM: number): Peg[] {
  const edgesM = [from, ...equations.map(({ chainage }) => chainage).filter((atM) => atM > from && atM < to), to];
  const pegs: Peg[] = [];
  for (let part = 0; part < edgesM.length - 1; part++) {
    const { stationM } = stationAt(edgesM[part], equations);
    const offsetM = stationM - edgesM[part];
    for (let count = Math.ceil(stationM / intervalM); count * intervalM - offsetM < edgesM[part + 1]; count++) {
      pegs.push({ chainageM: count * intervalM - offsetM });
    }
  }
  return pegs;
}

/** Both ends, each PVI and each tangent point. */
export function designPegs({ vertices, curves }: Geometry): Peg[] {
  return [
    ...vertices.map(({ chainage }, index) => ({ chainageM: chainage, name: vertexName(index, vertices.length) })),
    ...curves
      .filter((curve) => curve !== null)
      .flatMap(({ startM, endM }) => [
        { chainageM: startM, name: phrase('Curve start', '竖曲线起点') },
        { chainageM: endM, name: phrase('Curve end', '竖曲线终点') },
      ]),
  ];
}

/** Pegs in order, those at one place made one. */
function mergePegs(pegs: Peg[]): Peg[] {
  const merged: Peg[] = [];
  for (const peg of pegs.sort((a, b) => a.chainageM - b.chainageM)) {
    const last = merged.at(-1);
    if (!last || peg.chainageM - last.chainageM >= LENGTH_TOLERANCE_M) merged.push(peg);
    else if (peg.name) {
      const names = last.name ? [last.name, peg.name] : [peg.name];
      const name = composePhrase((language) => names.map((words) => words[language]).join(' / '));
      merged[merged.length - 1] = { chainageM: peg.chainageM, name };
    }
  }
  return merged;
}

/** The pegs on a stretch: at a regular interval, at each station equation and at the named places. */
export function pegsOn(stretch: Stretch, { equations }: Stationing, intervalM: number, named: readonly Peg[]): Peg[] {
  requireUsableInterval(intervalM, stretch);
  const breaks = equations.map(({ chainage }) => ({ chainageM: chainage, name: phrase('Station equation', '断链') }));
  const inside = [...named, ...breaks].filter(({ chainageM }) => chainageM >= stretch.from && chainageM <= stretch.to);
  return mergePegs(roundPegs(stretch, equations, intervalM).concat(inside));
}

/** The existing level at any chainage: straight between the points that count, and NaN beyond them. */
export function existingLevels({ chainagesM, elevationsM, ignored }: Survey): (chainageM: number) => number {
  const placesM = chainagesM.filter((_, index) => !ignored[index]);
  const levelsM = elevationsM.filter((_, index) => !ignored[index]);
  return (chainageM) => {
    const ahead = firstAtLeast(placesM, chainageM - LENGTH_TOLERANCE_M);
    if (placesM[ahead] - chainageM <= LENGTH_TOLERANCE_M) return levelsM[ahead];
    if (ahead === 0 || ahead === placesM.length) return NaN;
    const share = (chainageM - placesM[ahead - 1]) / (placesM[ahead] - placesM[ahead - 1]);
    return levelsM[ahead - 1] + share * (levelsM[ahead] - levelsM[ahead - 1]);
  };
}
