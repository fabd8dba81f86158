import { useState } from 'react';
import type { SurveyOptions } from '../../formats/survey/options';
import { transitionZonesOf } from '../../formats/track-of-imported';
import { phrase } from '../../profile/phrase';
import { useTrack } from '../../store/document';
import { Button } from '../controls/button';
import { Checkbox } from '../controls/checkbox';
import { Dialog } from '../controls/dialog';
import { Progress } from '../controls/progress';
import { Select } from '../controls/select';
import { useWords } from '../use-words';
import { destinationsFor, importTracks, usualDestination } from './destinations';
import { FileTabs } from './file-tabs';
import { GuessFields } from './guess-fields';
import { replacementWarnings } from './import-edits';
import { cancelImport, dropSurvey, finishSurveys, keyOfFile, moveFile } from './queue';
import { SurveyFindings } from './survey-findings';
import { useFirstFocus } from './use-first-focus';
import { useSurveyPreviews } from './use-survey-previews';
import './import-dialog.css';

const isAlignedOn = ({ alignment }: SurveyOptions, { name }: File) =>
  alignment !== undefined && 'bytes' in alignment && alignment.name === name;

const withAlignmentOptions = (own: SurveyOptions, options: SurveyOptions): SurveyOptions => ({
  ...own,
  alignment: own.alignment && { ...own.alignment, options },
});

export function SurveyDialog({ files }: { files: File[] }) {
  const words = useWords();
  const track = useTrack();
  const { readings, read } = useSurveyPreviews(files);
  const [picked, setPicked] = useState<File>();
  const [wanted, setWanted] = useState(usualDestination);
  const [avoidsTransitions, setAvoidsTransitions] = useState(false);

  const shown = Math.max(picked ? files.indexOf(picked) : readings.findIndex(({ preview }) => preview?.problem), 0);
  const [file, { options, preview, progress }] = [files[shown], readings[shown]];
  const tracks = readings.flatMap((reading) => reading.preview?.tracks ?? []);
  const isReady = readings.every((reading) => reading.progress === undefined && !reading.preview?.problem);
  const transitionCount = Math.max(0, ...tracks.map((read) => transitionZonesOf(read).length));
  const destinations = destinationsFor(tracks.length, track.name);
  const destination = destinations.some(({ value }) => value === wanted) ? wanted : 'tracks';

  const importButton = useFirstFocus(readings.every((reading) => reading.preview));

  function change(changed: typeof options) {
    setPicked(file);
    // A file that is measured along another reads that one as its own tab does, so that both get one chainage.
    const sourceAt = files.findIndex((other) => isAlignedOn(changed, other));
    const isNewSource = sourceAt >= 0 && !isAlignedOn(options, files[sourceAt]);
    read(file, isNewSource ? withAlignmentOptions(changed, readings[sourceAt].options) : changed);
    files.forEach((other, at) => {
      const own = readings[at].options;
      if (other !== file && isAlignedOn(own, file)) read(other, withAlignmentOptions(own, changed));
    });
  }

  function confirm() {
    const projectName = files[0].name.replace(/(?<=.)\.\w+$/, '');
    if (
      importTracks(
        tracks.map((read) => ({ ...read, avoidsTransitions })),
        destination,
        projectName,
      )
    )
      finishSurveys();
  }

  const footer = (
    <>
      <Button variant="quiet" onClick={() => moveFile(file, 'design')}>
        {words(phrase('Read as a design instead', '改为按方案读取'))}
      </Button>
      {files.length > 1 && (
        <Button variant="quiet" onClick={() => dropSurvey(file)}>
          {words(phrase('Leave this file out', '不导入此文件'))}
        </Button>
      )}
      <span className="import-progress">
        {progress !== undefined && <Progress label={phrase('Reading', '正在读取')} value={progress || null} />}
      </span>
      <Select
        className="import-destination"
        label={phrase('Destination', '导入位置')}
        hideLabel
        value={destination}
        options={destinations}
        onChange={setWanted}
      />
      <Button onClick={cancelImport}>{words(phrase('Cancel', '取消'))}</Button>
      <Button ref={importButton} variant="primary" disabled={!isReady} onClick={confirm}>
        {words(phrase('Import', '导入'))}
      </Button>
    </>
  );
  const name = files.length === 1 ? file.name : String(files.length);
  const title =
    files.length === 1
      ? phrase(`Import survey: ${name}`, `导入测量数据：${name}`)
      : phrase(`Import ${name} surveys`, `导入 ${name} 份测量数据`);
  return (
    <Dialog title={title} width={1040} className="import-dialog" footer={footer} onClose={cancelImport}>
      {files.length > 1 && <FileTabs files={files} readings={readings} shown={file} onShow={setPicked} />}
      {preview ? (
        <div className="import-columns" aria-busy={progress !== undefined}>
          <GuessFields key={keyOfFile(file)} file={file} preview={preview} options={options} onChange={change} />
          <SurveyFindings
            file={file}
            preview={preview}
            options={options}
            warnings={destination === 'replace' && tracks.length === 1 ? replacementWarnings(track, tracks[0]) : []}
            onChange={change}
          >
            {transitionCount > 0 && (
              <Checkbox
                label={phrase(
                  `Keep vertical curves out of the plan's transition curves (${transitionCount})`,
                  `竖曲线避开平面的缓和曲线（${transitionCount} 处）`,
                )}
                checked={avoidsTransitions}
                onChange={setAvoidsTransitions}
              />
            )}
          </SurveyFindings>
        </div>
      ) : (
        <p className="muted">{words(phrase(`Reading ${file.name}…`, `正在读取 ${file.name}…`))}</p>
      )}
    </Dialog>
  );
}
