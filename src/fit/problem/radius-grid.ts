/** The radii that a fit may choose from: `leastM` plus whole steps, up to `largestM`. */
export interface RadiusGrid {
  leastM: number;
  stepM: number;
  /** The last radius on the grid. */
  largestM: number;
  /** The rule's own maximum, which a designer's curve may reach between two steps. */
  mostM: number;
}

export const radiusAtStep = ({ leastM, stepM }: RadiusGrid, step: number) => leastM + step * stepM;

/** The whole steps up to a radius. The crumb keeps a radius on the grid from being rounded down past itself. */
export function stepsUpTo({ leastM, stepM }: Pick<RadiusGrid, 'leastM' | 'stepM'>, radiusM: number): number {
  return Math.floor((radiusM - leastM) / stepM + 1e-9);
}

export function radiusGrid(leastM: number, mostM: number, stepM: number): RadiusGrid {
  return { leastM, stepM, largestM: leastM + Math.max(stepsUpTo({ leastM, stepM }, mostM), 0) * stepM, mostM };
}

/** The nearest radius on the grid, or with `Math.floor` or `Math.ceil` the next one down or up. */
export function radiusOnGridM(grid: RadiusGrid, radiusM: number, round = Math.round): number {
  return Math.min(radiusAtStep(grid, Math.max(round((radiusM - grid.leastM) / grid.stepM), 0)), grid.largestM);
}
