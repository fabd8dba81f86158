import type { Phrase } from '../../profile/phrase';
import type { Header } from '../table/header';
import type { Sheet } from '../table/sheet';
import type { Column } from './columns';
import type { SurveyOptions } from './options';

export interface SkippedRow {
  /** Empty for a text file. */
  sheet: string;
  /** From 1. */
  line: number;
  reason: Phrase;
}

/** What the reader has learnt so far. It is filled as reading goes on, so a preview survives an error. */
export interface Findings {
  /** Each choice that was made or given, as the option that would change it. Columns are letters. */
  guesses: SurveyOptions;
  skipped: SkippedRow[];
  notes: Phrase[];
  sheets: Sheet[];
  /** Of every track in the file, whichever was chosen. */
  trackNames: string[];
  /** Columns of numbers that gave nothing. */
  unused: Column[];
  /** The first table that was read. */
  table?: { sheet: Sheet; header: Header };
}

export const noFindings = (): Findings => ({
  guesses: {},
  skipped: [],
  notes: [],
  sheets: [],
  trackNames: [],
  unused: [],
});

/** What every step of one reading shares. */
export interface Context {
  options: SurveyOptions;
  findings: Findings;
}

/** The first table's guess stands for the others. */
export function recordGuesses({ findings }: Context, guesses: SurveyOptions): void {
  const made = Object.entries(guesses).filter(([, value]) => value !== undefined);
  findings.guesses = { ...Object.fromEntries(made), ...findings.guesses };
}

export function addNote({ findings }: Context, note: Phrase): void {
  if (!findings.notes.some(({ en }) => en === note.en)) findings.notes.push(note);
}
