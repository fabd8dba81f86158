// A tied track cannot be built without the rest of its group, so its status speaks of theirs.
import { checkDesign } from '../profile/check';
import { memberJob } from '../profile/group';
import { type Phrase, phrase } from '../profile/phrase';
import { activeDesignOf, type Group, type Track } from './project';

type Fault = 'illegal' | 'relaxed';

const MOST_NAMED = 3;

const faultsByGroup = new WeakMap<Group, (Fault | undefined)[]>();

/** Of each member's active design. */
function faultsOf(group: Group): (Fault | undefined)[] {
  const designs = group.jobs.map((member) => activeDesignOf(member)?.vertices ?? null);
  return designs.map((design, member) => {
    if (!design) return undefined;
    const { feasible, relaxations } = checkDesign(design, memberJob(group, member, designs));
    return !feasible ? 'illegal' : relaxations.length > 0 ? 'relaxed' : undefined;
  });
}

/** A sentence on the other tracks of the group that are not legal, and one on those with relaxations. */
export function describeTiedTracks({ group, id }: Track): Partial<Record<Fault, Phrase>> {
  if (!group?.ties.length) return {};
  const faults = faultsByGroup.get(group) ?? faultsOf(group);
  faultsByGroup.set(group, faults);
  const sentence = (fault: Fault, { en, zh }: Phrase) => {
    const names = group.jobs.filter((other, at) => other.id !== id && faults[at] === fault).map(({ name }) => name);
    if (names.length === 0) return undefined;
    return names.length > MOST_NAMED
      ? phrase(`${en}: ${names.length} tracks.`, `${zh}：${names.length} 条。`)
      : phrase(`${en}: ${names.join(', ')}.`, `${zh}：${names.join('、')}。`);
  };
  return {
    illegal: sentence('illegal', phrase('Tied, and NOT LEGAL', '关联股道不合规')),
    relaxed: sentence('relaxed', phrase('Tied, with relaxations', '关联股道有放宽')),
  };
}
