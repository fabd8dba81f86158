import { mostCalloutsOn, NARROWEST_CALLOUT_MM } from './paper';
import type { Pen } from './pens';
import { across, type Box, line, type Shape } from './shapes';
import type { Thinned } from './sheet';
import { cutTo, LINE_SPACING, label, shrunkTo, TEXT_MM, textWidthMm } from './text';

/** A few lines of text with a leader down to a place on the track. */
export interface Callout {
  pen: Pen;
  x: number;
  /** Where the leader ends. */
  tipY: number;
  /** May be cut short. */
  heading: string;
  /** Made smaller where need be, but never cut. */
  figures: string[];
  /** Where there is no room for all, the highest stay. */
  priority: number;
}

const GAP_MM = 2;
const WIDEST_MM = 56;
const MARGIN_MM = 1.5;

/** Left edges in the given order that do not overlap and are, in least squares, nearest the wanted ones. */
function spread(wantedLefts: number[], widths: number[], left: number, right: number): number[] {
  // Without the widths before each, the edges need only ascend: pool neighbours that do not.
  let totalWidth = 0;
  const before = widths.map((width) => {
    totalWidth += width;
    return totalWidth - width;
  });
  const pools: { mean: number; count: number }[] = [];
  wantedLefts.forEach((wanted, index) => {
    let pool = { mean: wanted - before[index], count: 1 };
    for (let last = pools.at(-1); last && last.mean > pool.mean; last = pools.at(-1)) {
      const count = last.count + pool.count;
      pool = { mean: (last.mean * last.count + pool.mean * pool.count) / count, count };
      pools.pop();
    }
    pools.push(pool);
  });
  return pools
    .flatMap(({ mean, count }) => Array<number>(count).fill(Math.min(Math.max(mean, left), right - totalWidth)))
    .map((edge, index) => edge + before[index]);
}

/** Those of highest priority; among equals, an even choice along the sheet. */
function chooseCallouts(callouts: readonly Callout[], most: number): Callout[] {
  const chosen: Callout[] = [];
  const alongTrack = [...callouts].sort((a, b) => a.x - b.x);
  for (const priority of [...new Set(callouts.map((callout) => callout.priority))].sort((a, b) => b - a)) {
    const equals = alongTrack.filter((callout) => callout.priority === priority);
    const count = Math.min(equals.length, most - chosen.length);
    for (let index = 0; index < count; index++) chosen.push(equals[Math.floor((index * equals.length) / count)]);
  }
  return chosen.sort((a, b) => a.x - b.x);
}

function widthsWithin(roomMm: number, callouts: readonly Callout[]): number[] {
  const wanted = callouts.map(({ heading, figures }) =>
    Math.max(...[cutTo(WIDEST_MM, heading), ...figures].map((text) => textWidthMm(text))),
  );
  for (let widestMm = WIDEST_MM; ; widestMm--) {
    const widths = wanted.map((width) => Math.min(width, widestMm));
    if (widestMm <= NARROWEST_CALLOUT_MM || widths.reduce((sum, width) => sum + width + GAP_MM, 0) <= roomMm) {
      return widths;
    }
  }
}

/** Stands callouts side by side on `shelfY`. Their leaders slant to the foot of `row`, then drop straight. */
export function drawCallouts(callouts: readonly Callout[], row: Box, shelfY: number): Thinned {
  const [left, right] = [row.left + MARGIN_MM, row.right - MARGIN_MM];
  const chosen = chooseCallouts(callouts, mostCalloutsOn(right - left));
  const widths = widthsWithin(right - left, chosen);
  const slots = widths.map((width) => width + GAP_MM);
  const wantedLefts = chosen.map(({ x }, index) => x - slots[index] / 2);
  const lefts = spread(wantedLefts, slots, left, right);
  const shapes = chosen.flatMap(({ pen, x, tipY, heading, figures }, index): Shape[] => {
    const [start, width] = [lefts[index] + GAP_MM / 2, widths[index]];
    const texts = [cutTo(width, heading), ...figures].map((text, place) => {
      const baseline = shelfY - 1 - (figures.length - place) * TEXT_MM * LINE_SPACING;
      return shrunkTo(width, label(pen, [start + width / 2, baseline], text, 'middle'));
    });
    const footX = Math.min(Math.max(x, start), start + width);
    return [
      ...texts,
      across(pen, shelfY, start, start + width),
      line(pen, [footX, shelfY], [x, row.bottom], [x, tipY]),
    ];
  });
  return { shapes, unlabelled: callouts.length - chosen.length };
}
