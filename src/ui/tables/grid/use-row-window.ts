import { useLayoutEffect, useRef, useState } from 'react';
import { useSize } from '../../controls/use-size';

export const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 32 : 23;
/** Browsers cap an element's height, Firefox at about 17 million pixels; longer tables scroll faster instead. */
const MOST_SCROLL_PIXELS = 8_000_000;

/** Which rows are on screen. The table stays put and scrolls by whole rows, as a spreadsheet does. */
export function useRowWindow(rowCount: number) {
  const scroller = useRef<HTMLDivElement>(null);
  const [observe, { height }] = useSize();
  const [wantedTop, setTop] = useState(0);
  const pageRows = Math.max(Math.floor(height / ROW_HEIGHT) - 1, 1);
  const hiddenRows = Math.max(rowCount - pageRows, 0);
  const pixelsPerRow = Math.min(ROW_HEIGHT, MOST_SCROLL_PIXELS / hiddenRows);
  const top = Math.min(wantedTop, hiddenRows);
  const scrolledTop = () => Math.round((scroller.current?.scrollTop ?? 0) / pixelsPerRow);

  useLayoutEffect(() => (scroller.current ? observe(scroller.current) : undefined), [observe]);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || height === 0 || Math.round(element.scrollTop / pixelsPerRow) === top) return;
    element.scrollTop = top * pixelsPerRow;
  }, [top, pixelsPerRow, height]);

  return {
    scroller,
    top,
    pageRows,
    end: Math.min(top + pageRows + 1, rowCount),
    contentHeight: height + hiddenRows * pixelsPerRow,
    scrolledTop,
    setTop,
    bringIntoView: (row: number) => setTop(Math.min(Math.max(top, row - pageRows + 1), row)),
  };
}
