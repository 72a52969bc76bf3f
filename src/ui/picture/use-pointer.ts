import type { Core, EventObject } from 'cytoscape';
import { useEffect, useEffectEvent } from 'react';
import { markOf } from './layout/scene.ts';

/** Each gets the id of a scene node, or nothing for the background. */
export interface PointerHandlers {
  point(id?: string): void;
  press(id?: string): void;
  pressTwice(id?: string): void;
}

export function usePointer(cy: Core | undefined, handlers: PointerHandlers): void {
  const handle = useEffectEvent((name: keyof PointerHandlers, id?: string) => handlers[name](id));
  useEffect(() => {
    const container = cy?.container();
    if (!cy || !container) return undefined;
    const idOf = ({ target }: EventObject): string | undefined =>
      target === cy ? undefined : markOf(target.id());
    const point = (id?: string): void => {
      container.style.cursor = id ? 'pointer' : '';
      handle('point', id);
    };
    const leave = (): void => point();
    cy.on('mouseover', 'node', (event) => point(idOf(event)));
    cy.on('mouseout', 'node', leave);
    cy.on('tap', (event) => handle('press', idOf(event)));
    cy.on('dbltap', (event) => handle('pressTwice', idOf(event)));
    container.addEventListener('mouseleave', leave);
    // Cytoscape remembers where its container was, and misses moves that are neither a scroll nor a resize.
    const locate = (): void => void cy.resize();
    container.addEventListener('mouseenter', locate);
    return () => {
      cy.off('mouseover mouseout tap dbltap');
      container.removeEventListener('mouseleave', leave);
      container.removeEventListener('mouseenter', locate);
    };
  }, [cy]);
}
