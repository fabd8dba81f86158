import { useEffect, useRef, useState } from 'react';
import { describeError } from '../../profile/input-error';
import type { Phrase } from '../../profile/phrase';

/** Work that the user waits for. Closing the component stops it. */
export function useTask() {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<Phrase | null>(null);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  async function run(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    running.current = new AbortController();
    setBusy(true);
    setError(null);
    try {
      await work(running.current.signal);
    } catch (thrown) {
      setError(describeError(thrown));
    } finally {
      setBusy(false);
    }
  }

  return { busy, error, run, clearError: () => setError(null) };
}
