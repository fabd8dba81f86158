import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { phrase } from '../../profile/phrase';
import { IconButton } from '../controls/icon-button';
import { useWords } from '../use-words';
import { svgElementOf } from './svg-element';
import type { PreviewState } from './use-sheet-preview';

const PRINT_HINT = phrase('Print at 100% to keep the scales.', '以 100% 比例打印，方可保持图示比例。');

export function DrawingPreview({ sheet, error, turnTo }: PreviewState) {
  const words = useWords();
  const paper = useRef<HTMLElement>(null);
  const [trueSize, setTrueSize] = useState(false);
  const { svg, number = 1, sheetCount = 1 } = sheet ?? {};
  useEffect(() => paper.current?.replaceChildren(...(svg ? [svgElementOf(svg)] : [])), [svg]);
  return (
    <div className="stack export-preview">
      {error && (
        <p className="export-warning" role="alert">
          {words(error)}
        </p>
      )}
      <section
        ref={paper}
        className={`export-paper ${trueSize ? '' : 'export-paper-fitted'}`}
        aria-label={words(phrase('Preview of the drawing', '图纸预览'))}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        tabIndex={0}
      />
      <div className="row">
        <IconButton
          icon={ChevronLeft}
          label={phrase('Previous sheet', '上一张')}
          disabled={number === 1}
          onClick={() => turnTo(number - 1)}
        />
        <span aria-live="polite">
          {sheet && words(phrase(`Sheet ${number} of ${sheetCount}`, `第 ${number} 张，共 ${sheetCount} 张`))}
        </span>
        <IconButton
          icon={ChevronRight}
          label={phrase('Next sheet', '下一张')}
          disabled={number === sheetCount}
          onClick={() => turnTo(number + 1)}
        />
        <IconButton
          icon={trueSize ? ZoomOut : ZoomIn}
          label={trueSize ? phrase('Whole sheet', '整张显示') : phrase('True size', '实际大小')}
          onClick={() => setTrueSize(!trueSize)}
        />
        <span className="hint">{words(PRINT_HINT)}</span>
      </div>
    </div>
  );
}
