import type { StationEquation } from '../../profile/stationing';
import type { Stretch } from '../../profile/survey';
import { LENGTH_TOLERANCE_M } from '../../profile/units';

/** A stretch of written stations, and what to add to a continuous chainage there to get one. */
interface Region extends Stretch {
  offsetM: number;
}

/** A stretch of continuous chainage with the breaks in how it is written. */
interface Stationed extends Stretch {
  equations: readonly StationEquation[];
}

function regionsOf({ from, to, equations }: Stationed): Region[] {
  return [{ chainage: -Infinity, ahead: 0 }, ...equations]
    .map(({ chainage, ahead }, index) => {
      const offsetM = index === 0 ? 0 : ahead - chainage;
      const endM = Math.min(to, equations[index]?.chainage ?? Infinity);
      return { from: Math.max(from, chainage) + offsetM, to: endM + offsetM, offsetM };
    })
    .filter((region) => region.to > region.from);
}

/**
 * What to add to a design's continuous chainages to get the track's. The two count from different
 * places where only one of them knows of an earlier break, so they are matched by written station,
 * at the first stretch that both have. `agrees` is false where their later breaks differ.
 */
export function matchStationing(design: Stationed, track: Stationed): { shiftM: number; agrees: boolean } {
  const near = (a: number, b: number) => Math.abs(a - b) <= LENGTH_TOLERANCE_M;
  const isIn =
    ({ equations }: Stationed, shiftM: number) =>
    (equation: StationEquation) =>
      equations.some(
        ({ chainage, ahead }) => near(chainage, equation.chainage + shiftM) && near(ahead, equation.ahead),
      );
  const sameBreaks = design.equations.length === track.equations.length && design.equations.every(isIn(track, 0));
  if (sameBreaks) return { shiftM: 0, agrees: true };

  const trackRegions = regionsOf(track);
  const byWrittenStation = regionsOf(design).flatMap((ours) =>
    trackRegions
      .filter((theirs) => Math.min(ours.to, theirs.to) - Math.max(ours.from, theirs.from) > LENGTH_TOLERANCE_M)
      .map((theirs) => ours.offsetM - theirs.offsetM),
  );
  // A break that both have settles it, even inside a long chain, where a station is written twice.
  const byCommonBreak = byWrittenStation.find((shiftM) => design.equations.some(isIn(track, shiftM)));
  const shiftM = byCommonBreak ?? byWrittenStation[0] ?? 0;
  const [fromM, toM] = [Math.max(design.from + shiftM, track.from), Math.min(design.to + shiftM, track.to)];
  const shared = (atM: number) => atM > fromM + LENGTH_TOLERANCE_M && atM < toM - LENGTH_TOLERANCE_M;
  const agrees =
    byWrittenStation.length > 0 &&
    design.equations.filter(({ chainage }) => shared(chainage + shiftM)).every(isIn(track, shiftM)) &&
    track.equations.filter(({ chainage }) => shared(chainage)).every(isIn(design, -shiftM));
  return { shiftM, agrees };
}
