import { RELEASE } from '../../project/release';
import { exchangeProfilesOf } from '../design/exchange-profile';
import type { ExportJob } from '../export/export-job';
import { stepString } from './step-values';
import { createStepWriter, type StepWriter, stepList, UNSET } from './step-writer';
import { addAlignment } from './write-alignment';
import { addPoint } from './write-geometry';

function addProject(step: StepWriter, name: string) {
  const origin = step.add('IFCAXIS2PLACEMENT3D', addPoint(step, 0, 0, 0), UNSET, UNSET);
  const context = step.add('IFCGEOMETRICREPRESENTATIONCONTEXT', UNSET, "'Model'", '3', '1.E-5', origin, UNSET);
  const axis = ["'Axis'", "'Model'", '*', '*', '*', '*', context, UNSET, '.MODEL_VIEW.', UNSET];
  const axisContext = step.add('IFCGEOMETRICREPRESENTATIONSUBCONTEXT', ...axis);
  const units = [
    step.add('IFCSIUNIT', '*', '.LENGTHUNIT.', UNSET, '.METRE.'),
    step.add('IFCSIUNIT', '*', '.PLANEANGLEUNIT.', UNSET, '.RADIAN.'),
  ];
  const assignment = step.add('IFCUNITASSIGNMENT', stepList(units));
  const project = step.addRooted('IFCPROJECT', { name }, UNSET, UNSET, UNSET, stepList([context]), assignment);
  const placement = step.add('IFCLOCALPLACEMENT', UNSET, origin);
  const railway = step.addRooted('IFCRAILWAY', { name }, UNSET, placement, UNSET, UNSET, UNSET, UNSET);
  return { origin, axisContext, project, railway };
}

const LONGEST_HEADER_TEXT = 256;

/** buildingSMART's validation service wants the originating system as `company - application - version`. */
function headerLines({ projectName, date, options }: ExportJob): string[] {
  const [name, author, organisation] = [projectName, options.designedBy, options.organisation].map((text) =>
    stepString([...(text || 'not stated')].slice(0, LONGEST_HEADER_TEXT).join('')),
  );
  const programs = [`Gradeline ${RELEASE}`, `Gradeline - Gradeline - ${RELEASE}`].map(stepString).join(',');
  return [
    'HEADER;',
    "FILE_DESCRIPTION(('ViewDefinition [Alignment-basedView]'),'2;1');",
    `FILE_NAME(${name},'${date}T00:00:00',(${author}),(${organisation}),${programs},'none');`,
    "FILE_SCHEMA(('IFC4X3_ADD2'));",
    'ENDSEC;',
  ];
}

/** IFC 4.3 in metres: one alignment for each track, with its exported design. */
export function writeIfc(job: ExportJob): string {
  const profiles = exchangeProfilesOf(job);
  const step = createStepWriter([job.projectName]);
  const { project, railway, ...shared } = addProject(step, job.projectName);
  const alignments = profiles.map((profile, index) => {
    // By the track's name, as the alignment's changes with the language and when a plan is imported.
    const namesakes = profiles.slice(0, index).filter(({ track }) => track.name === profile.track.name).length;
    const part = step.part(`${namesakes} ${profile.track.name}`);
    return addAlignment({ step: part, language: job.language, ...shared }, profile);
  });
  step.addRooted('IFCRELAGGREGATES', {}, project, stepList([railway, ...alignments]));
  step.addRooted('IFCRELREFERENCEDINSPATIALSTRUCTURE', {}, stepList(alignments), railway);
  return ['ISO-10303-21;', ...headerLines(job), 'DATA;', ...step.lines, 'ENDSEC;', 'END-ISO-10303-21;', ''].join('\n');
}
