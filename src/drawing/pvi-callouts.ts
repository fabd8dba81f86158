import { formatChainage, formatStation } from '../profile/chainage-text';
import { levelAtM } from '../profile/geometry';
import { phrase } from '../profile/phrase';
import { backStationM } from '../profile/stationing';
import { formatFixed, formatTrimmed } from '../profile/units';
import type { VerticalCurve } from '../profile/vertical-curve';
import { vertexName } from '../project/pegs';
import { type Callout, drawCallouts } from './callouts';
import { PENS } from './pens';
import { placeOf } from './profile-panel';
import { indicesOn, isOn, type Sheet, type Thinned, xOf } from './sheet';

const SLANT_MM = 4;

function curveFigures(curve: VerticalCurve, pviM: number): string[] {
  const [behind, ahead] = [pviM - curve.startM, curve.endM - pviM].map((lengthM) => formatFixed(lengthM, 3));
  const lopsided = curve.shape === 'parabola' && behind !== ahead;
  return [
    `R=${formatTrimmed(curve.radiusM, 1)}`,
    `T=${lopsided ? `${behind}/${ahead}` : formatFixed(curve.tangentM, 3)}`,
    `E=${formatFixed(curve.externalM, 3)}`,
  ];
}

function vertexCallout(sheet: Sheet, index: number): Callout {
  const { geometry } = sheet.assessment;
  const { chainage, elevation } = geometry.vertices[index];
  const curve = geometry.curves[index];
  const name = vertexName(index, geometry.vertices.length);
  const heading = curve?.shape === 'parabola' ? phrase(`${name.en}, parabola`, `${name.zh} 抛物线`) : name;
  const [x, tipY] = placeOf(sheet, chainage, levelAtM(geometry, chainage));
  return {
    pen: PENS.pvis,
    x,
    tipY,
    heading: heading[sheet.issue.language],
    figures: [
      formatChainage(chainage, sheet.track.stationing),
      `H=${formatFixed(elevation, 3)}`,
      ...(curve ? curveFigures(curve, chainage) : []),
    ],
    priority: curve ? 1 : 0,
  };
}

function equationCallouts(sheet: Sheet): Callout[] {
  const { equations, notation } = sheet.track.stationing;
  return equations.flatMap(({ chainage, ahead }, index) => {
    if (!isOn(sheet, chainage)) return [];
    const back = backStationM(equations, index);
    const length = `${formatTrimmed(Math.abs(back - ahead), 3)} m`;
    const [heading, amount] = [
      phrase('Station equation', '断链'),
      back > ahead ? phrase(`Overlap ${length}`, `长链 ${length}`) : phrase(`Gap ${length}`, `短链 ${length}`),
    ].map((words) => words[sheet.issue.language]);
    const figures = [formatStation(back, notation), `= ${formatStation(ahead, notation)}`, amount];
    return {
      pen: PENS.equations,
      x: xOf(sheet, chainage),
      tipY: sheet.layout.rows.profile.bottom,
      heading,
      figures,
      priority: 2,
    };
  });
}

/** The row above the profile: each vertex with its curve data, and the station equations. */
export function drawPviCallouts(sheet: Sheet): Thinned {
  const vertices = indicesOn(sheet, sheet.assessment.geometry.chainagesM).map((index) => vertexCallout(sheet, index));
  const row = sheet.layout.rows.callouts;
  return drawCallouts([...vertices, ...equationCallouts(sheet)], row, row.bottom - SLANT_MM);
}
