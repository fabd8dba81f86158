import type { Vertex } from '../../profile/design';
import { geometryOf, levelsAtM } from '../../profile/geometry';
import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { surveyFromColumns } from '../../profile/survey';
import { formatTrimmed } from '../../profile/units';
import type { ImportedDesign } from '../imported';
import { recoverVertices } from './levels/recover-vertices';
import { bandAround, settleInto } from './levels/settle';
import type { Levels } from './levels/straights';
import { roundingOfM } from './rounding';

const UNROUNDED_M = 1e-6;
/** Departing from the levels by their rounding is worth it only for far fewer vertices than points. */
const LEAST_POINTS_PER_VERTEX = 3;

function givenLevels(chainagesM: ArrayLike<number>, levelsM: ArrayLike<number>): Levels {
  const rows = Array.from(chainagesM, (_, row) => row).filter((row) => !Number.isNaN(levelsM[row]));
  if (rows.length < 2) {
    throw new InputError(phrase('A design needs at least 2 levels.', '设计至少需要 2 个高程。'));
  }
  const points = surveyFromColumns(
    rows.map((row) => chainagesM[row]),
    rows.map((row) => levelsM[row]),
  );
  const roundingM = roundingOfM(points.elevationsM) || UNROUNDED_M;
  return { chainagesM: points.chainagesM, levelsM: points.elevationsM, roundingM };
}

function describeRecovery({ chainagesM, levelsM }: Levels, vertices: Vertex[], loose: number): Phrase[] {
  const apartM = levelsAtM(geometryOf(vertices), chainagesM).reduce(
    (mostM, levelM, index) => Math.max(mostM, Math.abs(levelM - levelsM[index])),
    0,
  );
  const [count, pvis] = [chainagesM.length, vertices.length - 2 - loose];
  const curves = vertices.filter(({ radius }) => radius !== null).length;
  const millimetres = formatTrimmed(Math.max(apartM * 1000, 0.01), 2);
  const recovered = phrase(
    `The design was recovered from ${count} levels and keeps within ${millimetres} mm of them (PVIs: ${pvis}, curves: ${curves}). Where the levels cannot show a curve's radius, it is taken to meet the rules.`,
    `设计由 ${count} 个高程反求，与其相差不超过 ${millimetres} mm（变坡点 ${pvis} 个，竖曲线 ${curves} 条）。高程不足以确定竖曲线半径之处，按满足规则取值。`,
  );
  const joined = phrase(
    `Levels that lie on no clear grade or curve are taken as PVIs and joined by straight lines (${loose} of ${count}). If they are not PVIs, violations of grade length and curves there are not real.`,
    `不在明确坡段或竖曲线上的高程按变坡点以直线相连（${count} 个中有 ${loose} 个）。若它们并非变坡点，这些位置的坡段长度和竖曲线超限并不属实。`,
  );
  if (loose === 0) return [recovered];
  return vertices.length === count && pvis === 0 ? [joined] : [recovered, joined];
}

/**
 * The design behind a column of levels at ascending chainages, NaN where a row has none. It passes
 * through every level, to the column's own rounding.
 */
export function designFromLevels(
  chainagesM: ArrayLike<number>,
  levelsM: ArrayLike<number>,
  name: string,
): ImportedDesign {
  const levels = givenLevels(chainagesM, levelsM);
  const rounded = recoverVertices(levels);
  const showsGrades = rounded.vertices.length * LEAST_POINTS_PER_VERTEX <= levels.chainagesM.length;
  const { vertices, loose } =
    showsGrades || levels.roundingM === UNROUNDED_M ? rounded : recoverVertices({ ...levels, roundingM: UNROUNDED_M });
  const settled = settleInto(bandAround(levels.chainagesM, levels.levelsM, levels.roundingM), vertices);
  return { name, vertices: settled, levels, notes: describeRecovery(levels, settled, loose) };
}
