import type { Vertex } from '../profile/design';
import type { Phrase } from '../profile/phrase';
import type { Stationing } from '../profile/stationing';
import type { Survey } from '../profile/survey';
import type { SourceAlignment } from '../project/project';

/** A design from another tool, in metres of continuous chainage. */
export interface ImportedDesign {
  name: string;
  vertices: Vertex[];
  /** Where the file has its own. */
  stationing?: Stationing;
  alignment?: SourceAlignment;
  /** What the user should know about how it was read. */
  notes: Phrase[];
}

export interface ImportedTrack {
  name: string;
  survey: Survey;
  stationing: Stationing;
  alignment?: SourceAlignment;
  /** Designs that came with the survey, such as a column of design levels. */
  designs: ImportedDesign[];
  notes: Phrase[];
}
