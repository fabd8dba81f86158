import { useLayoutEffect, useRef } from 'react';
import type { Scene } from '../scene/scene';
import { paintCorridor, paintLimits } from './corridor';
import { paintDesigns } from './designs';
import { paintGradients } from './gradients';
import { paintGrid } from './grid';
import { paintLifts } from './lifts';
import { createPen } from './pen';
import { paintOddPoints, paintSurveyDots, paintSurveyLine } from './survey';
import { useThemeColours } from './use-theme-colours';
import { paintViolations } from './violations';
import { paintZones } from './zones';

/** From the back to the front. */
const LAYERS = [
  paintCorridor,
  paintGrid,
  paintZones,
  paintLimits,
  paintGradients,
  paintSurveyLine,
  paintDesigns,
  paintSurveyDots,
  paintLifts,
  paintOddPoints,
  paintViolations,
];

/** Whatever has a mark for each point. It is painted again only when the scene or the theme changes. */
export function DenseLayers({ scene }: { scene: Scene }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const resolve = useThemeColours();
  const { width, height, pixelRatio } = scene.layout;
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const { layout } = scene;
    context.setTransform(layout.pixelRatio, 0, 0, layout.pixelRatio, 0, 0);
    context.clearRect(0, 0, layout.width, layout.height);
    const pen = createPen(context, layout, resolve);
    for (const paint of LAYERS) paint(pen, scene);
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
