import type { Core } from 'cytoscape';
import { useEffect } from 'react';
import type { Point, Scene, Size } from './layout/scene.ts';
import { centre, panBy, panWithin, zoomBy } from './viewport.ts';

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: 60, y: 0 },
  ArrowRight: { x: -60, y: 0 },
  ArrowUp: { x: 0, y: 60 },
  ArrowDown: { x: 0, y: -60 },
};
export const ZOOM_STEP = 1.3;
const ZOOMS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP };

/**
 * Starts at `scale` whenever `view` changes. The wheel scrolls, as anywhere on a page, and zooms with Ctrl, which is
 * also how a touchpad reports a pinch.
 */
export function useViewport(
  cy: Core | undefined,
  scene: Scene | undefined,
  scale: number,
  view: string,
  room: Size | undefined,
): void {
  useEffect(() => {
    cy?.viewport({ zoom: scale, pan: { x: 0, y: 0 } });
  }, [cy, scale, view]);
  useEffect(() => void cy?.resize(), [cy, room]);

  useEffect(() => {
    const frame = cy?.container()?.parentElement;
    if (!cy || !scene || !frame) return undefined;
    const keepInView = (): void => void panWithin(cy, scene, cy.pan());
    const onWheel = (event: WheelEvent): void => {
      event.stopPropagation();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
      const [x, y] = [-event.deltaX * unit, -event.deltaY * unit];
      const zooms = event.ctrlKey || event.metaKey;
      const factor = Math.exp(Math.max(-30, Math.min(30, y)) / 120);
      if (zooms) zoomBy(cy, scene, factor, { x: event.offsetX, y: event.offsetY });
      if (zooms || panBy(cy, scene, { x, y })) event.preventDefault();
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key in ZOOMS) zoomBy(cy, scene, ZOOMS[event.key]);
      if (event.key in ARROWS && panBy(cy, scene, ARROWS[event.key])) event.preventDefault();
    };
    // Cytoscape claims a drag that begins on a node even when it has nothing to pan, and the page would not scroll.
    const onTouchMove = (event: TouchEvent): void => {
      if (!cy.userPanningEnabled()) event.preventDefault = () => {};
    };
    const listening = new AbortController();
    const { signal } = listening;
    frame.addEventListener('wheel', onWheel, { capture: true, passive: false, signal });
    frame.addEventListener('touchmove', onTouchMove, { capture: true, signal });
    frame.addEventListener('keydown', onKeyDown, { signal });
    cy.on('dragpan pinchzoom', keepInView);
    // The frame is measured once the browser has laid it out. Asking now would make one long task of both.
    centre(cy, scene);
    const observer = new ResizeObserver(keepInView);
    observer.observe(frame);
    return () => {
      observer.disconnect();
      listening.abort();
      cy.off('dragpan pinchzoom', keepInView);
    };
  }, [cy, scene, scale, view]);
}
