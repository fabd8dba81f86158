import { useMemo } from 'react';
import { useSize } from '../controls/use-size';
import { Plot } from './plot';
import { ToolHint } from './tool-hint';
import { ToolStrip } from './tool-strip';
import './chart.css';

/** The profile, lifts and bands of the current track, under their tools. It fills its parent. */
export function Chart() {
  const [measure, { width, height }] = useSize();
  const size = useMemo(
    () => ({ width: Math.floor(width), height: Math.floor(height), pixelRatio: devicePixelRatio }),
    [width, height],
  );
  return (
    <div className="chart">
      <ToolStrip />
      <div ref={measure} className="chart-plot">
        {width > 0 && <Plot size={size} />}
        <ToolHint />
      </div>
    </div>
  );
}
