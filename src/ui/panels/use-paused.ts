import { useEffect, useState } from 'react';
import { useDocument } from '../../store/document';

const PAUSE_MS = 200;

/** `value`, except that in a drag it changes only when the pointer pauses: for text that is slow to lay out and to read. */
export function usePaused<Value>(value: Value): Value {
  const isDragging = useDocument(({ gesture }) => gesture !== null);
  const [paused, setPaused] = useState(value);
  if (!isDragging && paused !== value) setPaused(value);
  useEffect(() => {
    if (paused === value) return;
    const timer = setTimeout(() => setPaused(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [paused, value]);
  return isDragging ? paused : value;
}
