import { formatChainage } from '../../../profile/chainage-text';
import { levelAtM } from '../../../profile/geometry';
import { nearestIndex } from '../../../profile/sorted';
import { formatFixed, LENGTH_TOLERANCE_M } from '../../../profile/units';
import { formatSigned, hasRoomAt, placeApart, textWidth } from './labels';
import { type PointFacts, pointFacts, surveyedLevelM } from './point-facts';
import type { Scene } from './scene';

/** One column of the level bands. */
interface BandFigures {
  x: number;
  width: number;
  source: 'measured' | 'ignored' | 'interpolated';
  survey: string;
  design: PointFacts | null;
}

function atPoint({ track: { survey }, active, x }: Scene, index: number): BandFigures {
  const level = formatFixed(survey.elevationsM[index], 3);
  return {
    x: x(survey.chainagesM[index]),
    width: textWidth(level),
    source: survey.ignored[index] ? 'ignored' : 'measured',
    survey: level,
    design: active && pointFacts(active, survey, index),
  };
}

function atChainage(scene: Scene, chainageM: number): BandFigures[] {
  const { survey } = scene.track;
  const index = nearestIndex(survey.chainagesM, chainageM);
  if (Math.abs(survey.chainagesM[index] - chainageM) <= LENGTH_TOLERANCE_M) return [atPoint(scene, index)];
  const surveyedM = surveyedLevelM(survey, chainageM);
  if (Number.isNaN(surveyedM)) return [];
  const geometry = scene.active?.geometry;
  const isCovered =
    geometry && chainageM >= geometry.chainagesM[0] && chainageM <= geometry.chainagesM[geometry.slopes.length];
  const designM = isCovered ? levelAtM(geometry, chainageM) : null;
  const level = formatFixed(surveyedM, 3);
  const design =
    designM === null
      ? null
      : { level: formatFixed(designM, 3), lift: formatSigned((designM - surveyedM) * 100, 1), isViolation: false };
  return [{ x: scene.x(chainageM), width: textWidth(level), source: 'interpolated', survey: level, design }];
}

/** At the survey points once they are far enough apart; until then, at the axis's round stations. */
export function bandFigures(scene: Scene): BandFigures[] {
  const { layout, columns, ticksM, track } = scene;
  const points = columns.starts.slice(0, -1);
  const isSparse = (points.length - 3) * (atPoint(scene, points[0]).width + 6) < layout.right - layout.left;
  const hasLabel = (chainageM: number) =>
    hasRoomAt(layout, scene.x(chainageM), textWidth(formatChainage(chainageM, track.stationing)));
  const figures = isSparse
    ? points.map((index) => atPoint(scene, index))
    : ticksM.filter(hasLabel).flatMap((chainageM) => atChainage(scene, chainageM));
  return placeApart(figures.filter(({ x, width }) => hasRoomAt(layout, x, width)));
}
