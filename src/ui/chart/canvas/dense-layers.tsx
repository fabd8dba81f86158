import { useLayoutEffect, useRef } from 'react';
import type { Scene } from '../scene/scene';
import { paintCorridor, paintLimits } from './corridor';
import { paintDesigns } from './designs';
import { paintGradients } from './gradients';
import { paintGrid } from './grid';
import { paintLifts } from './lifts';
import { createPen } from './pen';
import { paintOddPoints, paintSurvey } from './survey';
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
  paintDesigns,
  paintSurvey,
  paintLifts,
  paintOddPoints,
  paintViolations,
];

/** Whatever has a mark for each point. It is painted again only when the scene or the theme changes. */
export function DenseLayers({ scene }: { scene: Scene }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const resolve = useThemeColours();
  const { width, height } = scene.layout;
  const ratio = window.devicePixelRatio;
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, scene.layout.width, scene.layout.height);
    const pen = createPen(context, scene.layout, resolve);
    for (const paint of LAYERS) paint(pen, scene);
  }, [scene, resolve, ratio]);
  return (
    <canvas
      ref={canvas}
      width={Math.round(width * ratio)}
      height={Math.round(height * ratio)}
      style={{ width, height }}
    />
  );
}
