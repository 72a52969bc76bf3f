import { elementsOf } from './elements.ts';
import type { Scene } from './layout/scene.ts';
import type { Palette } from './paint.ts';
import { startCytoscape } from './renderer.ts';
import { stylesheetOf } from './stylesheet.ts';

/** Draws the whole scene afresh, so that neither the zoom nor the lighting on screen gets into the file. */
export async function toPng(scene: Scene, palette: Palette): Promise<Blob> {
  const container = document.body.appendChild(document.createElement('div'));
  const size = { width: `${scene.width}px`, height: `${scene.height}px` };
  Object.assign(container.style, { ...size, position: 'fixed', top: '0', visibility: 'hidden' });
  const cy = startCytoscape(container);
  try {
    cy.style(stylesheetOf(palette));
    cy.add(elementsOf(scene, palette));
    cy.viewport({ zoom: 1, pan: { x: 0, y: 0 } });
    return await cy.png({
      output: 'blob-promise',
      bg: palette.surface,
      scale: Math.max(1, 2 / devicePixelRatio),
    });
  } finally {
    cy.destroy();
    container.remove();
  }
}
