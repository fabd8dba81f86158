import { type Phrase, phrase } from '../../profile/phrase';
import { useWords } from '../use-words';
import { usePointer } from './gestures/pointer-drag';
import { type Tool, useChartSettings } from './settings';

const HINTS: Partial<Record<Tool, Phrase>> = {
  pvi: phrase('Click where the PVI goes', '单击以放置变坡点'),
  zone: phrase('Drag along the track to draw the zone', '沿股道拖动以绘制区段'),
  limit: phrase(
    'Click above the design for a highest level, or below it for a lowest',
    '在设计线上方单击设最高高程，下方单击设最低高程',
  ),
  stretch: phrase('Drag along the track to select a stretch', '沿股道拖动以选择范围'),
};

/** What the chosen tool is waiting for. */
export function ToolHint() {
  const words = useWords();
  const hint = HINTS[useChartSettings((settings) => settings.tool)];
  const isDragging = usePointer(({ phase }) => phase === 'dragging');
  return hint && !isDragging ? <p className="chart-hint">{words(hint)}</p> : null;
}
