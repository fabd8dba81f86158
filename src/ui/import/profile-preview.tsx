import type { ImportedDesign } from '../../formats/imported';
import { formatChainage } from '../../profile/chainage-text';
import { geometryOf, levelsAtM } from '../../profile/geometry';
import { phrase } from '../../profile/phrase';
import { type Survey, surveyExtent } from '../../profile/survey';
import type { Track } from '../../project/project';
import { designColour } from '../controls/design-colour';
import { XyPlot } from '../controls/xy-plot';
import type { XyPoint, XySeries } from '../controls/xy-series';

interface ProfilePreviewProps {
  tracks: readonly Pick<Track, 'survey' | 'stationing'>[];
  designs: readonly Pick<ImportedDesign, 'vertices'>[];
}

const BUCKETS = 600;
const MOST_TRACKS = 40;

/** The lowest and highest point of each stretch, so that one misread level still shows as a spike. */
function outline({ chainagesM, elevationsM }: Survey): XyPoint[] {
  const size = Math.ceil(chainagesM.length / BUCKETS);
  const points: XyPoint[] = [];
  for (let from = 0; from < chainagesM.length; from += size) {
    let [low, high] = [from, from];
    for (let at = from; at < Math.min(from + size, chainagesM.length); at++) {
      if (elevationsM[at] < elevationsM[low]) low = at;
      if (elevationsM[at] > elevationsM[high]) high = at;
    }
    for (const at of new Set([Math.min(low, high), Math.max(low, high)]))
      points.push({ x: chainagesM[at], y: elevationsM[at] });
  }
  return points;
}

function designLine(vertices: ImportedDesign['vertices'], survey: Survey): XyPoint[] {
  const { from, to } = surveyExtent(survey);
  const [fromM, toM] = [Math.max(from, vertices[0].chainage), Math.min(to, vertices[vertices.length - 1].chainage)];
  const chainagesM = Float64Array.from({ length: BUCKETS + 1 }, (_, at) => fromM + ((toM - fromM) * at) / BUCKETS);
  return Array.from(levelsAtM(geometryOf(vertices), chainagesM), (y, at) => ({ x: chainagesM[at], y }));
}

/** Surveys, and designs over the first of them. */
export function ProfilePreview({ tracks, designs }: ProfilePreviewProps) {
  const [{ survey, stationing }] = tracks;
  const surveys = tracks.slice(0, MOST_TRACKS).map(
    (track, at): XySeries => ({
      id: `survey ${at}`,
      kind: 'line',
      colour: tracks.length > 1 ? designColour(at) : 'var(--survey)',
      points: outline(track.survey),
    }),
  );
  const lines = designs.map(
    ({ vertices }, at): XySeries => ({
      id: `design ${at}`,
      kind: 'line',
      dashed: true,
      colour: designColour(at + 1),
      points: designLine(vertices, survey),
    }),
  );
  const isMetres = stationing.notation.style === 'metres';
  return (
    <XyPlot
      label={phrase('Profile as read', '读取的纵断面')}
      height={170}
      x={{
        label: isMetres ? phrase('Chainage, m', '里程，m') : phrase('Chainage', '里程'),
        format: (chainageM) => formatChainage(chainageM, stationing, 1),
      }}
      y={{ label: phrase('Level, m', '高程，m') }}
      series={[...surveys, ...lines]}
    />
  );
}
