import { maxGradientPermille } from '../../profile/limits';
import type { Setup } from '../../profile/setup';
import { firstAbove } from '../../profile/sorted';
import type { Stretch } from '../../profile/survey';
import { GRADIENT_TOLERANCE_PERMILLE, PERMILLE } from '../../profile/units';
import { forbidsCurves } from '../../profile/zones';
import { type RadiusGrid, radiusGrid } from './radius-grid';

/** What holds at a PVI. A change is the slope ahead less the slope behind: above 0 a sag, below 0 a crest. */
export interface PviLimits {
  /** A larger change needs a curve. */
  thresholdChange: number;
  /** On the size of the change; 0 and infinite where there is no such rule. */
  leastChange: number;
  mostChange: number;
  minCurveLengthM: number;
  crest: RadiusGrid;
  sag: RadiusGrid;
}

export interface GradeLimits {
  maxSlope: number;
  /** Does not apply to the two end grades. */
  minLengthM: number;
  /** Between two curves. */
  minStraightM: number;
}

/** How far a curve may reach each way before a no-curve interval. One of them is negative inside an interval. */
export interface Room {
  behindM: number;
  aheadM: number;
}

/** The geometric limits anywhere along a track, in slopes and metres. What they return is shared: only read it. */
export interface TrackLimits {
  atPvi(chainageM: number): PviLimits;
  onGrade(fromM: number, toM: number): GradeLimits;
  roomAt(chainageM: number): Room;
  /** Ascending. They may touch but do not overlap. */
  noCurveIntervals: readonly Stretch[];
}

export const radiiFor = (limits: PviLimits, change: number) => (change < 0 ? limits.crest : limits.sag);

/** As the checker judges it. */
export function needsCurve({ thresholdChange }: PviLimits, change: number): boolean {
  return Math.abs(change) > thresholdChange + GRADIENT_TOLERANCE_PERMILLE / PERMILLE;
}

function merged(stretches: readonly Stretch[]): Stretch[] {
  const intervals: Stretch[] = [];
  for (const { from, to } of [...stretches].sort((a, b) => a.from - b.from)) {
    const last = intervals.at(-1);
    if (last && from < last.to) last.to = Math.max(last.to, to);
    else intervals.push({ from, to });
  }
  return intervals;
}

export function trackLimitsOf(setup: Setup): TrackLimits {
  const { rules, zones } = setup;
  const radii = radiusGrid(rules.minRadius, rules.maxRadius, rules.radiusStep);
  const atPvi: PviLimits = {
    thresholdChange: rules.curveThreshold / PERMILLE,
    leastChange: 0,
    mostChange: (rules.maxGradientChange ?? Infinity) / PERMILLE,
    minCurveLengthM: rules.minCurveLength ?? 0,
    crest: radii,
    sag: radii,
  };
  const forGrades = { ...setup, zones: zones.filter(({ maxGradient }) => maxGradient !== undefined) };
  const intervals = merged(zones.filter(forbidsCurves));
  const middlesM = intervals.map(({ from, to }) => (from + to) / 2);
  return {
    atPvi: () => atPvi,
    onGrade: (fromM, toM) => ({
      maxSlope: maxGradientPermille(forGrades, fromM, toM) / PERMILLE,
      minLengthM: rules.minGradeLength,
      minStraightM: rules.minStraight ?? 0,
    }),
    roomAt(chainageM) {
      const ahead = firstAbove(middlesM, chainageM);
      return {
        behindM: ahead > 0 ? chainageM - intervals[ahead - 1].to : Infinity,
        aheadM: ahead < intervals.length ? intervals[ahead].from - chainageM : Infinity,
      };
    },
    noCurveIntervals: intervals,
  };
}
