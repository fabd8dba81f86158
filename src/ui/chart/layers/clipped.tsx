import { type ReactNode, useId } from 'react';
import { heightOf, type Layout, type Row } from '../scene/layout';

/** Keeps its children, and the places where they can be pressed, inside a row. */
export function Clipped({ layout, row, children }: { layout: Layout; row: Row; children: ReactNode }) {
  const id = useId();
  return (
    <g clipPath={`url(#${id})`}>
      <clipPath id={id}>
        <rect x={layout.left} y={row.top} width={layout.right - layout.left} height={heightOf(row)} />
      </clipPath>
      {children}
    </g>
  );
}
