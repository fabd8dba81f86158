import { refuse } from '../../profile/input-error';
import { formatTrimmed } from '../../profile/units';

/** Without binary noise: 7 cm is 0.07 m, not 0.07000000000000001. */
export const metresFromCm = (lengthCm: number): number => Number((lengthCm / 100).toPrecision(14));

/** Levels are metres everywhere else, so 0.004 in a field of millimetres is refused as a slip. */
export function metresFromMm(lengthMm: number): number {
  if (lengthMm !== 0 && Math.abs(lengthMm) < 0.5) {
    const meantMm = formatTrimmed(lengthMm * 1000, 3);
    refuse(
      `This is in millimetres: for ${lengthMm} m write ${meantMm}.`,
      `此处以毫米为单位：${lengthMm} m 应写作 ${meantMm}。`,
    );
  }
  return metresFromCm(lengthMm / 10);
}
