import { svgElementOf } from './svg-element';
import './print-sheets.css';

/** Prints one A3 page for each SVG, in place of the editor. */
export function printSheets(sheets: readonly string[]): void {
  document.querySelector('.print-sheets')?.remove();
  const pages = document.createElement('div');
  pages.className = 'print-sheets';
  pages.append(...sheets.map(svgElementOf));
  document.body.append(pages);
  // Some browsers return from print() before they have laid out the pages.
  window.addEventListener('afterprint', () => pages.remove(), { once: true });
  window.print();
}
