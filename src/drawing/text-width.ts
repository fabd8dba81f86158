/** Arial's widths in ems, since there is no font to measure in a worker or in Node. */
const EMS_BY_CHARACTERS: [number, string][] = [
  [0.191, "'"],
  [0.222, 'ijl'],
  [0.26, '|'],
  [0.278, ' !,./:;I[\\]ft'],
  [0.334, '()-`r{}'],
  [0.355, '"'],
  [0.389, '*'],
  [0.469, '^'],
  [0.5, 'Jcksvxyz'],
  [0.556, '#$0123456789?L_abdeghnopqu'],
  [0.584, '+<=>~±'],
  [0.611, 'FTZ'],
  [0.667, '&ABEKPSVXY'],
  [0.722, 'CDHNRUw'],
  [0.778, 'GOQ'],
  [0.833, 'Mm'],
  [0.889, '%'],
  [0.944, 'W'],
  [1, '‰…。，：；、（）'],
  [1.015, '@'],
];
const EMS = new Map(EMS_BY_CHARACTERS.flatMap(([ems, characters]) => [...characters].map((one) => [one, ems])));
const OTHER_EMS = 1.02;
const EMOJI_EMS = 1.3;

const knownEms = (character: string) => EMS.get(character) ?? (/\p{Script=Han}/u.test(character) ? 1 : undefined);

/** Exact where `hasKnownWidth`, and otherwise generous. */
export function widthEms(text: string): number {
  let ems = 0;
  for (const character of text) ems += knownEms(character) ?? (character.length > 1 ? EMOJI_EMS : OTHER_EMS);
  return ems;
}

export const hasKnownWidth = (text: string): boolean => [...text].every((one) => knownEms(one) !== undefined);
