import { phrase } from '../../profile/phrase';
import { useTrack } from '../../store/document';
import { useView } from '../../store/view';
import { existingSelection } from '../chart/selection';
import { lazyComponent } from '../controls/lazy-component';
import { Section } from '../controls/section';
import { useWords } from '../use-words';
import { GradeFields } from './grade-fields';
import { PointFields } from './point-fields';
import { StretchFields } from './stretch-fields';
import { VertexFields } from './vertex-fields';
import { ZoneFields } from './zone-fields';
import './inspector.css';

const LimitFields = lazyComponent(async () => (await import('./limit-fields')).LimitFields);
const TieFields = lazyComponent(async () => (await import('./tie-fields')).TieFields);

const HINT = phrase(
  'Click a PVI, grade, zone or lift in the chart to see its figures and type new ones. Double-click the profile to add a PVI.',
  '在图中单击变坡点、坡段、区段或抬落道量，可查看并输入数值。双击纵断面可添加变坡点。',
);

/** The figures of whatever is selected. Everything that can be dragged can be typed here. */
export function Inspector() {
  const words = useWords();
  const track = useTrack();
  const selection = existingSelection(
    useView((view) => view.selection),
    track,
  );
  // The keys drop half-typed text and old errors when the selection moves on.
  switch (selection?.kind) {
    case 'vertex':
      return <VertexFields key={selection.index} track={track} index={selection.index} />;
    case 'grade':
      return <GradeFields key={selection.index} track={track} index={selection.index} />;
    case 'zone':
      return <ZoneFields key={selection.index} track={track} index={selection.index} />;
    case 'limit':
      return <LimitFields key={selection.index} track={track} index={selection.index} />;
    case 'tie':
      return <TieFields key={selection.index} track={track} index={selection.index} />;
    case 'points':
      return <PointFields key={selection.first} track={track} first={selection.first} last={selection.last} />;
    case 'stretch':
      return <StretchFields track={track} stretch={selection} />;
    default:
      return (
        <Section title={phrase('Selection', '所选对象')} className="inspector">
          <p className="hint">{words(HINT)}</p>
        </Section>
      );
  }
}
