import type { Core } from 'cytoscape';
import { useEffect } from 'react';
import { elementsOf } from './elements.ts';
import type { Scene } from './layout/scene.ts';
import type { Palette } from './paint.ts';
import { stylesheetOf } from './stylesheet.ts';

/** Keeps Cytoscape's nodes and edges the same as the scene's. */
export function useElements(cy: Core | undefined, scene: Scene | undefined, palette: Palette): void {
  useEffect(() => void cy?.style(stylesheetOf(palette)), [cy, palette]);
  useEffect(() => {
    if (!cy || !scene) return;
    cy.batch(() => {
      cy.elements().remove();
      cy.add(elementsOf(scene, palette));
    });
  }, [cy, scene, palette]);
}
