import { InputError } from '../../profile/input-error';
import { composePhrase, type Phrase, phrase } from '../../profile/phrase';
import type { Rules } from '../../profile/rules';
import type { Setup } from '../../profile/setup';
import { updateSetup } from '../../project/track-edits';
import { editOrThrow } from '../shell/edit-or-throw';

interface RuleField {
  label: Phrase;
  unit: 'cm' | 'm' | '‰';
  isOptional?: boolean;
}

export const RULE_FIELDS: Record<keyof Rules, RuleField> = {
  maxRaise: { label: phrase('Max. raising', '最大抬道量'), unit: 'cm' },
  maxLower: { label: phrase('Max. lowering', '最大落道量'), unit: 'cm' },
  maxGradient: { label: phrase('Max. gradient', '最大坡度'), unit: '‰' },
  minGradeLength: { label: phrase('Min. grade length', '最小坡段长度'), unit: 'm' },
  curveThreshold: { label: phrase('Curve above', '设竖曲线坡度差'), unit: '‰' },
  minRadius: { label: phrase('Min. radius', '最小半径'), unit: 'm' },
  maxRadius: { label: phrase('Max. radius', '最大半径'), unit: 'm' },
  radiusStep: { label: phrase('Radius step', '半径步长'), unit: 'm' },
  maxGradientChange: { label: phrase('Max. change', '最大坡度差'), unit: '‰', isOptional: true },
  minCurveLength: { label: phrase('Min. curve length', '最小竖曲线长度'), unit: 'm', isOptional: true },
  minStraight: { label: phrase('Min. straight', '最小夹坡段长度'), unit: 'm', isOptional: true },
};

export const RULE_KEYS = Object.keys(RULE_FIELDS) as (keyof Rules)[];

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
