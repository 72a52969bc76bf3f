import type { Core } from 'cytoscape';
import { useEffect } from 'react';
import type { Point, Scene } from './layout/scene.ts';
import { panBy, panWithin, zoomBy } from './viewport.ts';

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
): void {
  useEffect(() => {
    cy?.viewport({ zoom: scale, pan: { x: 0, y: 0 } });
  }, [cy, scale, view]);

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
    cy.resize();
    keepInView();
    return () => {
      listening.abort();
      cy.off('dragpan pinchzoom', keepInView);
    };
  }, [cy, scene, scale, view]);
}
