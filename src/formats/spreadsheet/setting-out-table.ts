import { type Geometry, levelsAtM } from '../../profile/geometry';
import { InputError } from '../../profile/input-error';
import { composePhrase, type Phrase, phrase } from '../../profile/phrase';
import { firstAtLeast } from '../../profile/sorted';
import { type StationEquation, stationAt } from '../../profile/stationing';
import type { Stretch, Survey } from '../../profile/survey';
import { LENGTH_TOLERANCE_M } from '../../profile/units';
import { assess } from '../../project/assess';
import type { Track } from '../../project/project';
import { DEFAULT_INTERVAL_M, type ExportOptions, exportedDesignOf } from '../export/export-job';
import { DESIGN_LEVEL_HEADING, LIFT_HEADING } from './lift-table';
import { chainageColumns, figure, type Table } from './table';

const MOST_PEGS = 1_000_000;

interface Peg {
  chainageM: number;
  name?: Phrase;
}

function requireUsableInterval(intervalM: number, { from, to }: Stretch): void {
  const leastM = Math.max(Math.ceil((to - from) / MOST_PEGS / 0.01) * 0.01, 0.01);
  if (Number.isFinite(intervalM) && intervalM >= leastM) return;
  throw new InputError(
    phrase(
      `The setting-out interval must be at least ${leastM.toFixed(2)} m on this track, not ${intervalM} m.`,
      `本股道的放样间距至少为 ${leastM.toFixed(2)} m，现为 ${intervalM} m。`,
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

function namedPegs({ vertices, curves }: Geometry, equations: readonly StationEquation[]): Peg[] {
  const pvis = vertices.slice(1, -1).map(({ chainage }, index) => ({
    chainageM: chainage,
    name: phrase(`PVI ${index + 1}`, `变坡点 ${index + 1}`),
  }));
  const tangentPoints = curves
    .filter((curve) => curve !== null)
    .flatMap(({ startM, endM }) => [
      { chainageM: startM, name: phrase('Curve start', '竖曲线起点') },
      { chainageM: endM, name: phrase('Curve end', '竖曲线终点') },
    ]);
  return [
    { chainageM: vertices[0].chainage, name: phrase('Start', '起点') },
    ...pvis,
    ...tangentPoints,
    ...equations.map(({ chainage }) => ({ chainageM: chainage, name: phrase('Station equation', '断链') })),
    { chainageM: vertices[vertices.length - 1].chainage, name: phrase('End', '终点') },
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

/** Straight between the points that count; NaN beyond them. */
function existingLevels({ chainagesM, elevationsM, ignored }: Survey): (chainageM: number) => number {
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

/** Design levels at a regular interval and at every end, PVI, tangent point and station equation. */
export function settingOutTable(track: Track, { intervalM = DEFAULT_INTERVAL_M }: ExportOptions): Table {
  const { geometry } = assess(exportedDesignOf(track).vertices, track);
  const { equations } = track.stationing;
  const extent = { from: geometry.chainagesM[0], to: geometry.chainagesM[geometry.slopes.length] };
  requireUsableInterval(intervalM, extent);
  const pegs = mergePegs(
    roundPegs(extent, equations, intervalM).concat(
      namedPegs(geometry, equations).filter(({ chainageM }) => chainageM >= extent.from && chainageM <= extent.to),
    ),
  );
  const chainagesM = pegs.map(({ chainageM }) => chainageM);
  const designM = levelsAtM(geometry, chainagesM);
  const existingM = chainagesM.map(existingLevels(track.survey));
  return {
    rowCount: pegs.length,
    columns: [
      ...chainageColumns(track.stationing, (row) => chainagesM[row]),
      { heading: DESIGN_LEVEL_HEADING, cell: (row) => figure(designM[row], 3) },
      {
        heading: phrase('Existing level, interpolated (m)', '既有轨面高程，内插 (m)'),
        cell: (row) => figure(existingM[row], 3),
      },
      { heading: LIFT_HEADING, cell: (row) => figure((designM[row] - existingM[row]) * 100, 1) },
      { heading: phrase('Point', '点名'), cell: (row) => pegs[row].name ?? null },
    ],
  };
}
