import { memo } from 'react';
import { formatChainage } from '../../../profile/chainage-text';
import { phrase } from '../../../profile/phrase';
import { useWords } from '../../use-words';
import { crisp } from '../scene/columns';
import { hasRoomAt, placeApart, textWidth } from '../scene/labels';
import type { Scene } from '../scene/scene';

export const StationAxis = memo(function StationAxis({ scene: { layout, ticksM, track, x } }: { scene: Scene }) {
  const words = useWords();
  const { left, axis } = layout;
  const ticks = ticksM.map((chainageM) => {
    const text = formatChainage(chainageM, track.stationing);
    return { x: x(chainageM), text, width: textWidth(text) };
  });
  const labels = placeApart(ticks.filter(({ x, width }) => hasRoomAt(layout, x, width)));
  const unit = track.stationing.notation.style === 'metres' ? ' m' : '';
  return (
    <g className="chart-stations">
      <path className="chart-tick" d={ticks.map(({ x }) => `M${crisp(x)},${axis.top}v4`).join('')} />
      <text className="chart-band-title" x={left - 5} y={axis.top + 15}>
        {words(phrase(`Chainage${unit}`, `里程${unit}`))}
      </text>
      {labels.map(({ x, text }) => (
        <text key={text} transform={`translate(${x})`} y={axis.top + 15}>
          {text}
        </text>
      ))}
    </g>
  );
});
