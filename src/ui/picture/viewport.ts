import type { Core } from 'cytoscape';
import type { Point, Size } from './layout/scene.ts';

/** The frame may show only the top of the canvas. */
const shownHeight = (cy: Core): number => cy.container()?.parentElement?.clientHeight ?? cy.height();

/** Pans as near to `wanted` as keeps the scene in view, and tells whether that moved it. */
export function panWithin(cy: Core, scene: Size, wanted: Point): boolean {
  const spareX = cy.width() - scene.width * cy.zoom();
  const spareY = shownHeight(cy) - scene.height * cy.zoom();
  const x = spareX >= 0 ? spareX / 2 : Math.min(0, Math.max(spareX, wanted.x));
  const y = spareY >= 0 ? 0 : Math.min(0, Math.max(spareY, wanted.y));
  // While everything shows, a finger on the picture scrolls the page.
  cy.userPanningEnabled(spareX < -1 || spareY < -1);
  const moved = x !== cy.pan().x || y !== cy.pan().y;
  if (moved) cy.pan({ x, y });
  return moved;
}

/** Puts a scene that is narrower than the canvas in its middle. */
export function centre(cy: Core, scene: Size): void {
  const spare = cy.width() - scene.width * cy.zoom();
  if (spare > 0) cy.pan({ x: spare / 2, y: cy.pan().y });
}

export function panBy(cy: Core, scene: Size, { x, y }: Point): boolean {
  return panWithin(cy, scene, { x: cy.pan().x + x, y: cy.pan().y + y });
}

export function zoomBy(cy: Core, scene: Size, factor: number, around?: Point): void {
  const renderedPosition = around ?? { x: cy.width() / 2, y: shownHeight(cy) / 2 };
  cy.zoom({ level: cy.zoom() * factor, renderedPosition });
  panWithin(cy, scene, cy.pan());
}

/** Shows the whole scene, no larger than at first. */
export function fit(cy: Core, scene: Size, scale: number): void {
  cy.zoom(Math.min(scale, cy.width() / scene.width, shownHeight(cy) / scene.height));
  panWithin(cy, scene, { x: 0, y: 0 });
}

/** Pans just enough to show a node with its label. */
export function reveal(cy: Core, scene: Size, id: string): void {
  const node = cy.getElementById(id);
  if (node.empty()) return;
  const { x1, x2, y1, y2 } = node.renderedBoundingBox();
  const shift = (low: number, high: number, size: number): number =>
    low < 0 ? 16 - low : high > size ? size - high - 16 : 0;
  panBy(cy, scene, { x: shift(x1, x2, cy.width()), y: shift(y1, y2, shownHeight(cy)) });
}
