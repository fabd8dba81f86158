import { phrase } from '../../profile/phrase';
import { useFinishedTrack } from '../shell/use-finished-track';
import { useWords } from '../use-words';
import { AddRow } from './add-row';
import { appendRow } from './grid/cell-edits';
import { EditableTable } from './grid/editable-table';
import type { RowRange } from './grid/model';
import { showOnChart } from './show-on-chart';
import { WITHDRAW, waiversModel } from './waivers-model';

const ADD_HINT = phrase(
  'Lifts in cm, ties in mm, gradients in ‰, and lengths and levels in m.',
  '抬落道量以 cm 计，股道关联以 mm 计，坡度以 ‰ 计，长度和高程以 m 计。',
);
const EMPTY = phrase(
  'A waiver eases one rule on one stretch, with a reason. Every verdict counts the places that need one.',
  '豁免在某一范围内放宽一项规则，并注明理由。所有结论都会计入依赖豁免的位置。',
);
const USED_HINT = phrase(
  "Used: the active design's relaxations that need it.",
  '用于：当前方案中依赖该豁免的放宽处数。',
);

export function WaiversTab() {
  const words = useWords();
  const track = useFinishedTrack();
  const model = waiversModel(track, words);
  const fields = model.columns.filter(({ read }) => read).map(({ title, choices }) => ({ ...title, choices }));

  function onSelect({ first, last }: RowRange) {
    const { from, to } = track.setup.waivers?.[first] ?? {};
    if (first === last && from !== undefined && to !== undefined) showOnChart({ kind: 'stretch', from, to });
  }

  const tools = () => (
    <>
      <AddRow
        label={phrase('Add waiver', '添加豁免')}
        fields={fields}
        hint={ADD_HINT}
        onAdd={(cells) => appendRow(model, cells)}
      />
      <span className="hint">{words(USED_HINT)}</span>
    </>
  );
  return (
    <EditableTable model={model} link={{ selected: null, onSelect }} tools={tools} empty={EMPTY} removal={WITHDRAW} />
  );
}
