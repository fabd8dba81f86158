import { InputError } from '../../profile/input-error';
import { composePhrase, type Phrase, phrase } from '../../profile/phrase';
import { RULE_ENTRIES, RULE_KEYS, type RuleEntry, type Rules } from '../../profile/rules';
import type { Setup } from '../../profile/setup';
import { updateSetup } from '../../project/track-edits';
import { editOrThrow } from '../shell/edit-or-throw';

export { RULE_KEYS };

export const RULE_FIELDS: Record<keyof Rules, RuleEntry> = RULE_ENTRIES;

const KEY_IN_MESSAGE = new RegExp(String.raw`\b(${RULE_KEYS.join('|')}|(?:weights|rounding)\.\w+)\b`, 'g');

/** The core names a rule by its key in a set-up file; the panel names it by its label. */
function withLabels(message: Phrase): Phrase {
  return composePhrase((language) =>
    message[language].replace(
      KEY_IN_MESSAGE,
      (key) => (RULE_FIELDS[key as keyof Rules]?.label ?? phrase('The value', '该值'))[language],
    ),
  );
}

/** Throws where the rules would contradict each other. */
export function changeSetup(label: Phrase, change: Partial<Setup>): void {
  try {
    editOrThrow(label, (track) => updateSetup(track, change));
  } catch (error) {
    throw error instanceof InputError ? new InputError(withLabels(error.phrase)) : error;
  }
}

/** A copy with `key` set, or left out where there is no value. */
export function withOptional<Values extends object>(values: Values, key: keyof Values, value?: number): Values {
  const changed = { ...values, [key]: value };
  if (value === undefined) delete changed[key];
  return changed;
}
