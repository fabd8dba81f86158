import type { Command } from 'commander';
import { InputError } from '../profile/input-error';
import { phrase } from '../profile/phrase';
import { type InputFlags, readInput, surveyOptions } from './input';
import { commandWith, languageOption } from './options';
import { printLevels } from './print-levels';

async function points(input: string, flags: InputFlags): Promise<void> {
  const { tracks } = await readInput(input, flags);
  if (tracks.length > 1) {
    const names = tracks.map(({ name }) => `"${name}"`).join(', ');
    throw new InputError(
      phrase(
        `${input} holds several tracks; choose one with --track: ${names}.`,
        `${input} 含有多条股道，请用 --track 选择：${names}。`,
      ),
    );
  }
  const { chainagesM, elevationsM } = tracks[0].survey;
  await printLevels(chainagesM.length, (index) => [chainagesM[index], elevationsM[index]]);
}

export function pointsCommand(): Command {
  return commandWith('points', [languageOption(), ...surveyOptions()])
    .description('print the survey as it was read')
    .argument('<input>', 'survey or project file')
    .action(points);
}
