import { type Phrase, phrase } from '../../profile/phrase';

const hint = (gesture: [string, string], effect: [string, string]) => ({
  gesture: phrase(...gesture),
  effect: phrase(...effect),
});

export const gestureHints: { gesture: Phrase; effect: Phrase }[] = [
  hint(['Drag a PVI', '拖动变坡点'], ['Move it', '移动变坡点']),
  hint(['Shift + drag a handle', 'Shift + 拖动控制点'], ['Ten times finer', '十倍精细拖动']),
  hint(['Ctrl or ⌘ + drag a PVI', 'Ctrl 或 ⌘ + 拖动变坡点'], ['Along one axis', '仅改里程或高程']),
  hint(['Alt + drag a PVI', 'Alt + 拖动变坡点'], ['Along the gradient in', '沿前坡移动']),
  hint(['Ctrl + Alt + drag a PVI', 'Ctrl + Alt + 拖动变坡点'], ['Along the gradient out', '沿后坡移动']),
  hint(['Drag a grade', '拖动坡段'], ['Raise or lower all of it', '整体抬高或降低']),
  hint(["Drag a selected curve's end", '拖动所选竖曲线的端点'], ['Change its radius', '修改半径']),
  hint(['Double-click the profile', '双击纵断面'], ['Add a PVI', '添加变坡点']),
  hint(["Drag a zone's name or edge", '拖动区段名称或边界'], ['Move or resize it', '移动区段或调整范围']),
  hint(['Drag a level limit', '拖动高程限制'], ['Change its level or its chainage', '修改其高程或里程']),
  hint(['Click a lift; Shift + click another', '单击抬落道量；Shift + 单击另一点'], ['Select points', '选择测点']),
  hint(['Shift + drag the background', 'Shift + 拖动空白处'], ['Select a stretch', '选择范围']),
  hint(['Drag the background', '拖动空白处'], ['Pan', '平移视图']),
  hint(['Wheel or pinch', '滚轮或双指捏合'], ['Zoom', '缩放']),
  hint(['Esc during a drag', '拖动时按 Esc'], ['Cancel it', '取消拖动']),
];
