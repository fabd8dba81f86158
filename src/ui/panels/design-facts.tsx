import { formatChainage } from '../../profile/chainage-text';
import { type Phrase, phrase } from '../../profile/phrase';
import { assess } from '../../project/assess';
import { describeOffStep } from '../../project/design-status';
import { describeGap, lowerBoundFor, provenGap } from '../../project/gap';
import { findDesign, type NamedDesign, type Track } from '../../project/project';
import { isStale } from '../../project/staleness';
import { trackOf, useDocument } from '../../store/document';
import { useFinishedTrack } from '../shell/use-finished-track';
import { useSentences } from '../use-words';
import { describeFitRecord, describeRoundingCost } from './fit-words';

function reservationsOf(design: NamedDesign, track: Track): Phrase[] {
  const { partial } = assess(design.vertices, track);
  const [from, to] = partial ? [partial.from, partial.to].map((at) => formatChainage(at, track.stationing, 0)) : [];
  return [
    isStale(design, track) && phrase('Stale: its inputs changed', '已过期：输入已更改'),
    design.fit?.stopped && phrase('Stopped early', '已提前停止'),
    describeOffStep(design, track),
    partial?.pointCount === 0
      ? phrase('Covers no survey point', '未覆盖任何测点')
      : partial && phrase(`Judged only from ${from} to ${to}`, `仅评定 ${from} 至 ${to}`),
  ].filter((words) => !!words);
}

/** The small print under a design. It waits for the end of a gesture, as checksums are too slow for a frame. */
export function DesignFacts({ id, isActive }: { id: string; isActive: boolean }) {
  const words = useSentences();
  const track = useFinishedTrack();
  const design = findDesign(track, id);
  const isUnderPointer = useDocument((state) => {
    const live = trackOf(state);
    return findDesign(live, id) !== design || live.setup.zones !== track.setup.zones;
  });
  if (!design) return null;
  const assessment = assess(design.vertices, track);
  const gap = isUnderPointer ? null : provenGap(assessment, lowerBoundFor(assessment, track));
  const facts = [
    id === track.baselineDesignId && phrase('Baseline', '基准方案'),
    gap !== null && describeGap(gap),
    design.fit && !isStale(design, track) && describeRoundingCost(design.fit, assessment),
    ...(isActive && design.fit ? describeFitRecord(design.fit, track.stationing) : []),
  ].filter((fact) => !!fact);
  return (
    <div className="design-facts hint">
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
