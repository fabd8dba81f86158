import { phrase } from '../../../profile/phrase';
import { nearestIndex } from '../../../profile/sorted';
import { formatFixed } from '../../../profile/units';
import { useWords } from '../../use-words';
import { crisp } from '../scene/columns';
import { placeApart, textWidth } from '../scene/labels';
import { BAND_HEIGHT, heightOf, LEVEL_BANDS } from '../scene/layout';
import { pointFacts } from '../scene/point-facts';
import type { Scene } from '../scene/scene';
import { roundChainagesM } from '../scene/station-ticks';
import { metresPerPixel } from '../scene/view-frame';

const TITLES = {
  design: phrase('Design m', '设计高程 m'),
  survey: phrase('Survey m', '实测高程 m'),
  lift: phrase('Lift cm', '抬落道 cm'),
};

/** The survey points nearest to round stations: measured figures, never interpolated ones. */
function pointsWithRoom(scene: Scene) {
  const { layout, shown, track, x, columns } = scene;
  const { chainagesM, elevationsM } = track.survey;
  const width = textWidth(formatFixed(elevationsM[columns.starts[0]], 3));
  const roundM = roundChainagesM(shown, track.stationing, (width + 12) * metresPerPixel(scene));
  const points = [...new Set(roundM.map((chainageM) => nearestIndex(chainagesM, chainageM)))]
    .map((index) => ({ index, x: x(chainagesM[index]), width }))
    .filter(({ x }) => x - width / 2 >= layout.left && x + width / 2 <= layout.width);
  return placeApart(points);
}

export function LevelBands({ scene }: { scene: Scene }) {
  const words = useWords();
  const { left, width, levelBands: row } = scene.layout;
  if (heightOf(row) === 0) return null;
  const { survey } = scene.track;
  const points = pointsWithRoom(scene);
  const baseline = (band: number) => row.top + (band + 1) * BAND_HEIGHT - 4;
  return (
    <g className="chart-band" data-testid="level-bands">
      <path className="chart-rule" d={`M0,${crisp(row.bottom)}H${width}`} />
      <path className="chart-tick" d={points.map(({ x }) => `M${crisp(x)},${row.top}v3`).join('')} />
      {LEVEL_BANDS.map((band, at) => (
        <text key={band} className="chart-band-title" x={left - 5} y={baseline(at)}>
          {words(TITLES[band])}
        </text>
      ))}
      {points.map(({ index, x }) => {
        const facts = scene.active && pointFacts(scene.active, survey, index);
        return (
          <g key={index} transform={`translate(${x})`} className={survey.ignored[index] ? 'chart-ignored' : undefined}>
            <text y={baseline(0)}>{facts?.level}</text>
            <text y={baseline(1)}>{formatFixed(survey.elevationsM[index], 3)}</text>
            <text y={baseline(2)} className={facts?.isViolation ? 'chart-violation' : 'chart-strong'}>
              {facts?.lift}
            </text>
          </g>
        );
      })}
    </g>
  );
}
