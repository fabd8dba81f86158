import type { NamedDesign, Track } from '../../project/project';

/** What each part of the comparison shows. */
export interface Compared {
  track: Track;
  /** Never empty. */
  designs: readonly NamedDesign[];
}

export const designOptions = (designs: readonly NamedDesign[]) =>
  designs.map(({ id, name }) => ({ value: id, label: name }));
