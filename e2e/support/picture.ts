import { expect, type Locator, type Page } from '@playwright/test';
import type { Core } from 'cytoscape';
import { comparison, settled } from './app.ts';

/** A label as Cytoscape really draws it. `box` is in pixels of the picture, and `x` and `y` are its middle. */
export interface Drawn {
  label: string;
  kind: string;
  role: string;
  side: string;
  lit: boolean;
  fontSize: number;
  x: number;
  y: number;
  box: { x1: number; x2: number; y1: number; y2: number };
}

export const picture = (page: Page): Locator => page.getByTestId('picture');
export const featureTable = (page: Page): Locator =>
  comparison(page).getByRole('table', { name: 'Features' });

const whole = (page: Page) =>
  expect(picture(page).and(page.locator('[aria-busy=false]:not([data-gliding])'))).toBeAttached();

export async function drawn(page: Page): Promise<Drawn[]> {
  await whole(page);
  return picture(page).evaluate((container) => {
    const { cy } = (container as unknown as { _cyreg: { cy: Core } })._cyreg;
    return cy.nodes('.labelled').map((node) => {
      const { x1, x2, y1, y2 } = node.renderedBoundingBox({ includeNodes: false, includeOverlays: false });
      // Cytoscape pads a label's box on every side.
      const pad = 2.5 * cy.zoom();
      return {
        label: node.data('label').replaceAll('\n', ' '),
        kind: node.data('kind'),
        role: node.classes()[0],
        side: node.data('side'),
        lit: node.hasClass('lit'),
        fontSize: node.numericStyle('font-size') * cy.zoom(),
        x: (x1 + x2) / 2,
        y: (y1 + y2) / 2,
        box: { x1: x1 + pad, x2: x2 - pad, y1: y1 + pad, y2: y2 - pad },
      };
    });
  });
}

/** The names that match, unless another `kind` of label is wanted. */
export async function labelsOf(page: Page, wanted: Partial<Drawn>): Promise<string[]> {
  const matches = (node: Drawn) =>
    Object.entries({ kind: 'name', ...wanted }).every(([key, value]) => node[key as keyof Drawn] === value);
  return (await drawn(page))
    .filter(matches)
    .map(({ label }) => label)
    .sort();
}

export async function pictured(page: Page): Promise<void> {
  await settled(page, 'comparison');
  await whole(page);
}

/** Where in the window the first node with that label is. */
export async function placeOf(page: Page, label: string): Promise<{ x: number; y: number }> {
  await picture(page).scrollIntoViewIfNeeded();
  const node = (await drawn(page)).find((each) => each.label === label && each.role !== 'tip')!;
  const frame = (await picture(page).boundingBox())!;
  return { x: frame.x + node.x, y: frame.y + node.y };
}

export async function pointAt(page: Page, label: string): Promise<void> {
  const { x, y } = await placeOf(page, label);
  await page.mouse.move(x, y, { steps: 2 });
}

export async function clickOn(page: Page, label: string, clickCount = 1): Promise<void> {
  const { x, y } = await placeOf(page, label);
  await page.mouse.click(x, y, { clickCount });
}

/** The labels that overlap another, are too small to read, or lie outside the picture. */
export async function unreadable(page: Page): Promise<string[]> {
  const { width, height } = (await picture(page).boundingBox())!;
  const nodes = (await drawn(page)).filter(({ role }) => role !== 'tip');
  const overlap = ({ box: a }: Drawn, { box: b }: Drawn) =>
    a.x1 < b.x2 && b.x1 < a.x2 && a.y1 < b.y2 && b.y1 < a.y2;
  const outside = ({ box }: Drawn) => box.x1 < 0 || box.y1 < 0 || box.x2 > width || box.y2 > height;
  return nodes
    .filter(
      (node) =>
        node.fontSize < 11 || outside(node) || nodes.some((other) => other !== node && overlap(node, other)),
    )
    .map(({ label }) => label);
}
