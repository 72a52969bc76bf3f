import type { Core } from 'cytoscape';
import { clamp, type Box, type Point, type Size } from './layout/scene.ts';

export const ZOOM_STEP = 1.3;
/** A drag of the background leaves at least this much of the scene in view. */
const KEPT = 80;

/** The frame may show only the top of the canvas. */
const shownHeight = (cy: Core): number => cy.container()?.parentElement?.clientHeight ?? cy.height();

const spareOf = (cy: Core, scene: Size): Point => ({
  x: cy.width() - scene.width * cy.zoom(),
  y: shownHeight(cy) - scene.height * cy.zoom(),
});

export const overflows = (cy: Core, scene: Size): boolean =>
  Object.values(spareOf(cy, scene)).some((spare) => spare < -1);

/** What is in view, in the scene's pixels. */
export function visibleBox(cy: Core): Box {
  const [width, height] = [cy.width() / cy.zoom(), shownHeight(cy) / cy.zoom()];
  return { x: width / 2 - cy.pan().x / cy.zoom(), y: height / 2 - cy.pan().y / cy.zoom(), width, height };
}

/** Pans as near to `wanted` as fills the frame, or centres a scene that cannot. Tells whether that moved it. */
export function panWithin(cy: Core, scene: Size, wanted: Point): boolean {
  const spare = spareOf(cy, scene);
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    spare[axis] >= 0 ? spare[axis] / 2 : clamp(wanted[axis], spare[axis], 0),
  );
  const moved = x !== cy.pan().x || y !== cy.pan().y;
  if (moved) cy.pan({ x, y });
  return moved;
}

export function keepInSight(cy: Core, scene: Size): void {
  const { x, y } = cy.pan();
  cy.pan({
    x: clamp(x, KEPT - scene.width * cy.zoom(), cy.width() - KEPT),
    y: clamp(y, KEPT - scene.height * cy.zoom(), shownHeight(cy) - KEPT),
  });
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

/** Pans just enough to show a point of the scene, with some room around it. */
export function reveal(cy: Core, scene: Size, point: Point): void {
  const view = visibleBox(cy);
  const beyond = (distance: number, size: number): number =>
    (clamp(distance, 24 - size / 2, size / 2 - 24) - distance) * cy.zoom();
  const by = { x: beyond(point.x - view.x, view.width), y: beyond(point.y - view.y, view.height) };
  if (by.x !== 0 || by.y !== 0) panBy(cy, scene, by);
}
