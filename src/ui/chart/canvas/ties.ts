import type { Neighbour } from '../../../profile/tie';
import { type Line, withoutStraightRuns } from '../scene/columns';
import { allowedRangeM, neighbourProfiles, samplesM } from '../scene/neighbours';
import { existingLevelM } from '../scene/point-facts';
import { pixelOf, type Scene } from '../scene/scene';
import { datumM, stretchAt } from '../scene/view-frame';
import type { Pen } from './pen';

const colour = 'var(--tie)';
/** A crossover is a few metres by a few millimetres, and must still be seen. */
const LEAST_HALF_PX = 1.5;

function paintBand(pen: Pen, scene: Scene, neighbour: Neighbour): void {
  const { layout, x, track } = scene;
  const painted = stretchAt(scene, pen.span);
  const part = { from: Math.max(neighbour.from, painted.from), to: Math.min(neighbour.to, painted.to) };
  const placesM = neighbour.vertices ? samplesM(scene, part) : [];
  const xs = placesM.map((chainageM) => x(chainageM));
  if (xs.length === 0) return;
  const isShort = xs[xs.length - 1] - xs[0] < 2 * LEAST_HALF_PX;
  if (isShort) [xs[0], xs[xs.length - 1]] = [xs[0] - LEAST_HALF_PX, xs[xs.length - 1] + LEAST_HALF_PX];
  const rangesM = placesM.map((chainageM) => allowedRangeM(track, neighbour, chainageM));
  const panels = [
    { row: layout.profile, y: scene.level, zeroM: (chainageM: number) => datumM(scene, chainageM) },
    { row: layout.lift, y: scene.lift, zeroM: (chainageM: number) => existingLevelM(track.survey, chainageM) },
  ];
  for (const { row, y, zeroM } of panels) {
    const [top, bottom]: Line[] = [[], []];
    rangesM.forEach(([lowM, highM], at) => {
      const middleY = y((lowM + highM) / 2 - zeroM(placesM[at]));
      const halfPx = Math.max((y(lowM) - y(highM)) / 2, LEAST_HALF_PX);
      top.push(xs[at], middleY - halfPx);
      bottom.push(xs[at], middleY + halfPx);
    });
    pen.within(row, () => {
      pen.fill({ colour, alpha: y(0) - y(neighbour.tolerance) > 4 ? 0.08 : 0.5 }, (path) => {
        for (let at = 0; at < top.length; at += 2) path.lineTo(top[at], top[at + 1]);
        for (let at = bottom.length - 2; at >= 0; at -= 2) path.lineTo(bottom[at], bottom[at + 1]);
      });
      for (const edge of [top, bottom]) pen.line({ colour, alpha: 0.6 }, withoutStraightRuns(edge));
    });
  }
}

/** The levels that the ties allow this track, in both panels, and the tied tracks' own profiles. */
export function paintTies(pen: Pen, scene: Scene): void {
  for (const neighbour of scene.track.neighbours ?? []) paintBand(pen, scene, neighbour);
  for (const profile of neighbourProfiles(scene.track)) {
    const line = samplesM(scene, profile).flatMap((chainage) => {
      const { x, y } = pixelOf(scene, { chainage, elevation: profile.levelAtM(chainage) });
      return [x, y];
    });
    pen.within(scene.layout.profile, () => pen.line({ colour, dash: [6, 3] }, withoutStraightRuns(line)));
  }
}
