import { useLayoutEffect, useRef } from 'react';
import { columnsNear } from '../scene/columns';
import type { Scene } from '../scene/scene';
import { paintCorridor, paintCorridorEdges } from './corridor';
import { damageBetween } from './damage';
import { paintDesigns } from './designs';
import { paintGradients } from './gradients';
import { paintGrid } from './grid';
import { paintLevelBands } from './level-bands';
import { paintLevelLimits } from './level-limits';
import { paintLifts } from './lifts';
import { repaint } from './pen';
import { paintOddPoints, paintSurveyDots, paintSurveyLine } from './survey';
import { paintTies } from './ties';
import { useThemeColours } from './use-theme-colours';
import { paintViolations } from './violations';
import { paintZones } from './zones';

/** From the back to the front. */
const LAYERS = [
  paintCorridor,
  paintGrid,
  paintZones,
  paintCorridorEdges,
  paintTies,
  paintGradients,
  paintSurveyLine,
  paintDesigns,
  paintSurveyDots,
  paintLifts,
  paintOddPoints,
  paintViolations,
  paintLevelLimits,
];

/** Whatever has a mark for each point. A drag paints again only the stretch that it has changed. */
export function DenseLayers({ scene }: { scene: Scene }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const resolve = useThemeColours();
  const { width, height, pixelRatio } = scene.layout;
  const painted = useRef<{ scene: Scene; resolve: typeof resolve }>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    const span = damageBetween(painted.current?.resolve === resolve ? painted.current.scene : null, scene);
    painted.current = { scene, resolve };
    if (!context || !span) return;
    const part = { ...scene, columns: columnsNear(scene.columns, span, scene.track.survey.ignored) };
    repaint(context, scene.layout, span, resolve, (pen) => {
      for (const paint of LAYERS) paint(pen, part);
      // Which figures have room depends on all the columns.
      paintLevelBands(pen, scene);
    });
  }, [scene, resolve]);
  return (
    <canvas
      ref={canvas}
      width={Math.round(width * pixelRatio)}
      height={Math.round(height * pixelRatio)}
      style={{ width, height }}
    />
  );
}
