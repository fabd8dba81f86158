import { escapeMarkup } from '../../drawing/markup';
import type { Vertex } from '../../profile/design';
import { type Language, phrase } from '../../profile/phrase';
import { backStationM } from '../../profile/stationing';
import { formatTrimmed, METRES_PER_FOOT, METRES_PER_US_FOOT } from '../../profile/units';
import type { VerticalCurve } from '../../profile/vertical-curve';
import type { Track } from '../../project/project';
import { RELEASE } from '../../project/release';
import { type ExchangeProfile, exchangeProfilesOf } from '../design/exchange-profile';
import { PLACEHOLDER_PLAN } from '../design/placeholder-plan';
import type { ExportJob } from '../export/export-job';

const NAMESPACE = 'http://www.landxml.org/schema/LandXML-1.2';
/** Enough for a gradient at its limit to be at its limit when it is read back. */
const DECIMALS = 10;

const METRIC = { areaUnit: 'squareMeter', volumeUnit: 'cubicMeter', temperatureUnit: 'celsius', pressureUnit: 'HPA' };
const IMPERIAL = {
  areaUnit: 'squareFoot',
  volumeUnit: 'cubicYard',
  temperatureUnit: 'fahrenheit',
  pressureUnit: 'inHG',
};

/** Metres as a number in the file's unit. */
type WriteLength = (lengthM: number) => string;

/** The lines of an element that holds text, or the lines of other elements. */
function element(name: string, attributes: Record<string, string>, content: string | string[] = []): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeMarkup(value)}"`);
  const opening = `<${name}${pairs.join('')}`;
  if (typeof content === 'string') return [`${opening}>${escapeMarkup(content)}</${name}>`];
  return content.length === 0 ? [`${opening}/>`] : [`${opening}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

/** Feet where every track is stationed in them, so that the stations keep their numbers. */
function unitsOf(tracks: readonly Track[]): { metresPerUnit: number; lines: string[] } {
  const allIn = (style: string) => tracks.every(({ stationing }) => stationing.notation.style === style);
  const imperial = (linearUnit: string) => element('Imperial', { linearUnit, ...IMPERIAL });
  if (allIn('feet-plus')) return { metresPerUnit: METRES_PER_FOOT, lines: imperial('foot') };
  if (allIn('us-feet-plus')) return { metresPerUnit: METRES_PER_US_FOOT, lines: imperial('USSurveyFoot') };
  return { metresPerUnit: 1, lines: element('Metric', { linearUnit: 'meter', ...METRIC }) };
}

function vertexElement({ chainage, elevation, parabola }: Vertex, curve: VerticalCurve | null, write: WriteLength) {
  const point = `${write(chainage)} ${write(elevation)}`;
  if (!curve) return element('PVI', {}, point);
  if (!parabola) return element('CircCurve', { length: write(curve.lengthM), radius: write(curve.radiusM) }, point);
  if (parabola.lengthIn === parabola.lengthOut) return element('ParaCurve', { length: write(curve.lengthM) }, point);
  return element('UnsymParaCurve', { lengthIn: write(parabola.lengthIn), lengthOut: write(parabola.lengthOut) }, point);
}

function designElement({ designName, geometry, status, violations }: ExchangeProfile, write: WriteLength): string[] {
  const verdict = element('Feature', { code: 'Gradeline' }, [
    ...element('Property', { label: 'status', value: status }),
    ...violations.flatMap((value) => element('Property', { label: 'violation', value })),
  ]);
  return element('ProfAlign', { name: designName, desc: status, state: 'proposed' }, [
    ...geometry.vertices.flatMap((vertex, index) => vertexElement(vertex, geometry.curves[index], write)),
    ...verdict,
  ]);
}

/** LandXML cannot mark a point as ignored, and one that counted again could make the design illegal. */
function surveyElement({ name, survey }: Track, language: Language, write: WriteLength): string[] {
  const points: string[] = [];
  survey.chainagesM.forEach((chainageM, index) => {
    if (!survey.ignored[index]) points.push(`${write(chainageM)} ${write(survey.elevationsM[index])}`);
  });
  if (points.length < 2) return [];
  const ignored = survey.chainagesM.length - points.length;
  const words = ignored
    ? phrase(
        `Surveyed rail levels. Ignored points left out: ${ignored}.`,
        `既有轨面高程，不含 ${ignored} 个已忽略的测点。`,
      )
    : phrase('Surveyed rail levels.', '既有轨面高程。');
  const list = element('PntList2D', {}, points.join(' '));
  return element('ProfSurf', { name, desc: words[language], state: 'existing' }, list);
}

function alignmentElement(profile: ExchangeProfile, language: Language, write: WriteLength): string[] {
  const { name, startM, lengthM } = profile.alignment;
  const { equations } = profile.track.stationing;
  const [length, desc] = [write(lengthM), PLACEHOLDER_PLAN[language]];
  // Points are northing, then easting.
  const line = element('Line', { length }, [...element('Start', {}, '0 0'), ...element('End', {}, `0 ${length}`)]);
  return element('Alignment', { name, length, staStart: write(startM), desc }, [
    ...element('CoordGeom', { desc }, line),
    ...equations.flatMap(({ chainage, ahead }, index) =>
      element('StaEquation', {
        staInternal: write(chainage),
        staBack: write(backStationM(equations, index)),
        staAhead: write(ahead),
      }),
    ),
    ...element('Profile', { name }, [
      ...surveyElement(profile.track, language, write),
      ...designElement(profile, write),
    ]),
  ]);
}

/** LandXML 1.2: one alignment for each track, with its survey and its exported design. */
export function writeLandXml(job: ExportJob): string {
  const units = unitsOf(job.tracks);
  const write: WriteLength = (lengthM) => formatTrimmed(lengthM / units.metresPerUnit, DECIMALS);
  const alignments = exchangeProfilesOf(job).flatMap((profile) => alignmentElement(profile, job.language, write));
  const root = element('LandXML', { xmlns: NAMESPACE, version: '1.2', date: job.date, time: '00:00:00' }, [
    ...element('Units', {}, units.lines),
    ...element('Project', { name: job.projectName }),
    ...element('Application', { name: 'Gradeline', version: RELEASE }),
    ...element('Alignments', { name: job.projectName }, alignments),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}
