import type { Core } from 'cytoscape';
import { useEffect, useLayoutEffect } from 'react';
import type { Scene, Size } from './layout/scene.ts';
import { keepInSight, overflows, panBy, panWithin, zoomBy } from './viewport.ts';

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
  useLayoutEffect(() => void cy?.viewport({ zoom: scale, pan: { x: 0, y: 0 } }), [cy, scale, view]);
  useEffect(() => void cy?.resize(), [cy, room]);

  useEffect(() => {
    const frame = cy?.container()?.parentElement;
    if (!cy || !scene || !frame) return undefined;
    const onWheel = (event: WheelEvent): void => {
      event.stopPropagation();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
      const [x, y] = [-event.deltaX * unit, -event.deltaY * unit];
      const zooms = event.ctrlKey || event.metaKey;
      const factor = Math.exp(Math.max(-30, Math.min(30, y)) / 120);
      if (zooms) zoomBy(cy, scene, factor, { x: event.offsetX, y: event.offsetY });
      if (zooms || (overflows(cy, scene) && panBy(cy, scene, { x, y }))) event.preventDefault();
    };
    // While everything shows, one finger on the background scrolls the page.
    const onPointerDown = ({ pointerType, isPrimary }: PointerEvent): void =>
      void cy.userPanningEnabled(pointerType !== 'touch' || !isPrimary || overflows(cy, scene));
    const onPan = (): void => keepInSight(cy, scene);
    const listening = new AbortController();
    const { signal } = listening;
    frame.addEventListener('wheel', onWheel, { capture: true, passive: false, signal });
    frame.addEventListener('pointerdown', onPointerDown, { capture: true, signal });
    cy.on('dragpan pinchzoom', onPan);
    // The frame is measured once the browser has laid it out. Asking now would make one long task of both.
    const observer = new ResizeObserver(() => panWithin(cy, scene, cy.pan()));
    observer.observe(frame);
    return () => {
      observer.disconnect();
      listening.abort();
      cy.off('dragpan pinchzoom', onPan);
    };
  }, [cy, scene, scale, view]);
}
