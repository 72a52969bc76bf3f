import { useEffect } from 'react';
import { detoursOf, veilOf } from './elements.ts';
import { plateOf } from './layout/scene.ts';
import type { Drawing } from './use-elements.ts';

/** Lights the paths of one node. They are lifted above a veil, which is much quicker than dimming all the rest. */
export function useLighting(drawing: Drawing | undefined, id: string | undefined): void {
  useEffect(() => {
    if (!drawing || id === undefined) return undefined;
    const { cy, scene, palette } = drawing;
    const trail = [id, ...(scene.trails.get(id) ?? [])];
    const ids = new Set([...trail, ...trail.map(plateOf)]);
    const lit = cy.elements().filter((element) => ids.has(element.id()));
    const added = cy.add([veilOf(scene, palette), ...detoursOf(scene, palette, id)]);
    lit.union(added.edges()).addClass('lit');
    return () => {
      if (cy.destroyed()) return;
      added.remove();
      lit.removeClass('lit');
    };
  }, [drawing, id]);
}
