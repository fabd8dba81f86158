import { type RefObject, useLayoutEffect, useRef } from 'react';

/** Focuses a dialog's main button once the file is first read, so that Enter imports a file that needs nothing. */
export function useFirstFocus(isRead: boolean): RefObject<HTMLButtonElement | null> {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (isRead) button.current?.focus();
  }, [isRead]);
  return button;
}
