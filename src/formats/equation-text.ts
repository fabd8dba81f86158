import { formatStation } from '../profile/chainage-text';
import { backStationM, type Notation, type Stationing } from '../profile/stationing';

/** Such as `K12+345=K12+300`. */
export function formatEquation(
  { back, ahead }: { back: number; ahead: number },
  notation: Notation,
  decimals = 3,
): string {
  return `${formatStation(back, notation, decimals)}=${formatStation(ahead, notation, decimals)}`;
}

/** A track's equations, to the micrometre, so that they read back as they are. */
export function formatEquations({ equations, notation }: Stationing): string[] {
  return equations.map(({ ahead }, at) => formatEquation({ back: backStationM(equations, at), ahead }, notation, 6));
}
