import cytoscape, { type Collection, type Core } from 'cytoscape';

interface Caches {
  eleTxrCache?: { getElement: unknown };
  lblTxrCache?: { getElement: unknown };
  lyrTxrCache?: { getLayers: unknown };
}

/**
 * Cytoscape draws each element into a bitmap first, which blurs small print and takes longer than drawing it. No option
 * turns that off, but it draws directly whenever a cache has nothing to give.
 */
function drawDirectly(cy: Core): void {
  const caches = (cy as unknown as { renderer?(): { data?: Caches } }).renderer?.().data;
  const nothing = (): null => null;
  for (const cache of [caches?.eleTxrCache, caches?.lblTxrCache]) if (cache) cache.getElement = nothing;
  if (caches?.lyrTxrCache) caches.lyrTxrCache.getLayers = nothing;
}

interface Layers {
  redrawHint(layer: string, wanted: boolean): void;
  updateCachedGrabbedEles(): void;
}

/**
 * Puts elements on the canvas that Cytoscape keeps for its own drags, so that moving them leaves the rest as it is
 * drawn. Returns a function that takes them back.
 */
export function lift(cy: Core, elements: Collection): () => void {
  const renderer = (cy as unknown as { renderer(): Layers }).renderer();
  const { redrawHint } = renderer;
  const place = (isLifted: boolean): void => {
    for (const element of elements)
      (element as unknown as { rscratch(name: string, value: boolean): void }).rscratch(
        'inDragLayer',
        isLifted,
      );
    cy.container()!.toggleAttribute('data-dragging', isLifted);
    renderer.updateCachedGrabbedEles();
    renderer.redrawHint('eles', true);
    cy.forceRender();
  };
  place(true);
  renderer.redrawHint = (layer, wanted) =>
    redrawHint.call(renderer, layer === 'eles' ? 'drag' : layer, wanted);
  return () => {
    renderer.redrawHint = redrawHint;
    place(false);
  };
}

/** On a plain screen, letters would be squeezed to whole pixels. A canvas forgets this whenever it is resized. */
function keepLettersTrue(container: HTMLElement): void {
  const apply = (): void => {
    for (const canvas of container.querySelectorAll('canvas'))
      canvas.getContext('2d')!.textRendering = 'geometricPrecision';
  };
  new MutationObserver(apply).observe(container, { subtree: true, attributeFilter: ['width', 'height'] });
  apply();
}

export function startCytoscape(container: HTMLElement): Core {
  const cy = cytoscape({
    container,
    autoungrabify: true,
    autounselectify: true,
    boxSelectionEnabled: false,
    minZoom: 0.1,
    maxZoom: 4,
  });
  drawDirectly(cy);
  keepLettersTrue(container);
  return cy;
}
