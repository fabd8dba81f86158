import { memo } from 'react';
import { phrase } from '../../../profile/phrase';
import { useWords } from '../../use-words';
import { crisp } from '../scene/columns';
import { bandBaseline, heightOf, type Layout, LEVEL_BANDS } from '../scene/layout';

const TITLES = {
  design: phrase('Design m', '设计高程 m'),
  survey: phrase('Survey m', '实测高程 m'),
  lift: phrase('Lift cm', '抬落道 cm'),
};

/** The bands' titles. The canvas has their figures. */
export const LevelBands = memo(function LevelBands({ layout }: { layout: Layout }) {
  const words = useWords();
  const { left, width, levelBands: row } = layout;
  if (heightOf(row) === 0) return null;
  return (
    <g className="chart-band">
      <path className="chart-rule" d={`M0,${crisp(row.bottom)}H${width}`} />
      {LEVEL_BANDS.map((band, at) => (
        <text key={band} className="chart-band-title" x={left - 5} y={bandBaseline(row, at)}>
          {words(TITLES[band])}
        </text>
      ))}
    </g>
  );
});
