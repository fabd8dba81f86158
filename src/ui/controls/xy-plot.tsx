import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { Phrase } from '../../profile/phrase';
import { formatTrimmed } from '../../profile/units';
import { useWords } from '../use-words';
import { useSize } from './use-size';
import { XyMarks } from './xy-marks';
import { dataRange, type XyAxis, type XySeries } from './xy-series';
import './xy-plot.css';

interface XyPlotProps {
  /** The accessible name. */
  label: Phrase;
  x: XyAxis;
  y: XyAxis;
  series: readonly XySeries[];
  /** In pixels; the width is the parent's. */
  height?: number;
}

const MARGIN = { top: 20, right: 10, bottom: 30 };
const CHARACTER_WIDTH = 6.4;

function ticksOf(scale: ScaleLinear<number, number>, count: number, { format, integer }: XyAxis) {
  const values = scale.ticks(Math.max(count, 2)).filter((value) => !integer || Number.isInteger(value));
  return values.map((value) => ({ value, text: format?.(value) ?? formatTrimmed(value, 6) }));
}

const widest = (ticks: { text: string }[]) => Math.max(0, ...ticks.map(({ text }) => text.length)) * CHARACTER_WIDTH;

/** A small plot of lines, bars and points that can be picked. */
export function XyPlot({ label, x, y, series, height = 130 }: XyPlotProps) {
  const words = useWords();
  const [ref, { width }] = useSize();
  const bottom = height - MARGIN.bottom;
  const yTickCount = (bottom - MARGIN.top) / 28;
  const toY = scaleLinear(y.domain ?? dataRange(series, 'y'), [bottom, MARGIN.top]).nice(Math.max(yTickCount, 2));
  const yTicks = ticksOf(toY, yTickCount, y);
  const [left, right] = [widest(yTicks) + 8, width - MARGIN.right];
  const toX = scaleLinear(x.domain ?? dataRange(series, 'x'), [left + 4, right]);
  const xTickWidth = widest(ticksOf(toX, 5, x));
  const xTicks = ticksOf(toX, (right - left) / (xTickWidth * 1.5 + 24), x).filter(
    ({ value, text }) => toX(value) + (text.length * CHARACTER_WIDTH) / 2 <= width,
  );
  return (
    <div ref={ref} className="xy-plot" style={{ height }}>
      {width > 0 && (
        // biome-ignore lint/a11y/useSemanticElements: a drawing that holds buttons has no HTML element
        <svg role="group" aria-label={words(label)}>
          <text y={11}>{words(y.label)}</text>
          <text x={right} y={height - 3} textAnchor="end">
            {words(x.label)}
          </text>
          {yTicks.map(({ value, text }) => (
            <g key={value} transform={`translate(0,${Math.round(toY(value)) + 0.5})`}>
              <line className={value === 0 ? 'xy-plot-zero' : 'xy-plot-grid'} x1={left} x2={right} />
              <text x={left - 4} dy="0.32em" textAnchor="end">
                {text}
              </text>
            </g>
          ))}
          {xTicks.map(({ value, text }) => (
            <g key={value} transform={`translate(${Math.round(toX(value)) + 0.5},${bottom})`}>
              <line className="xy-plot-zero" y2={4} />
              <text y={14} textAnchor="middle">
                {text}
              </text>
            </g>
          ))}
          {series.map((one) => (
            <XyMarks key={one.id} series={one} toX={toX} toY={toY} />
          ))}
        </svg>
      )}
    </div>
  );
}
