import type { PaperSize } from '../../drawing/paper';
import { svgElementOf } from './svg-element';
import './print-sheets.css';

/** A new style element would break the content security policy; a later rule in one of the page's own sheets does not. */
function setPageSize({ width, height }: PaperSize): void {
  const last = document.styleSheets[document.styleSheets.length - 1];
  last.insertRule(`@page sheet { size: ${width}mm ${height}mm; }`, last.cssRules.length);
}

/** Prints one page for each SVG, in place of the editor. */
export function printSheets({ svgs, paper }: { svgs: readonly string[]; paper: PaperSize }): void {
  setPageSize(paper);
  document.querySelector('.print-sheets')?.remove();
  const pages = document.createElement('div');
  pages.className = 'print-sheets';
  pages.append(...svgs.map(svgElementOf));
  document.body.append(pages);
  // Some browsers return from print() before they have laid out the pages.
  window.addEventListener('afterprint', () => pages.remove(), { once: true });
  window.print();
}
