import type { Core } from 'cytoscape';
import { useEffect } from 'react';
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
    const trail = [id, ...(scene.trails.get(id) ?? [])];
    const ids = new Set([...trail, ...trail.map(plateOf)]);
    const all = cy.elements().not('.band, .caption, .root, .letter');
    const lit = all.filter((element) => ids.has(element.id()));
    cy.batch(() => {
      lit.addClass('lit');
      all.not(lit).not('.plate').addClass('dim');
    });
    return () => void (cy.destroyed() || all.removeClass('lit dim'));
  }, [cy, scene, palette, id]);
}
