import type { Core, EventObject } from 'cytoscape';
import { useEffect, useEffectEvent } from 'react';
import type { Point } from './layout/scene.ts';

/** Each gets the id of a scene node, or nothing for the background. */
export interface PointerHandlers {
  point(id?: string): void;
  press(id?: string): void;
  pressTwice(id?: string): void;
  /** A node is pressed, and may be about to move, or is let go. */
  hold(id?: string): void;
  drag(id: string, by: Point, goesOn: boolean): void;
}

/** A hand that moves less than this on screen still means a click. */
const SLOP = 5;

/** Cytoscape's own dragging would move one element, where a node has several and its edges must bend. */
export function usePointer(cy: Core | undefined, handlers: PointerHandlers): void {
  const latest = useEffectEvent(() => handlers);
  useEffect(() => {
    const container = cy?.container();
    if (!cy || !container) return undefined;
    const idOf = ({ target }: EventObject): string | undefined =>
      target === cy ? undefined : target.data('node');
    let held: { id: string; at: Point; isMoving: boolean } | undefined;
    let wasDragged = false;
    const point = (id?: string): void => {
      if (held) return;
      container.style.cursor = id ? 'pointer' : '';
      latest().point(id);
    };
    const leave = (): void => point();
    const release = (): void => {
      if (held) latest().hold();
      held = undefined;
    };
    cy.on('mouseover', 'node', (event) => point(idOf(event)));
    cy.on('mouseout', 'node', leave);
    cy.on('tapstart', (event) => {
      const id = idOf(event);
      held = id === undefined ? id : { id, at: event.position, isMoving: false };
      wasDragged = false;
      if (held) latest().hold(id);
    });
    cy.on('tapdrag', ({ position }) => {
      if (!held) return;
      const by = { x: position.x - held.at.x, y: position.y - held.at.y };
      if (!held.isMoving && Math.hypot(by.x, by.y) * cy.zoom() < SLOP) return;
      held = { ...held, at: position, isMoving: (wasDragged = true) };
      latest().drag(held.id, by, true);
    });
    cy.on('pinchzoom', release);
    cy.on('tap', (event) => wasDragged || latest().press(idOf(event)));
    // Cytoscape takes the focus away on a press, and the keys would not reach the node that was chosen.
    cy.on('tap', () => container.parentElement?.focus({ preventScroll: true, focusVisible: false }));
    cy.on('dbltap', (event) => wasDragged || latest().pressTwice(idOf(event)));
    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, release, { signal });
    container.addEventListener('mouseleave', leave, { signal });
    // Cytoscape remembers where its container was, and misses moves that are neither a scroll nor a resize.
    container.addEventListener('mouseenter', () => cy.resize(), { signal });
    // A finger on a node drags it. Elsewhere it scrolls the page, unless there is more of the picture to pan to.
    const onTouchMove = (event: TouchEvent): void => {
      if (held) event.preventDefault();
      else if (!cy.userPanningEnabled()) event.preventDefault = () => {};
    };
    container.addEventListener('touchmove', onTouchMove, { capture: true, passive: false, signal });
    return () => {
      cy.off('mouseover mouseout tap dbltap tapstart tapdrag');
      cy.off('pinchzoom', release);
      listening.abort();
    };
  }, [cy]);
}
