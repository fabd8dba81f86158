import { memo } from 'react';
import { formatChainage } from '../../../profile/chainage-text';
import { phrase } from '../../../profile/phrase';
import { tieName } from '../../../profile/tie';
import { select } from '../../../store/view';
import { useWords } from '../../use-words';
import { startsGesture } from '../gestures/pointer-drag';
import { crisp } from '../scene/columns';
import { centredWithin, fitText, placeApart, textWidth } from '../scene/labels';
import { type Scene, spanOf } from '../scene/scene';
import { Handle } from './handle';

const LEAST_TIE_PX = 5;
const LONGEST_NAME_PX = 110;
const SHARED_LABEL_PX = 24;

/** A bracket for each tie in the strip under the profile, with the other track's name. Short ties lie on top. */
export const TieHandles = memo(function TieHandles({ scene, selected }: { scene: Scene; selected: number | null }) {
  const words = useWords();
  const { layout, track } = scene;
  const { top, bottom } = layout.ties;
  const shown = (track.neighbours ?? [])
    .flatMap((neighbour) => {
      const span = spanOf(scene, neighbour);
      if (!span) return [];
      const width = Math.max(span.right - span.left, LEAST_TIE_PX);
      return [
        {
          neighbour,
          key: `${neighbour.tieIndex} ${neighbour.from}`,
          left: (span.left + span.right - width) / 2,
          width,
        },
      ];
    })
    .sort((a, b) => b.width - a.width);
  const tabStop = shown.find(({ neighbour }) => neighbour.tieIndex === selected) ?? shown[0];
  // Ties at one place, as to the neighbours on both sides, share a label.
  const labels = shown.map(({ key, left, width }) => {
    const here = shown.filter((other) => Math.abs(other.left + other.width / 2 - left - width / 2) < SHARED_LABEL_PX);
    const names = [...new Set(here.map(({ neighbour }) => neighbour.trackName))].join(', ');
    const text = fitText(names, Math.max(width, LONGEST_NAME_PX));
    return { key, text, width: textWidth(text), x: centredWithin(layout, left + width / 2, textWidth(text)) };
  });
  return (
    <g className="chart-ties">
      <path className="chart-rule" d={`M0,${crisp(bottom)}H${layout.width}`} />
      <text className="chart-band-title" x={layout.left - 5} y={bottom - 4}>
        {words(phrase('Tied to', '关联股道'))}
      </text>
      {shown.map((one) => {
        const { neighbour, key, left, width } = one;
        const selection = { kind: 'tie', index: neighbour.tieIndex } as const;
        return (
          <Handle
            key={key}
            name={`${words(tieName(neighbour, undefined, neighbour.trackName))}, ${formatChainage(neighbour.from, track.stationing)}`}
            className="chart-tie"
            selection={selection}
            isSelected={neighbour.tieIndex === selected}
            isTabStop={one === tabStop}
            onPress={(down) => {
              if (!startsGesture(down)) return;
              down.stopPropagation();
              select(selection);
            }}
          >
            <rect className="chart-reach" x={left - 4} y={top} width={width + 8} height={bottom - top} />
            <rect className="chart-tab" x={left} y={top} width={width} height={4} />
          </Handle>
        );
      })}
      {placeApart(labels).map(({ key, x, text }) => (
        <text key={key} className="chart-centred" x={x} y={bottom - 3}>
          {text}
        </text>
      ))}
    </g>
  );
});
