import { Command, InvalidArgumentError, Option } from 'commander';
import { LANGUAGES } from '../profile/phrase';

export function numberArgument(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It is not a number.');
}

export function rangeArgument(text: string): { from: string; to: string } {
  const [from, to, ...extra] = text.split('..');
  if (from && to && extra.length === 0) return { from, to };
  throw new InvalidArgumentError('Write it as FROM..TO, such as K538+008.53..K538+229.31.');
}

export function numberOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser(numberArgument);
}

/** An option that may be given many times. */
export function listOption(flags: string, description: string, parse: (text: string) => unknown = String): Option {
  return new Option(flags, `${description} (repeatable)`).argParser((text, earlier: unknown[] = []) => [
    ...earlier,
    parse(text),
  ]);
}

export const inGroup = (heading: string, options: Option[]): Option[] =>
  options.map((option) => option.helpGroup(heading));

export const languageOption = (): Option =>
  new Option('--lang <language>', 'language of messages and written files').choices(LANGUAGES).default('en');

/** The values that were given for these options, by their camel-case names. */
export function valuesOf<Values>(options: Option[], given: object): Partial<Values> {
  const names = new Set(options.map((option) => option.attributeName()));
  return Object.fromEntries(Object.entries(given).filter(([name]) => names.has(name))) as Partial<Values>;
}

export const profileOption = (): Option =>
  new Option('--profile <name|position>', "which of the file's design profiles, counted from 1");

export function commandWith(name: string, options: Option[]): Command {
  return options.reduce((command, option) => command.addOption(option), new Command(name));
}
