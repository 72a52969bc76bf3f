import type { Core } from 'cytoscape';
import { useEffect, useState } from 'react';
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
  useEffect(() => void cy?.style(stylesheetOf(palette)), [cy, palette]);
  useEffect(() => {
    if (!cy || !scene) return undefined;
    const outdated = new AbortController();
    cy.elements().remove();
    void addInSlices(cy, elementsOf(scene, palette), outdated.signal).then((whole) => {
      if (whole) setDrawing({ cy, scene, palette });
    });
    return () => outdated.abort();
  }, [cy, scene, palette]);
  return drawing?.cy === cy && drawing?.scene === scene && drawing?.palette === palette ? drawing : undefined;
}
