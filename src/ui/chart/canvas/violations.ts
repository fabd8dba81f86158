import { type Geometry, levelAtM } from '../../../profile/geometry';
import { nearestIndex } from '../../../profile/sorted';
import type { Violation } from '../../../profile/violation';
import { columnsNear, eachRange } from '../scene/columns';
import { pixelOf, type Scene, traceDesign } from '../scene/scene';
import type { ShownDesign } from '../scene/shown-designs';
import { stretchAt } from '../scene/view-frame';
import { isGradeViolation, isLiftViolation, isVertexViolation } from '../selection';
import { liftBar } from './lifts';
import { circle, type Pen } from './pen';
import { keptIn } from './survey';

const colour = 'var(--violation)';
const RELAXED = 'var(--warning)';

/** The worst raising and the worst lowering of each pixel column. */
function worstLifts({ x, shown }: Scene, violations: readonly Violation[]): Violation[] {
  const [left, perMetre] = [x(shown.from), x(1) - x(0)];
  const worst = new Map<number, Violation>();
  for (const violation of violations) {
    const { chainage, value, limit } = violation;
    if (chainage < shown.from || chainage > shown.to || !isLiftViolation(violation)) continue;
    const key = 2 * Math.floor(left + (chainage - shown.from) * perMetre) + (value > limit ? 1 : 0);
    const known = worst.get(key);
    if (!known || Math.abs(value - limit) > Math.abs(known.value - known.limit)) worst.set(key, violation);
  }
  return [...worst.values()];
}

function paintLiftViolations(pen: Pen, scene: Scene, { violations }: ShownDesign): void {
  const { layout, x, lift, level, surveyM, track } = scene;
  const worst = worstLifts(scene, violations);
  const width = scene.columns.barWidthPx;
  const radius = Math.min(1.4 + scene.columns.spacingPx / 5, 3.5);
  pen.within(layout.lift, () => {
    pen.boxes({ colour }, (box) => {
      for (const { chainage, value } of worst) liftBar(box, scene, x(chainage), width, value, value);
    });
    pen.dots({ colour }, radius, (dot) => {
      for (const { chainage, value } of worst) {
        dot(Math.round(x(chainage) - width / 2) + width / 2, keptIn(layout.lift, lift(value)));
      }
    });
  });
  pen.within(layout.profile, () =>
    pen.dots({ colour }, radius, (dot) => {
      for (const { chainage } of worst) {
        dot(x(chainage), level(surveyM[nearestIndex(track.survey.chainagesM, chainage)]));
      }
    }),
  );
}

/** A grade, curve or tie at fault is underlaid, and a PVI at fault is ringed. Level limits show their own state. */
function paintGeometryFaults(pen: Pen, scene: Scene, geometry: Geometry, faults: Violation[], colour: string): void {
  const painted = stretchAt(scene, pen.span);
  pen.within(scene.layout.profile, () => {
    for (const fault of faults) {
      if (isLiftViolation(fault) || fault.rule === 'level') continue;
      const { chainage, from = chainage, to = chainage } = fault;
      if (Math.max(to, chainage) < painted.from || Math.min(from, chainage) > painted.to) continue;
      if (to > from) pen.line({ colour, alpha: 0.35, width: 8 }, traceDesign(scene, geometry, { from, to }));
      if (isGradeViolation(fault)) continue;
      const place = isVertexViolation(fault)
        ? geometry.vertices[nearestIndex(geometry.chainagesM, chainage)]
        : { chainage, elevation: levelAtM(geometry, chainage) };
      const { x, y } = pixelOf(scene, place);
      pen.stroke({ colour, width: 2 }, (path) => circle(path, x, y, 9));
    }
  });
}

/** A rule along the foot of the lifts under every relaxation, and the lifts that pass the track's own limit. */
function paintRelaxations(pen: Pen, scene: Scene, { relaxations, liftsM }: ShownDesign): void {
  const { layout, x, columns, track } = scene;
  pen.within(layout.lift, () =>
    pen.boxes({ colour: RELAXED }, (box) => {
      for (const relaxation of relaxations) {
        const [left, right] = [x(relaxation.from) - 2, x(relaxation.to) + 2];
        box(left, layout.lift.bottom - 4, right - left, 4);
        if (!isLiftViolation(relaxation) || right < pen.span.left || left > pen.span.right) continue;
        eachRange(
          columnsNear(columns, { left, right }, track.survey.ignored),
          liftsM,
          track.survey.ignored,
          (atX, lowM, highM) => {
            const liftM = relaxation.value > relaxation.limit ? highM : lowM;
            const isPast = (liftM - relaxation.limit) * (relaxation.value - relaxation.limit) > 0;
            if (isPast && atX >= left && atX <= right) liftBar(box, scene, atX, columns.barWidthPx, liftM, liftM);
          },
        );
      }
    }),
  );
}

export function paintViolations(pen: Pen, scene: Scene): void {
  const { active } = scene;
  if (!active) return;
  paintRelaxations(pen, scene, active);
  paintGeometryFaults(pen, scene, active.geometry, active.relaxations, RELAXED);
  paintGeometryFaults(pen, scene, active.geometry, active.violations, colour);
  paintLiftViolations(pen, scene, active);
}
