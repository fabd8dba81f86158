import { bandFigures } from '../scene/band-figures';
import { bandBaseline, heightOf } from '../scene/layout';
import type { Scene } from '../scene/scene';
import type { Pen } from './pen';

/**
 * Figures between survey points are in italics, and those of an ignored point are struck through. They are painted,
 * as laying them out anew was the largest part of a zoom's frame; the Points table has them as text.
 */
export function paintLevelBands(pen: Pen, scene: Scene): void {
  const row = scene.layout.levelBands;
  if (heightOf(row) === 0) return;
  for (const { x, width, source, survey, design } of bandFigures(scene)) {
    if (x + width < pen.span.left || x - width > pen.span.right) continue;
    const style = source === 'interpolated' ? 'italic' : 'normal';
    const muted = { colour: 'var(--muted)', style };
    const lift = design?.isViolation ? { colour: 'var(--violation)', style: '600' } : { colour: 'var(--text)', style };
    pen.boxes({ colour: 'var(--border-strong)' }, (box) => box(Math.floor(x), row.top, 1, 3));
    [design?.level, survey, design?.lift].forEach((figure, band) => {
      if (figure === undefined) return;
      const y = bandBaseline(row, band);
      pen.text(band === 2 ? lift : muted, figure, x, y);
      if (source === 'ignored') pen.boxes(muted, (box) => box(x - width / 2, y - 4, width, 1));
    });
  }
}
