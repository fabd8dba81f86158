import { scaleLinear } from 'd3-scale';
import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect } from 'react';
import type { Stretch } from '../../../profile/survey';
import { NARROWEST_VIEW_M, showStretch, useView, visibleWithin } from '../../../store/view';
import { useCursor } from '../cursor';
import { panBy } from '../navigation';
import type { Layout } from '../scene/layout';
import { xRange } from '../scene/view-frame';
import { usePointer } from './pointer-drag';

const isSideways = (event: WheelEvent) => event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
const LINE_PX = 20;

/** Wheel and pinch zoom, and drags of the background pan. The view store stays the one truth. */
export function useZoom(surface: RefObject<SVGSVGElement | null>, layout: Layout, { from, to }: Stretch): void {
  const [left, right] = xRange(layout);
  useEffect(() => {
    if (!surface.current) return;
    const element = select(surface.current);
    const extent = { from, to };
    const whole = scaleLinear([from, to], [left, right]);
    const bounds: [[number, number], [number, number]] = [
      [left, 0],
      [right, 1],
    ];
    let isZooming = false;

    const behaviour = zoom<SVGSVGElement, unknown>()
      .extent(bounds)
      .translateExtent(bounds)
      .scaleExtent([1, Math.max((to - from) / NARROWEST_VIEW_M, 1)])
      .touchable(true)
      .filter((event: MouseEvent) => {
        if (usePointer.getState().phase !== 'idle') return false;
        return event instanceof WheelEvent ? !isSideways(event) : !event.button || event.button === 1;
      })
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (!sourceEvent) return;
        const [fromM, toM] = transform.rescaleX(whole).domain();
        // The readout is for a chart at rest, and comes back when the pointer moves.
        useCursor.setState({ x: null });
        isZooming = true;
        showStretch({ from: fromM, to: toM }, extent);
        isZooming = false;
      });

    function followView(): void {
      if (isZooming) return;
      const visible = visibleWithin(useView.getState().visible, extent);
      const scale = (to - from) / (visible.to - visible.from);
      element.call(behaviour.transform, zoomIdentity.translate(left - scale * whole(visible.from), 0).scale(scale));
    }

    function onWheel(event: WheelEvent): void {
      event.preventDefault();
      if (!isSideways(event) || usePointer.getState().phase !== 'idle') return;
      panBy(((event.deltaX || event.deltaY) * (event.deltaMode === 0 ? 1 : LINE_PX)) / (right - left));
    }

    element.call(behaviour).on('dblclick.zoom', null).on('wheel.pan', onWheel, { passive: false });
    followView();
    const unsubscribe = useView.subscribe((view, before) => view.visible !== before.visible && followView());
    return () => {
      unsubscribe();
      element.on('.zoom', null).on('.pan', null);
    };
  }, [surface, left, right, from, to]);
}
