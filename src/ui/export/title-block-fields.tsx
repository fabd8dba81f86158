import { Plus, Trash2 } from 'lucide-react';
import { REVISION_FIELD_NAMES, REVISION_FIELDS, TITLE_FIELD_NAMES, TITLE_FIELDS } from '../../drawing/title-fields';
import { today } from '../../formats/export/export-job';
import { phrase } from '../../profile/phrase';
import type { Revision, TitleBlock } from '../../project/project';
import { editProject, useDocument } from '../../store/document';
import { Button } from '../controls/button';
import { IconButton } from '../controls/icon-button';
import { TextField } from '../controls/text-field';
import { useWords } from '../use-words';

const EDIT = phrase('Edit title block', '修改图签');

function change(fields: (titleBlock: TitleBlock) => TitleBlock): void {
  editProject(EDIT, (project) => ({
    ...project,
    titleBlock: { ...project.titleBlock, ...fields(project.titleBlock ?? {}) },
  }));
}

const changeRevisions = (edit: (revisions: Revision[]) => Revision[]) =>
  change(({ revisions = [] }) => ({ revisions: edit(revisions) }));

/** A, then B; or after `P01`, `P02`. */
function nextMark(last = ''): string {
  if (/^[A-Y]$/.test(last)) return String.fromCharCode(last.charCodeAt(0) + 1);
  const counted = last.replace(/\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'));
  return counted !== last ? counted : last ? '' : 'A';
}

/** Only the latest revision can be edited: the earlier ones have been issued. */
function RevisionFields({ revisions }: { revisions: Revision[] }) {
  const latest = revisions.at(-1);
  const add = () => changeRevisions((all) => [...all, { mark: nextMark(all.at(-1)?.mark), date: today() }]);
  return (
    <>
      {latest &&
        REVISION_FIELDS.map((field) => (
          <TextField
            key={field}
            label={REVISION_FIELD_NAMES[field]}
            value={latest[field] ?? ''}
            onCommit={(text) => changeRevisions((all) => [...all.slice(0, -1), { ...all.at(-1), [field]: text }])}
          />
        ))}
      <div className="row">
        <Button variant="quiet" icon={Plus} onClick={add}>
          {useWords()(phrase('Add a revision', '添加版次'))}
        </Button>
        {latest && (
          <IconButton
            icon={Trash2}
            label={phrase('Remove the latest revision', '删除最新版次')}
            onClick={() => changeRevisions((all) => all.slice(0, -1))}
          />
        )}
      </div>
    </>
  );
}

export function TitleBlockFields() {
  const titleBlock = useDocument((state) => state.finished.titleBlock);
  return (
    <>
      {TITLE_FIELDS.map((field) => (
        <TextField
          key={field}
          label={TITLE_FIELD_NAMES[field]}
          value={titleBlock?.[field] ?? ''}
          onCommit={(text) => change(() => ({ [field]: text }))}
        />
      ))}
      <RevisionFields revisions={titleBlock?.revisions ?? []} />
    </>
  );
}
