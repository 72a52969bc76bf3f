import type { Core } from 'cytoscape';
import { useLayoutEffect, useState } from 'react';
import { elementsOf } from './elements.ts';
import type { Scene } from './layout/scene.ts';
import type { Palette } from './paint.ts';
import { addInSlices } from './renderer.ts';
import { stylesheetOf } from './stylesheet.ts';

export interface Drawing {
  cy: Core;
  scene: Scene;
  palette: Palette;
}

/** Keeps Cytoscape's nodes and edges the same as the scene's, and gives the drawing once it is whole. */
export function useElements(
  cy: Core | undefined,
  scene: Scene | undefined,
  palette: Palette,
): Drawing | undefined {
  const [drawing, setDrawing] = useState<Drawing>();
  // Before the browser paints, so that the picture comes in the same frame as its table.
  useLayoutEffect(() => void cy?.style(stylesheetOf(palette)), [cy, palette]);
  useLayoutEffect(() => {
    if (!cy || !scene) return undefined;
    cy.elements().remove();
    return addInSlices(cy, elementsOf(scene, palette), () => setDrawing({ cy, scene, palette }));
  }, [cy, scene, palette]);
  return drawing?.cy === cy && drawing?.scene === scene && drawing?.palette === palette ? drawing : undefined;
}
