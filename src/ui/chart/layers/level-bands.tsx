import { phrase } from '../../../profile/phrase';
import { useWords } from '../../use-words';
import { bandFigures } from '../scene/band-figures';
import { crisp } from '../scene/columns';
import { BAND_HEIGHT, heightOf, LEVEL_BANDS } from '../scene/layout';
import type { Scene } from '../scene/scene';

const TITLES = {
  design: phrase('Design m', '设计高程 m'),
  survey: phrase('Survey m', '实测高程 m'),
  lift: phrase('Lift cm', '抬落道 cm'),
};

/** Figures between survey points are in italics, and those of an ignored point are struck through. */
export function LevelBands({ scene }: { scene: Scene }) {
  const words = useWords();
  const { left, width, levelBands: row } = scene.layout;
  if (heightOf(row) === 0) return null;
  const figures = bandFigures(scene);
  const baseline = (band: number) => row.top + (band + 1) * BAND_HEIGHT - 4;
  return (
    <g className="chart-band" data-testid="level-bands">
      <path className="chart-rule" d={`M0,${crisp(row.bottom)}H${width}`} />
      <path className="chart-tick" d={figures.map(({ x }) => `M${crisp(x)},${row.top}v3`).join('')} />
      {LEVEL_BANDS.map((band, at) => (
        <text key={band} className="chart-band-title" x={left - 5} y={baseline(at)}>
          {words(TITLES[band])}
        </text>
      ))}
      {figures.map(({ chainageM, x, source, survey, design }) => (
        <text key={chainageM} transform={`translate(${x})`} className={`chart-${source}`}>
          <tspan x={0} y={baseline(0)}>
            {design?.level}
          </tspan>
          <tspan x={0} y={baseline(1)}>
            {survey}
          </tspan>
          <tspan x={0} y={baseline(2)} className={design?.isViolation ? 'chart-violation' : 'chart-strong'}>
            {design?.lift}
          </tspan>
        </text>
      ))}
    </g>
  );
}
