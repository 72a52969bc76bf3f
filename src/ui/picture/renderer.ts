import cytoscape, { type Core, type ElementDefinition } from 'cytoscape';

/** Long enough for an ordinary picture, since Cytoscape draws all that it has in each frame between two slices. */
const SLICE_MILLISECONDS = 35;
const ELEMENTS_AT_ONCE = 30;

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

/** Styling an element is slow, so a large picture is added over several tasks. The first is this one. Gives a way to stop. */
export function addInSlices(cy: Core, elements: ElementDefinition[], onWhole: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let at = 0;
  const addSlice = (): void => {
    const end = performance.now() + SLICE_MILLISECONDS;
    // Asking for the box does the work now, which would otherwise pile up for the next frame.
    do cy.add(elements.slice(at, (at += ELEMENTS_AT_ONCE))).boundingBox();
    while (at < elements.length && performance.now() < end);
    if (at < elements.length) timer = setTimeout(addSlice);
    else onWhole();
  };
  addSlice();
  return () => clearTimeout(timer);
}
