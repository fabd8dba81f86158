import { ZONE_KINDS } from '../../../profile/zones';
import { type Scene, spanOf } from '../scene/scene';
import type { Pen } from './pen';

/** A narrower zone is only a tick in the strip, so that a long line is not ruled with them. */
const LEAST_SHADED_PX = 2;

export function paintZones(pen: Pen, scene: Scene): void {
  const { zones: strip, lift } = scene.layout;
  for (const kind of ZONE_KINDS) {
    const colour = `var(--zone-${kind})`;
    const spans = scene.track.setup.zones.flatMap((zone) => (zone.kind === kind && spanOf(scene, zone)) || []);
    if (spans.length === 0) continue;
    pen.boxes({ colour, alpha: 0.1 }, (box) => {
      for (const { left, right } of spans) {
        if (right - left >= LEAST_SHADED_PX) box(left, strip.bottom, right - left, lift.bottom - strip.bottom);
      }
    });
    pen.boxes({ colour }, (box) => {
      for (const { left, right } of spans) box(left, strip.bottom - 3, Math.max(right - left, 1), 3);
    });
  }
}
