import { proxy } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { SurveyOptions } from '../../formats/survey/options';
import type { SurveyPreview } from '../../formats/survey/preview';
import { describeError } from '../../profile/input-error';
import { runInWorker } from '../../worker/client';

/** One file in the dialog. While it is being read again, the preview is the one before. */
export interface Reading {
  options: SurveyOptions;
  preview?: SurveyPreview;
  /** From 0 to 1; undefined once it is read. */
  progress?: number;
}

const UNREAD: Reading = { options: {}, progress: 0 };

function failedPreview(error: unknown): SurveyPreview {
  const nothing = {
    tracks: [],
    guesses: {},
    notes: [],
    sheetNames: [],
    trackNames: [],
    alignmentNames: [],
    offers: [],
    skippedCount: 0,
    firstSkipped: [],
  };
  return { ...nothing, problem: { words: describeError(error) } };
}

/** Reads each file in a worker, and again whenever its options change. Unmounting stops the work. */
export function useSurveyPreviews(files: readonly File[]) {
  const [readings, setReadings] = useState<ReadonlyMap<File, Reading>>(new Map());
  const running = useRef(new Map<File, AbortController>());

  async function read(file: File, options: SurveyOptions): Promise<void> {
    running.current.get(file)?.abort();
    const controller = new AbortController();
    running.current.set(file, controller);
    let isDone = false;
    function update(change: Partial<Reading>) {
      if (controller.signal.aborted || isDone) return;
      setReadings((before) => new Map(before).set(file, { ...before.get(file), options, ...change }));
    }
    update({ progress: 0 });
    const onProgress = proxy((progress: number) => update({ progress }));
    const preview = await runInWorker((api) => api.previewSurvey(file, options, onProgress), controller.signal).catch(
      failedPreview,
    );
    update({ preview, progress: undefined });
    // Progress travels by a port of its own, and may arrive after the result.
    isDone = true;
  }

  useEffect(() => {
    for (const file of files) if (!running.current.has(file)) read(file, {});
  });
  useEffect(() => {
    const controllers = running.current;
    return () => {
      for (const controller of controllers.values()) controller.abort();
      controllers.clear();
    };
  }, []);

  return { readings: files.map((file) => readings.get(file) ?? UNREAD), read };
}
