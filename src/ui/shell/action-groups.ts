import { type Phrase, phrase } from '../../profile/phrase';
import type { Action } from '../action';
import { chartActions } from '../chart/actions';
import { importActions } from '../import/actions';
import { projectActions } from '../project/actions';
import { fitActions } from '../runs/actions';
import { editorActions, tabActions } from './actions';

/** Every action that a key can run, grouped as on the shortcut sheet. */
export const ACTION_GROUPS: { title: Phrase; actions: readonly Action[] }[] = [
  {
    title: phrase('Editor', '编辑器'),
    actions: [...Object.values(projectActions), ...Object.values(importActions), ...editorActions],
  },
  { title: phrase('Fits', '拟合'), actions: Object.values(fitActions) },
  { title: phrase('Chart', '图表'), actions: Object.values(chartActions) },
  { title: phrase('Tabs', '标签页'), actions: tabActions },
];
