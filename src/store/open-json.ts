import { readJson } from '../formats/json';
import { checkFileSize } from '../formats/limits';
import { isProjectJson } from '../formats/project-file/read-project';
import { setupFromJson } from '../formats/setup-file';
import { jobChecksum } from '../profile/checksum';
import { atPlace } from '../profile/input-error';
import { phrase } from '../profile/phrase';
import { validateJob } from '../profile/validate-job';
import { fromDocument } from '../project/document';
import { readyToFit } from '../project/fit-edits';
import type { Track } from '../project/project';
import { editTrack } from './document';
import { notify, notifyError } from './notices';
import { startProject } from './session';

function withSetup(track: Track, json: unknown): Track {
  const changed = { ...track, setup: setupFromJson(json, track.stationing) };
  validateJob(changed);
  // An active manual design would lend the next fit its own PVIs, in place of the file's.
  return jobChecksum(readyToFit(changed)) === jobChecksum(changed) ? changed : { ...changed, activeDesignId: null };
}

/** Opens a project file, or gives the current track a set-up file's PVIs, zones and rules. */
export async function openJsonFile(file: File): Promise<void> {
  try {
    checkFileSize(file.name, file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const json = atPlace(file.name, () => readJson({ name: file.name, bytes }));
    if (isProjectJson(json)) {
      startProject(atPlace(file.name, () => fromDocument(json)));
      return;
    }
    const label = phrase('Import set-up', '导入设置');
    if (editTrack(label, (track) => atPlace(file.name, () => withSetup(track, json)))) {
      notify(
        phrase(`PVIs, zones and rules are now those of ${file.name}.`, `已采用 ${file.name} 的变坡点、区段和规则。`),
      );
    }
  } catch (error) {
    notifyError(error);
  }
}
