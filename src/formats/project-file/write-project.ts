import { toDocument } from '../../project/document';
import type { Project } from '../../project/project';
import { writeJson } from '../json';

export function writeProjectFile(project: Project): string {
  return writeJson(toDocument(project));
}
