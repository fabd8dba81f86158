import type { Vertex } from '../profile/design';
import type { LevelLimit } from '../profile/level-limit';
import type { Phrase } from '../profile/phrase';
import type { Plan } from '../profile/plan/plan';
import type { Stationing } from '../profile/stationing';
import type { Survey } from '../profile/survey';
import type { SourceAlignment } from '../project/project';
import type { FileRounding } from './design/rounding';

/** A design from another tool, in metres of continuous chainage. */
export interface ImportedDesign {
  name: string;
  vertices: Vertex[];
  /** Where the file has its own. */
  stationing?: Stationing;
  alignment?: SourceAlignment;
  /** In a project, the name of the track whose active design this is. */
  activeOn?: string;
  /** Among the file's design profiles, from 1, where some of them could not be read. */
  position?: number;
  /** The file gives a gradient but no point at these ends, so `placeOnTrack` runs them out. */
  openEnds?: { start: boolean; end: boolean };
  /** The levels that the vertices were recovered from, and how far rounding may have moved each. */
  levels?: { chainagesM: Float64Array; levelsM: Float64Array; roundingM: number };
  /** Where the file's numbers may be rounded, so that `placeOnTrack` gives the design the benefit of the doubt. */
  rounding?: FileRounding;
  /** What the user should know about how it was read. */
  notes: Phrase[];
}

export interface ImportedTrack {
  name: string;
  survey: Survey;
  stationing: Stationing;
  alignment?: SourceAlignment;
  /** From the survey's own columns. */
  levelLimits?: LevelLimit[];
  /** Designs that came with the survey, such as a column of design levels. */
  designs: ImportedDesign[];
  notes: Phrase[];
}

/** An alignment to measure chainages along. A track on it takes its `stationing` and `alignment`. */
export interface ImportedPlan {
  name: string;
  plan: Plan;
  stationing: Stationing;
  alignment: SourceAlignment;
  /** Among the file's alignments, from 1, where some of them could not be read. */
  position?: number;
  notes: Phrase[];
}
