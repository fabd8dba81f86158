import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';

export const PLACEHOLDER_PLAN = phrase(
  'The plan is a straight placeholder, not the real horizontal geometry.',
  '平面为占位用的直线，并非实际平面线形。',
);

/** Whether a description in a file marks its plan as one of our placeholders. */
export function marksPlaceholder(description = ''): boolean {
  return Object.values(PLACEHOLDER_PLAN).some((words) => description.includes(words));
}

export function refusePlaceholder(description?: string): void {
  if (marksPlaceholder(description)) throw new InputError(PLACEHOLDER_PLAN);
}
