import { nearestIndex } from '../../../profile/sorted';
import type { Violation } from '../../../profile/violation';
import { pixelOf, type Scene, traceDesign } from '../scene/scene';
import type { ShownDesign } from '../scene/shown-designs';
import { isGradeViolation, isLiftViolation } from '../selection';
import { liftBar } from './lifts';
import { circle, type Pen } from './pen';
import { keptIn } from './survey';

const colour = 'var(--violation)';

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

/** A grade or curve at fault is underlaid in red, and a PVI at fault is ringed. */
function paintGeometryViolations(pen: Pen, scene: Scene, { violations, geometry }: ShownDesign): void {
  const { shown } = scene;
  pen.within(scene.layout.profile, () => {
    for (const violation of violations) {
      if (isLiftViolation(violation)) continue;
      const { chainage, from = chainage, to = chainage } = violation;
      if (to < shown.from || from > shown.to) continue;
      if (to > from) pen.line({ colour, alpha: 0.35, width: 8 }, traceDesign(scene, geometry, { from, to }));
      if (isGradeViolation(violation)) continue;
      const { x, y } = pixelOf(scene, geometry.vertices[nearestIndex(geometry.chainagesM, chainage)]);
      pen.stroke({ colour, width: 2 }, (path) => circle(path, x, y, 9));
    }
  });
}

export function paintViolations(pen: Pen, scene: Scene): void {
  if (!scene.active) return;
  paintGeometryViolations(pen, scene, scene.active);
  paintLiftViolations(pen, scene, scene.active);
}
