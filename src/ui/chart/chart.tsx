import { useCallback, useState } from 'react';
import { Plot } from './plot';
import type { Size } from './scene/layout';
import { ToolHint } from './tool-hint';
import { ToolStrip } from './tool-strip';
import './chart.css';

/** The profile, lifts and bands of the current track, under their tools. It fills its parent. */
export function Chart() {
  const [size, setSize] = useState<Size | null>(null);
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({
        width: Math.floor(contentRect.width),
        height: Math.floor(contentRect.height),
        pixelRatio: devicePixelRatio,
      }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div className="chart">
      <ToolStrip />
      <div ref={measure} className="chart-plot">
        {size && <Plot size={size} />}
        <ToolHint />
      </div>
    </div>
  );
}
