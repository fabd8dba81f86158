import { TITLE_FIELD_NAMES, TITLE_FIELDS, type TitleField } from '../../drawing/title-fields';
import { phrase } from '../../profile/phrase';
import { editProject, useDocument } from '../../store/document';
import { TextField } from '../controls/text-field';

const EDIT = phrase('Edit title block', '修改图签');

function setField(field: TitleField, text: string): void {
  editProject(EDIT, (project) => ({ ...project, titleBlock: { ...project.titleBlock, [field]: text } }));
}

export function TitleBlockFields() {
  const titleBlock = useDocument((state) => state.finished.titleBlock);
  return TITLE_FIELDS.map((field) => (
    <TextField
      key={field}
      label={TITLE_FIELD_NAMES[field]}
      value={titleBlock?.[field] ?? ''}
      onCommit={(text) => setField(field, text)}
    />
  ));
}
