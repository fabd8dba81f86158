import { type Phrase, phrase } from './phrase';

/** The cross-section of the ballast bed before the work, in metres. */
export interface BallastSection {
  topWidth: number;
  depth: number;
  /** The m of a side slope of 1:m. */
  sideSlope: number;
  /** Tonnes per cubic metre; `DEFAULT_BALLAST_DENSITY` if absent. */
  density?: number;
}

/** Gradeline's own round figure for crushed stone, not that of any standard. */
export const DEFAULT_BALLAST_DENSITY = 1.6;

export const BALLAST_NAMES: Record<keyof BallastSection, { label: Phrase; unit: string }> = {
  topWidth: { label: phrase('Top width', '顶面宽度'), unit: 'm' },
  depth: { label: phrase('Depth', '厚度'), unit: 'm' },
  sideSlope: { label: phrase('Side slope 1:m', '边坡 1:m'), unit: '' },
  density: { label: phrase('Density', '密度'), unit: 't/m³' },
};
export const BALLAST_KEYS = Object.keys(BALLAST_NAMES) as (keyof BallastSection)[];
