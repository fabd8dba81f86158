import { endOf, type PlanElement, type Pose, shapeOf } from '../../profile/plan/element';
import { stepReal } from './step-values';
import { type StepWriter, stepList, UNSET } from './step-writer';
import { addDirection, addLine, addPoint, lengthMeasure } from './write-geometry';

const SEGMENT_TYPES = { line: 'LINE', arc: 'CIRCULARARC', clothoid: 'CLOTHOID' };
/** A smaller angle between two elements is rounding. */
const LEAST_KINK_RAD = 1e-4;

/** IFC 4.3 closes every layout with a segment of no length. */
export function closedPlan(elements: readonly PlanElement[]): PlanElement[] {
  return [...elements, { ...endOf(elements[elements.length - 1]), lengthM: 0, startCurvature: 0, endCurvature: 0 }];
}

export function addHorizontalParameters(step: StepWriter, element: PlanElement): string {
  const { eastingM, northingM, directionRad, startCurvature, endCurvature, lengthM } = element;
  const radiiM = [startCurvature, endCurvature].map((curvature) => (curvature === 0 ? 0 : 1 / curvature));
  const numbers = [Math.atan2(Math.sin(directionRad), Math.cos(directionRad)), ...radiiM, lengthM].map(stepReal);
  const [start, type] = [addPoint(step, eastingM, northingM), `.${SEGMENT_TYPES[shapeOf(element)]}.`];
  return step.add('IFCALIGNMENTHORIZONTALSEGMENT', UNSET, UNSET, start, ...numbers, UNSET, type);
}

function addPose(step: StepWriter, { eastingM, northingM, directionRad }: Pose): string {
  const direction = addDirection(step, Math.cos(directionRad), Math.sin(directionRad));
  return step.add('IFCAXIS2PLACEMENT2D', addPoint(step, eastingM, northingM), direction);
}

/** The curve that an element is cut from, with the cut's start and signed length along it. */
function addParentCurve(step: StepWriter, element: PlanElement): { curve: string; fromM: number; alongM: number } {
  const { startCurvature, endCurvature, lengthM } = element;
  const shape = shapeOf(element);
  if (shape === 'line') return { curve: addLine(step), fromM: 0, alongM: lengthM };
  const origin = addPose(step, { eastingM: 0, northingM: 0, directionRad: 0 });
  if (shape === 'arc') {
    const curve = step.add('IFCCIRCLE', origin, stepReal(Math.abs(1 / startCurvature)));
    return { curve, fromM: 0, alongM: Math.sign(startCurvature) * lengthM };
  }
  // A clothoid's curvature is s / (A |A|), with s from its inflection.
  const squaredM2 = lengthM / (endCurvature - startCurvature);
  const curve = step.add('IFCCLOTHOID', origin, stepReal(Math.sign(squaredM2) * Math.sqrt(Math.abs(squaredM2))));
  return { curve, fromM: startCurvature * squaredM2, alongM: lengthM };
}

function transitionTo(element: PlanElement, next: PlanElement | undefined): string {
  if (!next) return '.DISCONTINUOUS.';
  if (Math.abs(2 * Math.sin((next.directionRad - endOf(element).directionRad) / 2)) > LEAST_KINK_RAD)
    return '.CONTINUOUS.';
  return next.startCurvature === element.endCurvature ? '.CONTSAMEGRADIENTSAMECURVATURE.' : '.CONTSAMEGRADIENT.';
}

/** The `IfcCompositeCurve` that viewers draw. */
export function addPlanCurve(step: StepWriter, elements: readonly PlanElement[]): string {
  const segments = elements.map((element, index) => {
    const { curve, fromM, alongM } = addParentCurve(step, element);
    const [transition, placement] = [transitionTo(element, elements.at(index + 1)), addPose(step, element)];
    return step.add('IFCCURVESEGMENT', transition, placement, lengthMeasure(fromM), lengthMeasure(alongM), curve);
  });
  return step.add('IFCCOMPOSITECURVE', stepList(segments), '.F.');
}
