import { formatChainage } from '../profile/chainage-text';
import type { Stationing } from '../profile/stationing';
import type { Stretch } from '../profile/survey';
import { formatTrimmed } from '../profile/units';
import type { Range } from './levels';
import { PENS } from './pens';
import { multiplesBetween, roundChainages, roundStep, withEqualDecimals } from './round-numbers';
import { across, type Box, type Point, rectangle, type Shape, upright } from './shapes';
import { baselineFor, label, shrunkTo, textWidthMm } from './text';

/** A chart of some value along a stretch of track, at whatever scales fill it. */
interface PlotFrame {
  stretch: Stretch;
  stationing: Stationing;
  rangeM: Range;
  /** Of the vertical axis's figures. */
  unit: 'm' | 'cm';
  widthMm: number;
  heightMm: number;
}

export interface Plot {
  area: Box;
  place: (chainageM: number, valueM: number) => Point;
  axes: Shape[];
}

const MARGINS_MM = { left: 15, top: 1.5, right: 1, bottom: 6 };
const PADDING = 0.07;
const LEAST_SPAN_M = 0.02;
const VALUE_PITCH_MM = 4.5;
const LABEL_GAP_MM = 2;

function chainageAxis({ stretch, stationing, widthMm }: PlotFrame, area: Box, place: Plot['place']): Shape[] {
  const widestMm = Math.max(...[stretch.from, stretch.to].map((at) => textWidthMm(formatChainage(at, stationing, 0))));
  const leastM = ((stretch.to - stretch.from) * (widestMm + 2 * LABEL_GAP_MM)) / (area.right - area.left);
  let freeFromMm = 0;
  return roundChainages(stretch, stationing, leastM).flatMap((chainageM) => {
    const [x] = place(chainageM, 0);
    const text = formatChainage(chainageM, stationing);
    const gridLine = upright(PENS.grid, x, area.top, area.bottom + 1);
    const left = Math.min(x - textWidthMm(text) / 2, widthMm - textWidthMm(text));
    if (left < freeFromMm) return [gridLine];
    freeFromMm = left + textWidthMm(text) + LABEL_GAP_MM / 4;
    return [gridLine, label(PENS.chainage, [left + textWidthMm(text) / 2, area.bottom + 4], text, 'middle')];
  });
}

export function createPlot(frame: PlotFrame): Plot {
  const { stretch, rangeM, unit, widthMm, heightMm } = frame;
  const area = { ...MARGINS_MM, right: widthMm - MARGINS_MM.right, bottom: heightMm - MARGINS_MM.bottom };
  const spanM = Math.max(rangeM.high - rangeM.low, LEAST_SPAN_M) * (1 + 2 * PADDING);
  const lowM = (rangeM.low + rangeM.high - spanM) / 2;
  const place = (chainageM: number, valueM: number): Point => [
    area.left + ((chainageM - stretch.from) / (stretch.to - stretch.from)) * (area.right - area.left),
    area.bottom - ((valueM - lowM) / spanM) * (area.bottom - area.top),
  ];
  const stepM = roundStep((spanM * VALUE_PITCH_MM) / (area.bottom - area.top));
  const valuesM = multiplesBetween(lowM, lowM + spanM, stepM);
  const figures = withEqualDecimals(valuesM.map((valueM) => formatTrimmed(unit === 'cm' ? valueM * 100 : valueM, 3)));
  const valueAxis = valuesM.flatMap((valueM, index) => {
    const [, y] = place(stretch.from, valueM);
    const text = `${figures[index]} ${unit}`;
    return [
      across(valueM === 0 ? PENS.notes : PENS.grid, y, area.left, area.right),
      shrunkTo(area.left - 1.5, label(PENS.datum, [area.left - 1, baselineFor(y)], text, 'end')),
    ];
  });
  return { area, place, axes: [...chainageAxis(frame, area, place), ...valueAxis, rectangle(PENS.notes, area)] };
}
