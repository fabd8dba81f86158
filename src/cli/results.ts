import { Option } from 'commander';
import { exportFile } from '../formats/export/export-file';
import { CSV_TABLES, CURVE_SHAPES, type ExportOptions, exportedDesignOf, today } from '../formats/export/export-job';
import { FORMAT_DETAILS, formatOfFileName } from '../formats/export/formats';
import { reportOf } from '../formats/report';
import { InputError } from '../profile/input-error';
import { type Language, phrase } from '../profile/phrase';
import { assess } from '../project/assess';
import type { Project, Track } from '../project/project';
import { isSameFile, writeOutputFile } from './files';
import { inGroup, languageOption, listOption, numberOption, valuesOf } from './options';
import { summaryOf } from './summary';

export interface ResultFlags {
  json?: boolean;
  out?: string[];
  lang: Language;
  every?: number;
}

const exportOptions = () => [
  new Option('--table <name>', 'the table in a .csv (default: lifts)').choices(CSV_TABLES),
  new Option('--curves <shape>', 'shape of the curves in .xml and .ifc').choices(CURVE_SHAPES),
  numberOption('--horizontal-scale <n>', 'drawing scale, such as 2000 for 1:2000'),
  numberOption('--vertical-scale <n>', 'drawing scale, such as 100 for 1:100'),
  new Option('--organisation <text>', 'for the title block'),
  new Option('--drawing-number <text>', 'for the title block'),
  new Option('--designed-by <text>', 'for the title block'),
  new Option('--checked-by <text>', 'for the title block'),
];

const ENDINGS = Object.values(FORMAT_DETAILS).map(({ ending }) => ending);

export const resultOptions = (): Option[] =>
  inGroup('Results:', [
    new Option('--json', 'print the report as JSON'),
    listOption('--out <file>', `write a file: ${ENDINGS.join(' ')}`),
    languageOption(),
    numberOption('--every <m>', 'interval of the setting-out table (default: 20)'),
    ...exportOptions(),
  ]);

/** Refuses a bad `--out` before the work starts. Only the project that is being worked on may be replaced. */
export async function checkOutputs(
  { out = [] }: ResultFlags,
  main: string,
  others: (string | undefined)[],
): Promise<void> {
  for (const path of out) {
    const isProjectUpdate = formatOfFileName(path) === 'project' && (await isSameFile(path, main));
    for (const input of isProjectUpdate ? [] : [main, ...others]) {
      if (input === undefined || !(await isSameFile(path, input))) continue;
      throw new InputError(phrase(`--out ${path} would overwrite an input file.`, `--out ${path} 会覆盖输入文件。`));
    }
  }
}

/** Prints and writes the active design of `tracks`; a project file keeps the project's other tracks too. */
export async function deliver(project: Project, tracks: Track[], flags: ResultFlags): Promise<void> {
  const language = flags.lang;
  const results = tracks.map((track) => ({ track, design: exportedDesignOf(track) }));
  if (flags.json) {
    const reports = results.map(({ design, track }) => reportOf(design, track, language));
    console.log(JSON.stringify(reports.length === 1 ? reports[0] : reports, null, 2));
  } else {
    console.log(results.map(({ design, track }) => summaryOf(design, track, language)).join('\n\n'));
  }
  const options = { ...project.titleBlock, ...valuesOf<ExportOptions>(exportOptions(), flags), intervalM: flags.every };
  const allTracks = project.tracks.map((track) => tracks.find(({ id }) => id === track.id) ?? track);
  for (const path of flags.out ?? []) {
    const format = formatOfFileName(path);
    const job = {
      projectName: project.name,
      tracks: format === 'project' ? allTracks : tracks,
      language,
      date: today(),
      options,
    };
    await writeOutputFile(path, await exportFile(format, job));
    console.error(phrase(`Wrote ${path}`, `已写入 ${path}`)[language]);
  }
  process.exitCode = results.every(({ design, track }) => assess(design.vertices, track).feasible) ? 0 : 1;
}
