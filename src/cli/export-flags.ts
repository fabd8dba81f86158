import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_PAPER, PAPER_SIZES, PAPERS } from '../drawing/paper';
import { CSV_TABLES, CURVE_SHAPES, DEFAULT_INTERVAL_M, type ExportOptions } from '../formats/export/export-job';
import type { Project, Revision, Track } from '../project/project';
import { TAMPING_SETTINGS } from '../project/tamping/settings';
import { inGroup, listOption, numberArgument, numberOption, rangeArgument, valuesOf } from './options';
import { stretchOf, type WrittenRange } from './setup-flags';

/** Those whose names differ from the options' that they set. */
export interface ExportFlags {
  every?: number;
  maxPass?: number;
  ramp?: number;
  chord?: number;
  work?: WrittenRange;
  rollLength?: number;
  revision?: Revision[];
}

function positiveOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text) => {
    if (numberArgument(text) > 0) return Number(text);
    throw new InvalidArgumentError('It must be above 0.');
  });
}

function revisionArgument(text: string): Revision {
  const [mark, date, description, by, ...extra] = text.split(';').map((part) => part.trim());
  if (mark && extra.length === 0) return { mark, date, description, by };
  throw new InvalidArgumentError('Write it as MARK;DATE;DESCRIPTION;BY, such as "A;2025-03-31;First issue;JW".');
}

const sameNamedOptions = () => [
  new Option('--table <name>', 'the table in a .csv (default: lifts)').choices(CSV_TABLES),
  new Option('--curves <shape>', 'shape of the curves in .xml and .ifc').choices(CURVE_SHAPES),
  new Option('--paper <size>', `of the drawing (default: ${DEFAULT_PAPER})`).choices(PAPERS),
  numberOption('--horizontal-scale <n>', 'drawing scale, such as 2000 for 1:2000'),
  numberOption('--vertical-scale <n>', 'drawing scale, such as 100 for 1:100'),
  new Option('--organisation <text>', 'for the title block'),
  new Option('--drawing-number <text>', 'for the title block'),
  new Option('--designed-by <text>', 'for the title block'),
  new Option('--checked-by <text>', 'for the title block'),
];

export function exportFlags(): Option[] {
  const { intervalM, maxPassM, rampPermille, chordM } = TAMPING_SETTINGS;
  return [
    ...inGroup('Tables and drawings:', [
      ...sameNamedOptions(),
      listOption('--revision <mark;date;description;by>', 'a line for the revision box', revisionArgument),
      positiveOption('--roll-length <mm>', `longest sheet cut from a roll (default: ${PAPER_SIZES.roll.width})`),
      positiveOption(
        '--every <m>',
        `interval of setting out (default: ${DEFAULT_INTERVAL_M}) and of tamping (default: ${intervalM.usual})`,
      ),
    ]),
    ...inGroup("Tamping plan (the defaults are Gradeline's own, from no standard):", [
      positiveOption('--max-pass <m>', `most lift in one pass (default: ${maxPassM.usual})`),
      positiveOption('--ramp <permille>', `how fast the lift grows in a ramp (default: ${rampPermille.usual})`),
      positiveOption('--chord <m>', `of the mid-chord offsets (default: ${chordM.usual})`),
      new Option('--work <from..to>', 'where the work starts and stops').argParser(rangeArgument),
    ]),
  ];
}

/** `--work` is read in the chainage of the first track. */
export function exportOptionsOf(flags: ExportFlags, { titleBlock }: Project, [first]: Track[]): ExportOptions {
  return {
    ...titleBlock,
    ...valuesOf<ExportOptions>(sameNamedOptions(), flags),
    revisions: [...(titleBlock?.revisions ?? []), ...(flags.revision ?? [])],
    rollLengthMm: flags.rollLength,
    intervalM: flags.every,
    maxPassM: flags.maxPass,
    rampPermille: flags.ramp,
    chordM: flags.chord,
    work: flags.work && stretchOf('--work', flags.work, first.stationing),
  };
}
