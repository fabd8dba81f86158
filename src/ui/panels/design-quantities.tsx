import { describeQuantities, quantitiesOf } from '../../profile/quantities';
import { useTrack } from '../../store/document';
import { useSentences } from '../use-words';
import { useAssessment } from './use-assessment';

/** The work that a design asks for, following the pointer. */
export function DesignQuantities({ id }: { id: string }) {
  const words = useSentences();
  const track = useTrack();
  const assessment = useAssessment(id);
  if (!assessment) return null;
  return (
    <div className="design-facts design-quantities hint">
      {describeQuantities(quantitiesOf(track, assessment.liftsM)).map((sentence) => (
        <p key={sentence.en.split(' ')[0]}>{words(sentence)}</p>
      ))}
    </div>
  );
}
