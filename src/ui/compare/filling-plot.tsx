import type { ComponentProps } from 'react';
import { useSize } from '../controls/use-size';
import { XyPlot } from '../controls/xy-plot';

const LEAST_HEIGHT = 90;

/** A plot as high as the room that the tab leaves it. */
export function FillingPlot(props: Omit<ComponentProps<typeof XyPlot>, 'height'>) {
  const [ref, { height }] = useSize();
  return (
    <div ref={ref} className="compare-plot" style={{ minHeight: LEAST_HEIGHT }}>
      <XyPlot {...props} height={Math.max(height, LEAST_HEIGHT)} />
    </div>
  );
}
