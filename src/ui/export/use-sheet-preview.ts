import { useEffect, useState } from 'react';
import type { ExportJob } from '../../formats/export/export-job';
import { describeError } from '../../profile/input-error';
import type { Phrase } from '../../profile/phrase';
import { runInWorker } from '../../worker/client';
import type { SheetPreview } from '../../worker/export-api';

export interface PreviewState {
  sheet: SheetPreview | null;
  error: Phrase | null;
  turnTo: (sheetNumber: number) => void;
}

/** One sheet of the job's drawing. The last one stays on show until the next is ready. */
export function useSheetPreview(job: ExportJob | null): PreviewState {
  const [wanted, turnTo] = useState(1);
  const [shown, setShown] = useState<Omit<PreviewState, 'turnTo'>>({ sheet: null, error: null });
  useEffect(() => {
    if (!job) return;
    // Not aborted, because starting a new worker takes longer than drawing a sheet.
    let isLatest = true;
    runInWorker((api) => api.previewSheet(job, wanted)).then(
      (sheet) => isLatest && setShown({ sheet, error: null }),
      (thrown) => isLatest && setShown({ sheet: null, error: describeError(thrown) }),
    );
    return () => {
      isLatest = false;
    };
  }, [job, wanted]);
  return { ...shown, turnTo };
}
