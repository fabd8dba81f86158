import { formatChainage } from '../../profile/chainage-text';
import { phrase } from '../../profile/phrase';
import type { Track } from '../../project/project';
import { passLiftMm, type TampingPlan } from '../../project/tamping/plan';
import { FillingPlot } from '../compare/filling-plot';
import { thinned } from '../compare/lift-plots';
import { designColour } from '../controls/design-colour';
import type { XySeries } from '../controls/xy-series';

/** The lift reached after each pass, under the design's raising. */
export function PassesPlot({ plan, track }: { plan: TampingPlan; track: Track }) {
  const pegsM = plan.pegs.map(({ chainageM }) => chainageM);
  const reachedMm = pegsM.map(() => 0);
  const passes = Array.from({ length: plan.passCount }, (_, index): XySeries => {
    for (const peg of pegsM.keys()) reachedMm[peg] += passLiftMm(plan, index + 1, peg);
    const points = thinned(pegsM, (peg) => reachedMm[peg]);
    return { id: `pass ${index}`, kind: 'line', colour: designColour(plan.passCount - 1 - index), points };
  });
  const designMm = thinned(
    pegsM,
    (peg) => Math.max(plan.designAtM(pegsM[peg]) - plan.existingAtM(pegsM[peg]), 0) * 1000,
  );
  return (
    <FillingPlot
      label={phrase('Lift after each pass', '各遍后的起道量')}
      x={{ label: phrase('Chainage', '里程'), format: (chainageM) => formatChainage(chainageM, track.stationing, 0) }}
      y={{ label: phrase('Lift after each pass, and the design’s dashed (mm)', '各遍后的起道量；虚线为设计值 (mm)') }}
      series={[{ id: 'design', kind: 'line', dashed: true, colour: 'var(--muted)', points: designMm }, ...passes]}
    />
  );
}
