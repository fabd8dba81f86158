import { atPlace, InputError } from '../../profile/input-error';
import { type Phrase, phrase } from '../../profile/phrase';
import { describeLeftOut, type Readable, readEach, tryEach } from '../design/read-each';
import type { ImportedDesign, ImportedPlan, ImportedTrack } from '../imported';
import type { InputFile } from '../input-file';
import { decodeXml } from './decode-xml';
import { type AlignmentFrame, readAlignment, readStationing, readUnits, type Units } from './read-alignment';
import { readCoordGeom } from './read-coord-geom';
import { readProfAlign } from './read-prof-align';
import { readProfSurf } from './read-prof-surf';
import { childrenNamed, descendantsNamed, parseXml, type XmlElement } from './xml';

const UNREAD_ELEMENTS = ['Surfaces', 'CrossSects', 'PipeNetworks', 'Parcels', 'PlanFeatures'];

function readAlignments(file: InputFile): { alignments: XmlElement[]; units: Units } {
  const text = decodeXml(file.bytes);
  const root = parseXml(text, text.includes('pntRef') ? UNREAD_ELEMENTS : [...UNREAD_ELEMENTS, 'CgPoints']);
  if (root.name !== 'LandXML') {
    throw new InputError(
      phrase(`this is not LandXML: its root element is <${root.name}>.`, `不是 LandXML：其根元素为 <${root.name}>。`),
    );
  }
  return { alignments: descendantsNamed(root, 'Alignment'), units: readUnits(root) };
}

function profilesOf(alignment: XmlElement, kind: 'ProfAlign' | 'ProfSurf'): XmlElement[] {
  return childrenNamed(alignment, 'Profile').flatMap((profile) => childrenNamed(profile, kind));
}

const placeOf = ({ name, attributes }: XmlElement) => `${name} "${attributes.name ?? ''}"`;

/** An alignment is read once, however many profiles it has. */
function frameReader(alignment: XmlElement, units: Units): () => AlignmentFrame {
  let frame: AlignmentFrame | undefined;
  return () => (frame ??= readAlignment(alignment, units));
}

function designsOf(alignment: XmlElement, readFrame: () => AlignmentFrame): Readable<ImportedDesign>[] {
  return profilesOf(alignment, 'ProfAlign').map((profile) => ({
    place: placeOf(profile),
    read: () => readProfAlign(profile, readFrame()),
  }));
}

/** Every `ProfAlign`, in file order. */
export function readLandXmlDesigns(file: InputFile): ImportedDesign[] {
  return atPlace(file.name, () => {
    const { alignments, units } = readAlignments(file);
    const designs = readEach(alignments.flatMap((alignment) => designsOf(alignment, frameReader(alignment, units))));
    if (designs.length > 0) return designs;
    throw new InputError(phrase('it has no design profile (ProfAlign).', '其中没有设计纵断面（ProfAlign）。'));
  });
}

/** A survey is of use even where every design beside it is damaged. */
function designsBeside(alignment: XmlElement, frame: AlignmentFrame): { designs: ImportedDesign[]; notes: Phrase[] } {
  const { found, faults } = tryEach(designsOf(alignment, () => frame));
  return { designs: found.map(({ value }) => value), notes: faults.map(describeLeftOut) };
}

function tracksOf(element: XmlElement, units: Units): Readable<ImportedTrack>[] {
  const surfaces = profilesOf(element, 'ProfSurf');
  const readFrame = frameReader(element, units);
  return surfaces.map((surface) => ({
    place: placeOf(surface),
    read() {
      const frame = readFrame();
      const { stationing, alignment } = frame;
      const { survey, notes } = readProfSurf(surface, frame);
      const beside = designsBeside(element, frame);
      const ownName = surface.attributes.name ?? '';
      const name = (surfaces.length > 1 ? `${alignment.name}: ${ownName}` : alignment.name) || ownName;
      return {
        name,
        survey,
        stationing,
        alignment,
        designs: beside.designs,
        notes: [...frame.notes, ...notes, ...beside.notes],
      };
    },
  }));
}

/** Every `ProfSurf` as a track, with its alignment's name, stationing and design profiles. */
export function readLandXmlSurveys(file: InputFile): ImportedTrack[] {
  return atPlace(file.name, () => {
    const { alignments, units } = readAlignments(file);
    const tracks = readEach(alignments.flatMap((alignment) => tracksOf(alignment, units)));
    if (tracks.length > 0) return tracks;
    throw new InputError(
      phrase(
        'it has no surveyed profile (ProfSurf). If it holds a design, import it as one.',
        '其中没有实测纵断面（ProfSurf）。若其中为设计，请作为设计导入。',
      ),
    );
  });
}

function readPlan(element: XmlElement, units: Units): ImportedPlan {
  const { stationing, alignment, notes } = readStationing(element, units);
  const { plan, notes: planNotes } = readCoordGeom(element, alignment.startM, units);
  const withPlan = { ...alignment, plan };
  return { name: alignment.name, plan, stationing, alignment: withPlan, notes: [...notes, ...planNotes] };
}

/** The plan of every `Alignment`, in file order. */
export function readLandXmlPlans(file: InputFile): ImportedPlan[] {
  return atPlace(file.name, () => {
    const { alignments, units } = readAlignments(file);
    const plans = readEach(
      alignments.map((element) => ({ place: placeOf(element), read: () => readPlan(element, units) })),
    );
    if (plans.length > 0) return plans;
    throw new InputError(phrase('it has no Alignment.', '其中没有线路（Alignment）。'));
  });
}
