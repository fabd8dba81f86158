import { memo } from 'react';
import { type Phrase, phrase } from '../../../profile/phrase';
import { formatFixed } from '../../../profile/units';
import { useWords } from '../../use-words';
import { crisp, type Scale } from '../scene/columns';
import { formatSigned } from '../scene/labels';
import { heightOf, type Row } from '../scene/layout';
import type { Scene } from '../scene/scene';
import { valueTicks } from '../scene/value-ticks';

interface Axis {
  title: Phrase;
  titleY: number;
  row: Row;
  scale: Scale;
  format: (value: number, decimals: number) => string;
}

/** A lower row has no room even for its title. */
const LEAST_ROW_PX = 16;

const plain = (value: number, decimals: number) => formatFixed(value, Math.max(decimals, 0)).replace('-', '−');
const inCm = (valueM: number, decimals: number) => formatSigned(valueM * 100, Math.max(decimals - 2, 0));

function axesOf({ layout, reference, level, gradient, lift }: Scene): Axis[] {
  const { zones, profile, gradients } = layout;
  const levels = reference
    ? { title: phrase('Offset cm', '高差 cm'), format: inCm }
    : { title: phrase('Level m', '高程 m'), format: plain };
  return [
    { ...levels, titleY: zones.top + 14, row: profile, scale: level },
    {
      title: phrase('Gradient ‰', '坡度 ‰'),
      format: plain,
      titleY: gradients.top + 14,
      row: gradients,
      scale: gradient,
    },
    {
      title: phrase('Lift cm', '抬落道 cm'),
      format: inCm,
      titleY: layout.lift.top + 14,
      row: layout.lift,
      scale: lift,
    },
  ].filter(({ row }) => heightOf(row) >= LEAST_ROW_PX);
}

/** The title and figures of each plot, in the gutter. */
export const ValueAxes = memo(function ValueAxes({ scene }: { scene: Scene }) {
  const words = useWords();
  const { left, width } = scene.layout;
  return axesOf(scene).map(({ title, titleY, row, scale, format }) => {
    const { values, decimals } = valueTicks(scale, row);
    const clear = values.filter((value) => scale(value) > titleY + 9 && scale(value) < row.bottom - 5);
    return (
      <g key={title.en} className="chart-gutter">
        <path className="chart-rule" d={`M0,${crisp(row.bottom)}H${width}`} />
        <text className="chart-title" x={left - 5} y={titleY}>
          {words(title)}
        </text>
        {clear.map((value) => (
          <text key={value} x={left - 5} transform={`translate(0,${Math.round(scale(value)) + 4})`}>
            {format(value, decimals)}
          </text>
        ))}
      </g>
    );
  });
});
