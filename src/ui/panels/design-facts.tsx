import { formatChainage } from '../../profile/chainage-text';
import { type Phrase, phrase } from '../../profile/phrase';
import { assess } from '../../project/assess';
import { describeOffStep, describeUnjudgedTies } from '../../project/design-status';
import { describeGap, describeSaving, lowerBoundFor, provenGap, savingsFor } from '../../project/gap';
import { describeGroupStanding, groupStandingOf } from '../../project/group-standing';
import { findDesign, type NamedDesign, type Track } from '../../project/project';
import { changedInputs, describeChanges, type FitInput } from '../../project/staleness';
import { trackWithDesign } from '../../project/station-designs';
import { trackOf, useDocument } from '../../store/document';
import { refit } from '../../store/runs/refit';
import { useRuns } from '../../store/runs/state';
import { finishedTrackOf } from '../shell/use-finished-track';
import { useSentences } from '../use-words';
import { describeFitRecord, describeRoundingCost } from './fit-words';

function reservationsOf(design: NamedDesign, track: Track): Phrase[] {
  const assessment = assess(design.vertices, track);
  const { partial } = assessment;
  const [from, to] = partial ? [partial.from, partial.to].map((at) => formatChainage(at, track.stationing, 0)) : [];
  return [
    design.fit?.stopped && phrase('Stopped early', '已提前停止'),
    describeOffStep(design, track),
    describeUnjudgedTies(assessment),
    partial && partial.pointCount > 0 && phrase(`Judged only from ${from} to ${to}`, `仅评定 ${from} 至 ${to}`),
  ].filter((words) => !!words);
}

function Staleness({ design, changed }: { design: NamedDesign; changed: FitInput[] }) {
  const words = useSentences();
  const isBusy = useRuns((runs) => runs.fitting !== null);
  const { en, zh } = describeChanges(changed);
  return (
    <p className="design-reservation">
      {words(phrase(`Stale: ${en}. `, `已过期：${zh}。`))}
      <button type="button" className="design-refit" disabled={isBusy} onClick={() => refit(design)}>
        {words(phrase('Refit', '重新拟合'))}
      </button>
    </p>
  );
}

/** The small print under a design. It waits for the end of a gesture, as checksums are too slow for a frame. */
export function DesignFacts({ id, isActive }: { id: string; isActive: boolean }) {
  const words = useSentences();
  const track = useDocument((state) => trackWithDesign(finishedTrackOf(state), id));
  const design = findDesign(track, id);
  const isUnderPointer = useDocument((state) => {
    const live = trackOf(state);
    return findDesign(live, id) !== design || live.setup.zones !== track.setup.zones;
  });
  if (!design) return null;
  const assessment = assess(design.vertices, track);
  const gap = isUnderPointer ? null : provenGap(assessment, lowerBoundFor(assessment, track));
  const changed = changedInputs(design, track);
  const group = isActive && !isUnderPointer && track.group?.ties.length ? groupStandingOf(design, track) : null;
  const facts = [
    id === track.baselineDesignId && phrase('Baseline', '基准方案'),
    gap !== null && describeGap(gap),
    ...(group ? describeGroupStanding(group) : []),
    ...(isActive && !isUnderPointer ? savingsFor(design, track).map(describeSaving) : []),
    design.fit && changed.length === 0 && describeRoundingCost(design.fit, assessment),
    ...(isActive && design.fit ? describeFitRecord(design.fit, track.stationing) : []),
  ].filter((fact) => !!fact);
  return (
    <div className="design-facts hint">
      {changed.length > 0 && <Staleness design={design} changed={changed} />}
      {reservationsOf(design, track).map((reservation) => (
        <p key={reservation.en} className="design-reservation">
          {words(reservation)}
        </p>
      ))}
      {facts.map((fact) => (
        <p key={fact.en}>{words(fact)}</p>
      ))}
    </div>
  );
}
