import { phrase } from '../../../profile/phrase';
import type { Plan } from '../../../profile/plan/plan';
import { projectorOf } from '../../../profile/plan/projection';
import { formatFixed } from '../../../profile/units';
import { formatCount } from '../../limits';
import { addNote, type Context } from '../findings';
import type { Part, Shot } from '../shot';
import { nearestReference, USUAL_MAX_OFFSET_M } from './choose-reference';
import { pairStrands, usualOffsetM } from './rail-pairs';
import { type OffsetShot, type Strand, strandsOf } from './strands';
import { guideLine, measureFromPointToPoint, planOfSpots, walk } from './walk';

/** Further past its end, a plan's last direction says little about the chainage. */
const USUAL_MAX_BEYOND_M = 50;
const ON_THE_LINE_M = 0.5;
/** With more strays than this, a guide line does not explain the points. */
const MOST_STRAY_SHARE = 0.1;

interface Sorting {
  tracks: Strand[];
  strays: (OffsetShot & { beyondM?: number })[];
  /** Points that are kept although they lie past an end of the plan. */
  beyondCount: number;
  strandCount: number;
}

function sortByOffset(shots: readonly Shot[], plan: Plan, context: Context): Sorting {
  const { maxOffset } = context.options;
  const project = projectorOf(plan);
  const projected = shots.map((shot) => ({ ...shot, ...project(shot.plan?.[0] ?? 0, shot.plan?.[1] ?? 0) }));
  const isNear = ({ offsetM, beyondM }: (typeof projected)[number]) =>
    Math.abs(offsetM) <= (maxOffset ?? USUAL_MAX_OFFSET_M) && beyondM <= (maxOffset ?? USUAL_MAX_BEYOND_M);
  const near = projected.filter(isNear);
  const { strands, strays } = strandsOf(near);
  return {
    tracks: pairStrands(strands, plan, context),
    strays: [...strays, ...projected.filter((shot) => !isNear(shot))],
    beyondCount: near.filter(({ beyondM }) => beyondM > ON_THE_LINE_M).length,
    strandCount: strands.length,
  };
}

function describeOffset(offsetM: number) {
  const size = formatFixed(Math.abs(offsetM), 1);
  return offsetM < 0 ? phrase(`${size} m left`, `左侧 ${size} m`) : phrase(`${size} m right`, `右侧 ${size} m`);
}

function listStrays({ strays }: Sorting, context: Context): void {
  for (const { sheet, line, plan, offsetM, beyondM = 0 } of strays) {
    const [side, beyond] = [describeOffset(offsetM), formatFixed(beyondM, 1)];
    const reason =
      beyondM > Math.abs(offsetM)
        ? phrase(`far off, ${beyond} m beyond an end of the alignment`, `偏离过远，超出平面线形端点 ${beyond} m`)
        : phrase(`far off the track, ${side.en} of the alignment`, `偏离股道过远，位于平面线形${side.zh}`);
    context.findings.skipped.push({ sheet, line, reason });
    if (plan) context.findings.strays.push(plan);
  }
  const count = formatCount(strays.length);
  if (strays.length > 0)
    addNote(context, phrase(`Points that lie far off are left out: ${count}.`, `已略去偏离过远的测点 ${count} 个。`));
}

/** One track keeps the part's name. Of several, each that is off the line is named by its offset. */
function partsOfTracks(part: Part, tracks: readonly Strand[], context: Context): Part[] {
  if (tracks.length > 1)
    addNote(
      context,
      phrase(`The offsets show ${tracks.length} tracks side by side.`, `按横向偏距分出 ${tracks.length} 条并行股道。`),
    );
  return tracks.map((shots) => {
    const offsetM = usualOffsetM(shots);
    const suffix = Math.abs(offsetM) < ON_THE_LINE_M ? '' : ` ${describeOffset(offsetM).en}`;
    return { ...part, shots, name: tracks.length > 1 ? `${part.name || context.fileStem}${suffix}` : part.name };
  });
}

/** Gives each point the chainage of the nearest place on the alignment. */
export function measureAlongReference(part: Part, context: Context): Part[] {
  const reference = nearestReference(part.shots, context);
  const sorting = sortByOffset(part.shots, reference.plan, context);
  const { name } = reference;
  const { tracks } = sorting;
  addNote(context, phrase(`Chainages are measured along "${name}".`, `里程沿“${name}”推算。`));
  if (tracks.length === 1 && Math.abs(usualOffsetM(tracks[0])) >= ON_THE_LINE_M) {
    const [{ en, zh }, track] = [describeOffset(usualOffsetM(tracks[0])), part.name || context.fileStem];
    addNote(context, phrase(`"${track}" lies about ${en} of it.`, `“${track}”约位于其${zh}。`));
  }
  if (sorting.beyondCount > 0) {
    const count = formatCount(sorting.beyondCount);
    addNote(
      context,
      phrase(
        `Points past an end of "${name}" (${count}) are measured along its last direction.`,
        `超出“${name}”端点的测点（${count} 个）沿端部方向推算里程。`,
      ),
    );
  }
  listStrays(sorting, context);
  return partsOfTracks({ ...part, reference, notation: reference.stationing.notation }, tracks, context);
}

/** Gives chainages from 0 at the first point. Rails are paired, and tracks beside the first share its chainage. */
export function measureAlongItself(part: Part, context: Context): Part[] {
  const alone = () => [{ ...part, shots: measureFromPointToPoint(part.shots, context) }];
  const guide = walk(part.shots) || part.shots.some(({ side }) => side) ? guideLine(part.shots) : undefined;
  if (!guide) return alone();
  // Its notes must wait until the guide has proved right.
  const rough = sortByOffset(part.shots, guide, {
    ...context,
    findings: { ...context.findings, notes: [], guesses: {} },
  });
  if (rough.strandCount < 2 || rough.strays.length > MOST_STRAY_SHARE * part.shots.length) return alone();
  const first = rough.tracks.reduce((best, track) =>
    Math.abs(usualOffsetM(track)) < Math.abs(usualOffsetM(best)) ? track : best,
  );
  const centre = planOfSpots(measureFromPointToPoint(first, context));
  if (!centre) return alone();
  const sorting = sortByOffset(part.shots, centre, context);
  listStrays(sorting, context);
  return partsOfTracks(part, sorting.tracks, context);
}
