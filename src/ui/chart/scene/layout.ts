export interface Size {
  width: number;
  height: number;
  /** Device pixels to one of these. */
  pixelRatio: number;
}

/** A horizontal strip of the chart, in pixels. */
export interface Row {
  top: number;
  bottom: number;
}

/** A vertical strip of the chart, in pixels. */
export interface Span {
  left: number;
  right: number;
}

export const LEVEL_BANDS = ['design', 'survey', 'lift'] as const;

/** The rows from top to bottom. Hidden ones have no height. */
export interface Layout extends Size {
  left: number;
  right: number;
  zones: Row;
  profile: Row;
  ties: Row;
  gradients: Row;
  lift: Row;
  gradeBand: Row;
  levelBands: Row;
  axis: Row;
  overview: Row;
}

const BAND_HEIGHT = 16;
const GUTTER = 78;
const RIGHT_MARGIN = 8;
const TIES_HEIGHT = 18;
const FIXED_HEIGHTS = { zones: 20, gradeBand: 32, axis: 20, overview: 22 };
/** With less height than this for each plot, the level bands give theirs up. */
const LEAST_PLOT_HEIGHT = 84;

export const heightOf = ({ top, bottom }: Row): number => bottom - top;

export const bandBaseline = ({ top }: Row, band: number): number => top + (band + 1) * BAND_HEIGHT - 4;

export function layOut(
  size: Size,
  shows: { showsGradients: boolean; showsBands: boolean; showsTies: boolean },
): Layout {
  const shares = shows.showsGradients ? { gradients: 0.25, lift: 0.34 } : { gradients: 0, lift: 0.44 };
  const ties = shows.showsTies ? TIES_HEIGHT : 0;
  const free = Math.max(size.height - ties - Object.values(FIXED_HEIGHTS).reduce((sum, height) => sum + height), 0);
  const bandsHeight = BAND_HEIGHT * LEVEL_BANDS.length;
  const hasRoom = free - bandsHeight >= LEAST_PLOT_HEIGHT * (shows.showsGradients ? 3 : 2);
  const levelBands = shows.showsBands && hasRoom ? bandsHeight : 0;
  const plots = free - levelBands;
  const [gradients, lift] = [shares.gradients, shares.lift].map((share) => Math.round(plots * share));
  let bottom = 0;
  const next = (height: number): Row => {
    bottom += height;
    return { top: bottom - height, bottom };
  };
  return {
    ...size,
    left: GUTTER,
    right: Math.max(size.width - RIGHT_MARGIN, GUTTER + 50),
    zones: next(FIXED_HEIGHTS.zones),
    profile: next(plots - gradients - lift),
    ties: next(ties),
    gradients: next(gradients),
    lift: next(lift),
    gradeBand: next(FIXED_HEIGHTS.gradeBand),
    levelBands: next(levelBands),
    axis: next(FIXED_HEIGHTS.axis),
    overview: next(FIXED_HEIGHTS.overview),
  };
}
