import { formatStation } from '../../../profile/chainage-text';
import { phrase } from '../../../profile/phrase';
import { backStationM } from '../../../profile/stationing';
import { useWords } from '../../use-words';
import { crisp } from '../scene/columns';
import { CORRIDOR_LABEL_PX, centredWithin, placeApart, textWidth } from '../scene/labels';
import { type Scene, spanOf } from '../scene/scene';

const PROVEN = phrase('Proven impossible at these PVIs', '已证明在这些变坡点下无解');
const NONE_FOUND = phrase('No legal design found', '未找到合规方案');
const LEAST_CONFLICT_PX = 5;
const BOLD_WIDTH = 1.1;
/** Wide enough that two labels do not read as one sentence. */
const LABEL_GAP_PX = 32;

/** Station equations, and the stretches where the active fit found no legal design. */
export function TrackMarks({ scene }: { scene: Scene }) {
  const words = useWords();
  const { layout, track, active, x } = scene;
  const { equations, notation } = track.stationing;
  const labelAt = (key: string, centre: number, text: string, className: string) => {
    const width = textWidth(text) * BOLD_WIDTH;
    const x = centredWithin({ left: layout.left, right: layout.right - CORRIDOR_LABEL_PX }, centre, width);
    return { key, x, width, text, className };
  };
  const breaks = equations.flatMap(({ chainage, ahead }, index) => {
    if (!spanOf(scene, { from: chainage, to: chainage })) return [];
    const text = [backStationM(equations, index), ahead]
      .map((stationM) => formatStation(stationM, notation))
      .join(' = ');
    return [{ at: x(chainage), label: labelAt(`break ${index}`, x(chainage), text, 'chart-strong') }];
  });
  const conflicts = (active?.design.fit?.conflicts ?? []).flatMap((conflict, index) => {
    const span = spanOf(scene, conflict);
    if (!span) return [];
    const [centre, width] = [(span.left + span.right) / 2, Math.max(span.right - span.left, LEAST_CONFLICT_PX)];
    const label = labelAt(`conflict ${index}`, centre, words(conflict.proven ? PROVEN : NONE_FOUND), 'chart-violation');
    return [{ left: centre - width / 2, width, label }];
  });
  const top = layout.profile.top;
  return (
    <g className="chart-halo">
      {conflicts.map(({ left, width, label }) => (
        <rect
          key={label.key}
          className="chart-conflict"
          x={left}
          y={top}
          width={width}
          height={layout.lift.bottom - top}
        />
      ))}
      <path
        className="chart-break"
        d={breaks
          .map(({ at }) => `M${crisp(at)},${top}V${layout.lift.bottom}M${crisp(at)},${layout.axis.top}v6`)
          .join('')}
      />
      {placeApart(
        [...conflicts, ...breaks].map(({ label }) => label),
        LABEL_GAP_PX,
      ).map(({ key, x, text, className }) => (
        <text key={key} className={`chart-centred ${className}`} x={x} y={layout.lift.top + 13}>
          {text}
        </text>
      ))}
    </g>
  );
}
