import type { Command } from 'commander';
import { readDesigns, selectProfile } from '../formats/design/read-designs';
import { geometryOf, levelAtM } from '../profile/geometry';
import { atPlace, InputError } from '../profile/input-error';
import { type Language, phrase } from '../profile/phrase';
import { LENGTH_TOLERANCE_M } from '../profile/units';
import { readInputFile } from './files';
import { printNotes } from './input';
import { commandWith, languageOption, numberOption, profileOption } from './options';
import { printLevels } from './print-levels';
import { answerable, curveOptions, readingOf, tableOptions } from './reading-flags';

/** A step that lands this near the end is the end. */
const SAME_PLACE_M = 1e-6;

const readingOptions = () => [...curveOptions(), ...tableOptions()];

async function levels(path: string, flags: { every: number; profile?: string; lang: Language }) {
  const { every, profile, lang } = flags;
  if (every < LENGTH_TOLERANCE_M) {
    throw new InputError(
      phrase(`--every must be ${LENGTH_TOLERANCE_M} m or more.`, `--every 不得小于 ${LENGTH_TOLERANCE_M} m。`),
    );
  }
  const designs = await answerable(readDesigns(await readInputFile(path), readingOf(readingOptions(), flags)));
  const { vertices, notes } = atPlace(path, () => selectProfile(designs, profile));
  printNotes(path, notes, lang);
  const geometry = geometryOf(vertices);
  const [startM, endM] = [vertices[0].chainage, vertices[vertices.length - 1].chainage];
  const steps = Math.max(Math.ceil((endM - startM - SAME_PLACE_M) / every), 1);
  await printLevels(steps + 1, (step) => {
    const chainageM = step === steps ? endM : startM + step * every;
    return [chainageM, levelAtM(geometry, chainageM)];
  });
}

export function levelsCommand(): Command {
  const every = numberOption('--every <m>', 'the interval').makeOptionMandatory();
  return commandWith('levels', [every, profileOption(), languageOption(), ...readingOptions()])
    .description("print a design's levels at an interval")
    .argument('<design>', 'LandXML, IFC, PVI table, project or report')
    .action(levels);
}
