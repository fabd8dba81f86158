import { useState } from 'react';
import { type Phrase, phrase } from '../../profile/phrase';
import { type ChosenCure, conflictsOf, firstCures, fittedWith } from '../../project/cure-edits';
import { trackOf, useDocument } from '../../store/document';
import { applyCures } from '../../store/runs/fit';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { TextField } from '../controls/text-field';
import { useSentences } from '../use-words';

const waiverCount = ({ cure }: ChosenCure) => cure.addWaivers?.length ?? 0;

/** What the first cure of every conflict would change, on this track and those tied to it. */
export function CureAllDialog({ onClose }: { onClose: () => void }) {
  const words = useSentences();
  const project = useDocument((state) => state.finished);
  const trackId = useDocument((state) => state.trackId);
  const [reason, setReason] = useState('');
  const tracks = fittedWith(project, trackOf({ project, trackId }));
  const chosen = firstCures(tracks);
  const waivers = chosen.reduce((sum, one) => sum + waiverCount(one), 0);
  const uncured = tracks.flatMap((track) => conflictsOf(track) ?? []).filter(({ cures }) => cures.length === 0).length;

  // A cure that carries its track's id names the track itself.
  const trackName = ({ cure, trackId: id }: ChosenCure) =>
    tracks.length > 1 && !cure.trackId && `${tracks.find((track) => track.id === id)?.name}: `;
  const changes = (title: Phrase, listed: ChosenCure[]) =>
    listed.length > 0 && (
      <>
        <h3>{words(title)}</h3>
        <ul className="cure-changes">
          {listed.map((one) => (
            <li key={`${one.trackId} ${one.cure.description.en}`}>
              {trackName(one)}
              {words(one.cure.description)}
            </li>
          ))}
        </ul>
      </>
    );
  const apply = () => {
    onClose();
    void applyCures(chosen, reason);
  };
  return (
    <Dialog
      title={phrase('Cure all', '全部解决')}
      width={560}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>{words(phrase('Cancel', '取消'))}</Button>
          <Button variant="primary" onClick={apply}>
            {words(
              waivers > 0
                ? phrase('Waive and fit again', '豁免并重新拟合')
                : phrase('Apply and fit again', '采用并重新拟合'),
            )}
          </Button>
        </>
      }
    >
      <div className="stack">
        {changes(
          phrase('Changes that keep the rules', '不放宽规则的更改'),
          chosen.filter((one) => waiverCount(one) === 0),
        )}
        {changes(
          phrase(`Rules given up: ${waivers} waiver${waivers > 1 ? 's' : ''}`, `放宽的规则：${waivers} 处豁免`),
          chosen.filter((one) => waiverCount(one) > 0),
        )}
        {waivers > 0 && (
          <>
            <TextField
              label={phrase('Reason', '理由')}
              value={reason}
              placeholder={phrase('Each names its conflict', '默认注明各自的冲突')}
              onCommit={setReason}
            />
            <p className="hint">
              {words(
                phrase(
                  'Every verdict and export will count what is relaxed. Waivers can be edited or withdrawn in their tab.',
                  '各项结论和导出文件都将注明放宽之处。可在“豁免”页中修改或撤回。',
                ),
              )}
            </p>
          </>
        )}
        {uncured > 0 && (
          <p>
            {words(
              phrase(
                `Conflicts that have no cure, and will remain: ${uncured}.`,
                `另有 ${uncured} 处冲突没有解决办法，仍将存在。`,
              ),
            )}
          </p>
        )}
      </div>
    </Dialog>
  );
}
