import { type Phrase, phrase } from '../../profile/phrase';
import { formatFixed, formatTotal } from '../../profile/units';
import { assess } from '../../project/assess';
import { describeGap, lowerBoundFor, provenGap } from '../../project/gap';
import { isStale, type NamedDesign, type Track } from '../../project/project';
import { aside, facts, type Html, section } from './html';

const BOUND_NOTE = phrase(
  'The lower bound holds for every legal design with the same PVI chainages, locks, rules and weights. Other PVIs may give less.',
  '下界对变坡点里程、锁定、规则和权重均相同的全部合规设计成立；改用其他变坡点可能得到更小的值。',
);

export function gapInWords(design: NamedDesign, track: Track): Phrase {
  const assessment = assess(design.vertices, track);
  const gap = provenGap(assessment, lowerBoundFor(assessment, track));
  if (gap !== null) return describeGap(gap);
  return assessment.feasible
    ? phrase('not proven', '未证明')
    : phrase('none: the design is not legal', '无：设计不合规');
}

/** Rounded down, so that the printed figure is a bound too. */
function formatBound(boundM: number): string {
  const stepsPerMetre = boundM < 10 ? 1000 : 100;
  return formatTotal(Math.floor(boundM * stepsPerMetre) / stepsPerMetre);
}

function roundingInWords(design: NamedDesign, track: Track): Phrase {
  const step = track.setup.rounding.gradient;
  const unroundedM = design.fit?.unroundedObjectiveM;
  if (unroundedM === undefined || step === undefined || isStale(design, track)) {
    return step === undefined
      ? phrase('no rounding is set', '未设坡度取整')
      : phrase('not known for this design', '本方案无此数据');
  }
  const costM = Math.max(assess(design.vertices, track).objectiveM - unroundedM, 0);
  const [cost, unrounded] = [formatTotal(costM), formatTotal(unroundedM)];
  const share = unroundedM > 0 ? ` (${formatFixed((100 * costM) / unroundedM, 1)}%)` : '';
  return phrase(
    `steps of ${step}‰ add ${cost}${share} to the ${unrounded} of the best unrounded design found`,
    `坡度按 ${step}‰ 取整，比已找到的最优未取整设计（${unrounded}）增加 ${cost}${share}`,
  );
}

/** How good the design is proven to be, and what rounding its gradients cost. */
export function optimalitySection(track: Track, design: NamedDesign): Html {
  const assessment = assess(design.vertices, track);
  const boundM = lowerBoundFor(assessment, track);
  const { raise, lower } = track.setup.weights;
  const objective = formatTotal(assessment.objectiveM);
  const weighted = phrase(
    `${objective}, with raising weighted ${raise} and lowering ${lower}`,
    `${objective}（抬道权重 ${raise}，落道权重 ${lower}）`,
  );
  return section(
    phrase(`Proof and rounding: ${design.name}`, `最优性证明与取整：${design.name}`),
    facts([
      [phrase('Objective', '目标值'), raise === 1 && lower === 1 ? objective : weighted],
      [phrase('Proven lower bound', '已证明的下界'), boundM !== null && formatBound(boundM)],
      [phrase('Proven gap', '已证明的差距'), gapInWords(design, track)],
      [phrase('Cost of rounding', '取整代价'), roundingInWords(design, track)],
    ]),
    boundM !== null && aside(BOUND_NOTE),
  );
}
