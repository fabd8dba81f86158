import { type RefObject, useEffect, useEffectEvent } from 'react';

/**
 * Copy and paste while `element` has the focus. Browsers differ in where they send these events
 * outside a text field, so the window takes them, ahead of the paste that imports a survey.
 */
export function useClipboard(
  element: RefObject<Element | null>,
  copy: () => string,
  paste: (text: string) => void,
): void {
  const onEvent = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== element.current || !event.clipboardData) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'copy') event.clipboardData.setData('text/plain', copy());
    else if (event.clipboardData.types.includes('text/plain')) paste(event.clipboardData.getData('text/plain'));
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'paste'] as const) {
      addEventListener(type, (event) => onEvent(event), { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
}
