import type { Core } from 'cytoscape';
import { useEffect } from 'react';
import { detoursOf } from './elements.ts';
import { plateOf, type Scene } from './layout/scene.ts';
import type { Palette } from './paint.ts';

/** Lights the paths of one node and dims the rest. A new palette brings new elements, which must be lit again. */
export function useLighting(
  cy: Core | undefined,
  scene: Scene | undefined,
  palette: Palette,
  id?: string,
): void {
  useEffect(() => {
    if (!cy || !scene || id === undefined) return undefined;
    const detours = cy.add(detoursOf(scene, palette, id));
    const trail = [id, ...(scene.trails.get(id) ?? []), ...detours.map((edge) => edge.id())];
    const ids = new Set([...trail, ...trail.map(plateOf)]);
    const all = cy.elements().not('.band, .caption, .root, .letter');
    const lit = all.filter((element) => ids.has(element.id()));
    cy.batch(() => {
      lit.addClass('lit');
      all.not(lit).not('.plate').addClass('dim');
    });
    return () => {
      if (cy.destroyed()) return;
      detours.remove();
      all.removeClass('lit dim');
    };
  }, [cy, scene, palette, id]);
}
