import { formatChainage } from '../../profile/chainage-text';
import type { Cure } from '../../profile/conflict';
import { composePhrase, type Phrase, phrase } from '../../profile/phrase';
import type { Job } from '../../profile/setup';
import type { Stretch } from '../../profile/survey';
import { formatCm } from '../../profile/units';
import { zoneName } from '../../profile/zones';
import { type Allowance, overrules } from './allowances';

/** Longer lists of places are summed up as one stretch. */
const MOST_LISTED = 3;
const LIST_FORMATS = { en: new Intl.ListFormat('en-GB'), zh: new Intl.ListFormat('zh') };

/** Chinese text with a space before each number or Latin word that follows a character. */
export const spaced = (text: string) => text.replace(/(\p{Script=Han})(?=[A-Za-z0-9])/gu, '$1 ');

/** "A, B and C". */
export function listOf(items: readonly (string | Phrase)[]): Phrase {
  return composePhrase((language) => {
    const texts = items.map((item) => (typeof item === 'string' ? item : item[language]));
    return LIST_FORMATS[language].format(texts);
  });
}

/** Instructions as one sentence. */
export function joinClauses(clauses: readonly Phrase[]): Phrase {
  const inEnglish = clauses.map(({ en }, at) => (at === 0 ? en : en[0].toLowerCase() + en.slice(1)));
  return phrase(inEnglish.join('; '), spaced(clauses.map(({ zh }) => zh).join('；')));
}

/** "at K1+200" or "from K1+200 to K1+300". */
export function where({ stationing }: Job, stretch: Stretch): Phrase {
  const [from, to] = [stretch.from, stretch.to].map((chainageM) => formatChainage(chainageM, stationing, 2));
  return from === to ? phrase(`at ${from}`, `${from} 处`) : phrase(`from ${from} to ${to}`, `${from} 至 ${to} 间`);
}

function describeAllowance(job: Job, allowance: Allowance): Phrase {
  const { en, zh } = where(job, allowance.places);
  if (allowance.key === 'noCurve') {
    const zones = listOf(job.setup.zones.filter((zone) => overrules(zone, allowance)).map(zoneName));
    return allowance.places.from === allowance.places.to
      ? phrase(`Allow the PVI ${en} inside ${zones.en}`, `允许 ${zh}的变坡点位于${zones.zh}内`)
      : phrase(`Allow the curve ${en} to enter ${zones.en}`, `允许 ${zh}的竖曲线进入${zones.zh}`);
  }
  const { key, value } = allowance;
  if (key === 'maxGradient') return phrase(`Allow a gradient of ${value}‰ ${en}`, `允许 ${zh}坡度达 ${value}‰`);
  const size = formatCm(Math.abs(value));
  const [verb, verbZh] = (key === 'maxRaise') === value > 0 ? ['raising', '抬道'] : ['lowering', '落道'];
  if (value > 0) return phrase(`Allow ${size} of ${verb} ${en}`, `允许 ${zh}${verbZh} ${size}`);
  if (value === 0) return phrase(`Allow a lift of 0 cm ${en}`, `允许 ${zh}不抬不落`);
  return phrase(`Require only ${size} of ${verb} ${en}`, `${zh}只要求${verbZh} ${size}`);
}

function describeMany(job: Job, allowances: readonly Allowance[]): Phrase {
  const largest = allowances.reduce((most, other) => (other.value > most.value ? other : most));
  const { en, zh } = describeAllowance(job, largest);
  const stretch = where(job, { from: allowances[0].places.from, to: allowances[allowances.length - 1].places.to });
  const count = allowances.length - 1;
  return phrase(
    `${en}, and as much or less at ${count} more places ${stretch.en}`,
    `${zh}，并在 ${stretch.zh}另 ${count} 处放宽至不超过此值`,
  );
}

export function describeRemedy(job: Job, { allowances, edit }: { allowances: Allowance[]; edit?: Cure }): Phrase {
  const clauses = [...new Set(allowances.map(({ key }) => key))].flatMap((wanted) => {
    const alike = allowances.filter(({ key }) => key === wanted);
    return alike.length > MOST_LISTED ? [describeMany(job, alike)] : alike.map((one) => describeAllowance(job, one));
  });
  return joinClauses([...(edit ? [edit.description] : []), ...clauses]);
}
