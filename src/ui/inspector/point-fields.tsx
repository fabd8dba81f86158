import { formatChainage } from '../../profile/chainage-text';
import { phrase } from '../../profile/phrase';
import { formatCm, formatFixed } from '../../profile/units';
import type { Track } from '../../project/project';
import { ignoreRange } from '../chart/edits';
import { activeAssessment } from '../chart/navigation';
import { pointFacts } from '../chart/scene/point-facts';
import { spikesOf } from '../chart/scene/spikes';
import { isLiftViolation } from '../chart/selection';
import { Checkbox } from '../controls/checkbox';
import { Section } from '../controls/section';
import { useWords } from '../use-words';
import { type Fact, Facts } from './facts';
import { IgnoreButtons } from './ignore-buttons';
import { liftFacts } from './lift-facts';
import { SelectionViolations } from './selection-violations';

function factsOfPoint(track: Track, index: number): Fact[] {
  const { survey, stationing } = track;
  const facts: Fact[] = [
    [phrase('Chainage', '里程'), formatChainage(survey.chainagesM[index], stationing)],
    [phrase('Surveyed level', '实测轨面高程'), `${formatFixed(survey.elevationsM[index], 3)} m`],
  ];
  const assessment = activeAssessment(track);
  if (!assessment || Number.isNaN(assessment.liftsM[index])) return facts;
  const { level, lift } = pointFacts(assessment, survey, index);
  return [...facts, [phrase('Design level', '设计高程'), `${level} m`], [phrase('Lift', '抬落道量'), `${lift} cm`]];
}

function suspicion(offsetM: number) {
  const size = formatCm(Math.abs(offsetM));
  return offsetM > 0
    ? phrase(`Suspect: ${size} above its neighbours.`, `可疑测点：比相邻测点高 ${size}。`)
    : phrase(`Suspect: ${size} below its neighbours.`, `可疑测点：比相邻测点低 ${size}。`);
}

export function PointFields({ track, first, last }: { track: Track; first: number; last: number }) {
  const words = useWords();
  const { survey, stationing } = track;
  if (last > first) {
    const [from, to] = [first, last].map((index) => formatChainage(survey.chainagesM[index], stationing));
    const ends: Fact[] = [
      [phrase('From', '起点'), from],
      [phrase('To', '终点'), to],
    ];
    return (
      <Section title={phrase(`Points ${first + 1}–${last + 1}`, `测点 ${first + 1}–${last + 1}`)} className="inspector">
        <Facts facts={[...ends, ...liftFacts(track, { first, last })]} />
        <div className="row inspector-buttons">
          <IgnoreButtons track={track} first={first} last={last} />
        </div>
      </Section>
    );
  }
  const spike = spikesOf(survey).find(({ index }) => index === first);
  return (
    <Section title={phrase(`Point ${first + 1}`, `测点 ${first + 1}`)} className="inspector">
      <Facts facts={factsOfPoint(track, first)} />
      <SelectionViolations track={track} chainageM={survey.chainagesM[first]} isOwn={isLiftViolation} />
      {spike && <p className="inspector-warning">{words(suspicion(spike.offsetM))}</p>}
      <Checkbox
        label={phrase('Ignore this point', '忽略该测点')}
        checked={survey.ignored[first] === 1}
        onChange={(ignored) => ignoreRange(first, first, ignored)}
      />
    </Section>
  );
}
