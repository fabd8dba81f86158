import { phrase } from '../../profile/phrase';
import { showTrack, useDocument } from '../../store/document';
import { useRuns } from '../../store/runs/state';
import { FIT_ALL } from '../../store/runs/yard';
import { Dialog } from '../controls/dialog';
import { useWords } from '../use-words';
import { ActivityBar } from './activity-bar';
import { YardRow } from './yard-row';

const HEADINGS = [
  phrase('Track', '股道'),
  phrase('PVIs', '变坡点数'),
  phrase('Raising', '抬道量'),
  phrase('Lowering', '落道量'),
  phrase('Total', '总量'),
  phrase('Proven gap', '已证差距'),
  phrase('Result', '结果'),
];

function close(): void {
  useRuns.getState().fitting?.stop();
  useRuns.setState({ yard: null });
}

export function YardSummary() {
  const words = useWords();
  const results = useRuns((runs) => runs.yard);
  const isFinal = useRuns((runs) => runs.fitting === null);
  const tracks = useDocument((state) => state.finished.tracks);
  const rows = tracks.flatMap((track) => {
    const result = results?.find(({ trackId }) => trackId === track.id);
    const open = () => {
      close();
      showTrack(track.id);
    };
    return result ? [<YardRow key={track.id} track={track} result={result} isFinal={isFinal} onOpen={open} />] : [];
  });
  return (
    <Dialog title={FIT_ALL} width={760} onClose={close}>
      <ActivityBar slot="fitting" />
      <ActivityBar slot="proving" />
      <table className="yard-summary">
        <thead>
          <tr>
            {HEADINGS.map((heading) => (
              <th key={heading.en} scope="col">
                {words(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows}</tbody>
      </table>
    </Dialog>
  );
}
