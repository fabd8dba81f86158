import { METRES_PER_FOOT } from '../../profile/units';

/** The last digits of rounded lengths, coarsest first. Rounder numbers are more likely exact than rounded. */
const LAST_DIGITS_M = [0.001, 0.001 * METRES_PER_FOOT, 0.0001, 0.00001];
const LAST_SLOPE_DIGITS = [1e-4, 1e-5, 1e-6, 1e-7];

/** How far rounding may have moved a file's numbers, and what the file states outright. */
export interface FileRounding {
  levelM: number;
  lengthM: number;
  /** 0 where no level rests on a rounded slope. */
  slope: number;
  /** A gradient or radius that the file itself puts beyond a limit is not there by rounding. */
  statedSlopes: number[];
  statedRadiiM: number[];
}

function halfOfLastDigit(values: Iterable<number>, digits: readonly number[]): number {
  const all = [...values];
  const isWhole = (value: number) => Math.abs(value - Math.round(value)) < 0.001;
  return (digits.find((digit) => all.every((value) => isWhole(value / digit))) ?? 0) / 2;
}

/** Half the last digit of lengths or levels, or 0 where they are not rounded. */
export const roundingOfM = (lengthsM: Iterable<number>) => halfOfLastDigit(lengthsM, LAST_DIGITS_M);

export const roundingOfSlopes = (slopes: readonly number[]) => halfOfLastDigit(slopes, LAST_SLOPE_DIGITS);
