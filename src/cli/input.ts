import { Option } from 'commander';
import { Question } from '../formats/question';
import { type OpenedInput, readSurveyOrProject } from '../formats/read-survey-or-project';
import {
  BACKWARD_JUMPS,
  CHAINAGE_UNITS,
  DUPLICATES,
  LEVEL_UNITS,
  PARTS,
  RAILS,
  type SurveyOptions,
} from '../formats/survey/options';
import { DECIMAL_MARKS } from '../formats/table/numbers';
import { InputError } from '../profile/input-error';
import { type Language, type Phrase, phrase } from '../profile/phrase';
import { readInputFile } from './files';
import { inGroup, listOption, numberOption, valuesOf } from './options';

export interface InputFlags {
  lang: Language;
  equation?: string[];
}

const column = (name: string, what: string) => new Option(`--${name}-column <column>`, what);

export const inputOptions = (): Option[] =>
  inGroup('Reading (each overrides a guess; a column is a heading, a letter or a number):', [
    new Option('--track <name|number>', 'only this track'),
    new Option('--sheet <name|number>', 'only this sheet'),
    new Option('--encoding <name>', 'such as utf-8, gb18030 or windows-1252'),
    new Option('--separator <name>', 'comma, semicolon, tab, pipe, space, or one character'),
    new Option('--decimal-mark <mark>', 'point or comma').choices(DECIMAL_MARKS),
    column('chainage', 'chainages'),
    column('kilometre', 'whole kilometres, to which the chainage column adds metres'),
    column('level', 'rail levels'),
    column('left-rail', 'levels of the left rail'),
    column('right-rail', 'levels of the right rail'),
    column('easting', 'eastings, in place of chainages'),
    column('northing', 'northings'),
    column('point-number', 'point numbers, with --interval'),
    column('design', 'design levels'),
    column('track', "the name of each row's track"),
    new Option('--chainage-unit <unit>', 'of chainages or coordinates').choices(CHAINAGE_UNITS),
    new Option('--level-unit <unit>', 'of levels').choices(LEVEL_UNITS),
    numberOption('--interval <m>', 'between points, in a table without chainages'),
    new Option('--start-chainage <chainage>', 'of the first point, in a table without chainages'),
    new Option('--rail <which>', 'the level that counts where both rails have one').choices(RAILS),
    new Option('--duplicates <which>', 'the level that counts for a point shot twice').choices(DUPLICATES),
    new Option('--backward-jumps <meaning>', 'where the chainage jumps back').choices(BACKWARD_JUMPS),
    new Option('--parts <meaning>', 'whether blocks and sheets are one track').choices(PARTS),
    listOption('--equation <back=ahead>', 'a station equation, such as K12+345=K12+300'),
    new Option('--skip-bad-rows', 'leave out, and list, rows with text in a number column'),
  ]);

export function printNotes(path: string, notes: Phrase[], language: Language): void {
  if (notes.length > 0) console.error(notes.map((note) => `${path}: ${note[language]}`).join('\n'));
}

/** The reader's question, with the flags that answer it. */
function withAnswers({ phrase: question, option, choices }: Question): InputError {
  const flag =
    option === 'equations' ? '--equation' : `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const answers = (language: Language) =>
    choices.length === 0
      ? ` ${flag}`
      : choices
          .map(({ value, label }) => `\n  ${value === true ? flag : `${flag} ${value}`}  (${label[language]})`)
          .join('');
  return new InputError(
    phrase(`${question.en}\nSettle it with:${answers('en')}`, `${question.zh}\n可用以下选项指定：${answers('zh')}`),
  );
}

export async function readInput(path: string, flags: InputFlags): Promise<OpenedInput> {
  const { equation: equations, ...options } = valuesOf<SurveyOptions & InputFlags>(inputOptions(), flags);
  try {
    const opened = await readSurveyOrProject(await readInputFile(path), { ...options, equations });
    printNotes(path, opened.notes, flags.lang);
    return opened;
  } catch (error) {
    throw error instanceof Question ? withAnswers(error) : error;
  }
}
