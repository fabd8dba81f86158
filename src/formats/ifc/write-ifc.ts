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

function headerLines({ projectName, date, options }: ExportJob): string[] {
  const [author, organisation] = [options.designedBy, options.organisation].map((text) => stepString(text ?? ''));
  const program = stepString(`Gradeline ${RELEASE}`);
  return [
    'HEADER;',
    "FILE_DESCRIPTION(('ViewDefinition [Alignment-basedView]'),'2;1');",
    `FILE_NAME(${stepString(projectName)},'${date}T00:00:00',(${author}),(${organisation}),${program},${program},'');`,
    "FILE_SCHEMA(('IFC4X3_ADD2'));",
    'ENDSEC;',
  ];
}

/** IFC 4.3 in metres: one alignment for each track, with its exported design. */
export function writeIfc(job: ExportJob): string {
  const profiles = exchangeProfilesOf(job);
  const content = profiles.map(({ alignment, geometry }) => [alignment, geometry.vertices]);
  const step = createStepWriter(JSON.stringify([job.projectName, content]));
  const { project, railway, ...shared } = addProject(step, job.projectName);
  const alignments = profiles.map((profile) => addAlignment({ step, language: job.language, ...shared }, profile));
  step.addRooted('IFCRELAGGREGATES', {}, project, stepList([railway, ...alignments]));
  step.addRooted('IFCRELREFERENCEDINSPATIALSTRUCTURE', {}, stepList(alignments), railway);
  return ['ISO-10303-21;', ...headerLines(job), 'DATA;', ...step.lines, 'ENDSEC;', 'END-ISO-10303-21;', ''].join('\n');
}
