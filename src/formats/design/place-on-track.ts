import { formatChainage } from '../../profile/chainage-text';
import { type Design, runOutTo, type Vertex } from '../../profile/design';
import { InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import type { Job } from '../../profile/setup';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import { type Stretch, surveyExtent } from '../../profile/survey';
import { formatTrimmed, LENGTH_TOLERANCE_M } from '../../profile/units';
import { shiftAlignment } from '../../project/alignment';
import type { SourceAlignment } from '../../project/project';
import type { ImportedDesign } from '../imported';
import { giveBenefitOfDoubt } from './levels/benefit-of-doubt';
import { matchStationing } from './match-stationing';
import { mendRounding } from './mend-rounding';

/** An end grade may be this many times the design's longest; beyond that the design covers only a part. */
const LONGEST_END_GRADE_RATIO = 2;
const PLAUSIBLE_END_GRADE_M = 2000;

const extentOf = (design: Design): Stretch => ({ from: design[0].chainage, to: design[design.length - 1].chainage });

function shiftToTrack({ vertices, stationing }: ImportedDesign, track: Job): { shiftM: number; notes: Phrase[] } {
  if (!stationing) return { shiftM: 0, notes: [] };
  const { shiftM, agrees } = matchStationing(
    { ...extentOf(vertices), equations: stationing.equations },
    { ...surveyExtent(track.survey), equations: track.stationing?.equations ?? [] },
  );
  const shift = formatTrimmed(shiftM, 3);
  const moved = phrase(
    `The design is matched to the survey by written station, which moves its continuous chainages by ${shift} m.`,
    `设计按标注里程与测量数据对齐，其连续里程平移了 ${shift} m。`,
  );
  const differ = phrase(
    "The design's station equations differ from the track's. Its true distances are kept, so its written stations differ beyond a break.",
    '设计的断链与股道的不一致。现保持其实际距离不变，断链之后的标注里程会有出入。',
  );
  return {
    shiftM,
    notes: [...(shift === '0' ? [] : [moved]), ...(agrees ? [] : [differ])],
  };
}

function withOpenEndsRunOut(
  vertices: Vertex[],
  openEnds: ImportedDesign['openEnds'],
  track: Job,
): Pick<ImportedDesign, 'vertices' | 'notes'> {
  if (!openEnds) return { vertices, notes: [] };
  const [own, survey] = [extentOf(vertices), surveyExtent(track.survey)];
  const longestM = vertices.reduce(
    (mostM, { chainage }, at) => Math.max(mostM, chainage - vertices[Math.max(at - 1, 0)].chainage),
    0,
  );
  const reachM = Math.max(LONGEST_END_GRADE_RATIO * longestM, PLAUSIBLE_END_GRADE_M);
  const endM = (open: boolean, ownM: number, surveyM: number) =>
    open && Math.abs(ownM - surveyM) <= reachM ? surveyM : ownM;
  const runOut = runOutTo(vertices, endM(openEnds.start, own.from, survey.from), endM(openEnds.end, own.to, survey.to));
  const { from, to } = extentOf(runOut);
  const notes = [...(from < own.from ? [from] : []), ...(to > own.to ? [to] : [])].map((chainageM) => {
    const place = formatChainage(chainageM, track.stationing);
    return phrase(`An end gradient is run out to the survey's end at ${place}.`, `端部坡度已延伸至测量端点 ${place}。`);
  });
  return { vertices: runOut, notes };
}

function requireOverlap(name: string, design: Stretch, { survey, stationing }: Job): void {
  const first = firstAtLeast(survey.chainagesM, design.from - LENGTH_TOLERANCE_M);
  const end = firstAbove(survey.chainagesM, design.to + LENGTH_TOLERANCE_M);
  if (survey.ignored.subarray(first, end).includes(0)) return;
  const { from, to } = surveyExtent(survey);
  const [a, b, c, d] = [design.from, design.to, from, to].map((chainageM) => formatChainage(chainageM, stationing));
  throw new InputError(
    phrase(
      `The design "${name}" runs from ${a} to ${b} and covers no counted point of the survey, which runs from ${c} to ${d}. Check the profile, its start station and its units.`,
      `设计“${name}”的范围为 ${a} 至 ${b}，未覆盖任何有效测点（测量范围为 ${c} 至 ${d}）。请核对所选纵断面、起点里程和单位。`,
    ),
  );
}

/** The track may not know of the breaks beyond its survey, so the alignment takes its own along. */
function alignmentOnTrack({ alignment, stationing }: ImportedDesign, shiftM: number): SourceAlignment | undefined {
  if (!alignment) return undefined;
  const equations = stationing?.equations ?? [];
  const isBroken = alignment.plan && equations.length > 0 && equations[0].chainage > alignment.startM;
  return {
    ...(isBroken && { stations: { startM: alignment.startM, equations } }),
    ...shiftAlignment(alignment, shiftM),
  };
}

/** The design in the track's own continuous chainage, ready to be judged. It may still cover only a part. */
export function placeOnTrack(design: ImportedDesign, track: Job): ImportedDesign {
  const { openEnds, levels, rounding, stationing: _own, ...kept } = design;
  const { shiftM, notes: shiftNotes } = shiftToTrack(design, track);
  const moved = design.vertices.map((vertex) => ({ ...vertex, chainage: vertex.chainage + shiftM }));
  const movedLevels = levels && { ...levels, chainagesM: levels.chainagesM.map((chainageM) => chainageM + shiftM) };
  const settled = movedLevels ? giveBenefitOfDoubt(moved, movedLevels, track) : moved;
  const { vertices, notes } = withOpenEndsRunOut(settled, openEnds, track);
  requireOverlap(design.name, extentOf(vertices), track);
  const mended = rounding ? mendRounding(vertices, rounding, track) : { vertices, notes: [] };
  const alignment = alignmentOnTrack(design, shiftM);
  return {
    ...kept,
    ...(alignment && { alignment }),
    vertices: mended.vertices,
    notes: [...design.notes, ...shiftNotes, ...notes, ...mended.notes],
  };
}
