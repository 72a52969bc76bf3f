import { expect, test, type Page } from '@playwright/test';
import { comparison, comparisonScore, openTurtle, setFragment, visit } from './support/app.ts';
import {
  clickOn,
  drawn,
  labelsOf,
  picture,
  pictured,
  placeOf,
  pointAt,
  unreadable,
} from './support/picture.ts';
import { startSparqlServer } from './support/sparql-server.ts';

const LONG =
  'Back to the Future and then back again, in a title that no card could ever hold whole, not even if it had four lines for it, and nothing else to show';
const TURTLE = `
  <x:a> <x:p> <x:Ann>, <x:Bob>, <x:Cy>, <x:long> . <x:b> <x:p> <x:Ann>, <x:Bob>, <x:long> . <x:c> <x:p> <x:Bob>, <x:Cy> .
  <x:Ann> <x:town> <x:Oslo> .
  ${['a', 'b', 'c', 'Ann', 'Bob', 'Cy', 'Oslo', 'long']
    .map(
      (name) =>
        `<x:${name}> <http://www.w3.org/2000/01/rdf-schema#label> "${name === 'long' ? LONG : name}" .`,
    )
    .join('\n')}`;
const PAIR = { preset: 'recommended', steps: 'out', k: 1, entity: 'x:a', compare: 'x:b' };

const button = (page: Page, name: string) => comparison(page).getByRole('button', { name, exact: true });

async function openPair(page: Page) {
  await openTurtle(page, TURTLE);
  await setFragment(page, PAIR);
  await pictured(page);
}

async function dragBy(page: Page, from: { x: number; y: number }, x: number, y: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + x, from.y + y, { steps: 4 });
  const lifted = await picture(page).locator('canvas[data-id$=-drag]').isVisible();
  await page.mouse.up();
  return { lifted };
}

/** The height at which each edge into the node with that label ends. */
const edgeEnds = (page: Page, label: string): Promise<number[]> =>
  picture(page).evaluate(
    ({ _cyreg: { cy } }, name) =>
      cy
        .nodes()
        .filter((node) => node.data('label') === name)
        .incomers('edge')
        .map((edge) => edge.renderedTargetEndpoint().y),
    label,
  );

test('a node is dragged with its edges, the background pans, and one click restores both @main', async ({
  page,
}) => {
  await openPair(page);
  const [first, ann, ends] = [await drawn(page), await placeOf(page, 'Ann'), await edgeEnds(page, 'Ann')];
  const bob = await placeOf(page, 'Bob');
  // While it moves, it is drawn on a canvas of its own.
  expect(await dragBy(page, ann, 40, 60)).toEqual({ lifted: true });
  expect((await placeOf(page, 'Ann')).x).toBeCloseTo(ann.x + 40, -0.5);
  expect(await edgeEnds(page, 'Ann')).toEqual([0, 1].map((at) => expect.closeTo(ends[at] + 60, -0.5)));
  expect(await placeOf(page, 'Bob')).toEqual(bob);
  await expect(button(page, 'Open')).toHaveCount(0);

  await dragBy(page, await placeOf(page, 'Only A'), 50, 0);
  expect((await placeOf(page, 'Bob')).x).toBeCloseTo(bob.x + 50, -0.5);
  await button(page, 'Restore the layout').click();
  await expect.poll(() => drawn(page)).toEqual(first);
});

for (const source of ['a file', 'an endpoint'])
  test(`a node of ${source} expands in place and folds, and the score stays`, async ({ page }) => {
    const server = await startSparqlServer(TURTLE);
    try {
      if (source === 'a file') await openPair(page);
      else await visit(page, { endpoint: server.url, ...PAIR });
      const score = await comparisonScore(page);
      await clickOn(page, 'Ann');
      await button(page, 'Expand').click();
      await expect.poll(() => labelsOf(page, { role: 'context' })).toEqual(['Oslo']);
      expect(await unreadable(page)).toEqual([]);
      expect(await comparisonScore(page)).toBe(score);
      await button(page, 'Fold').click();
      await expect.poll(() => labelsOf(page, { role: 'context' })).toEqual([]);
    } finally {
      await server.close();
    }
  });

test('keys go from node to node, move one, expand it and restore the layout', async ({ page }) => {
  await openPair(page);
  const frame = comparison(page).getByRole('img');
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowUp', 'ArrowDown']) await frame.press(key);
  await expect.poll(() => labelsOf(page, { role: 'feature', lit: true })).toEqual(['Ann']);
  const before = await placeOf(page, 'Ann');
  await frame.press('Shift+ArrowLeft');
  expect((await placeOf(page, 'Ann')).x).toBeCloseTo(before.x - 12);
  await frame.press('0');
  expect(await placeOf(page, 'Ann')).toEqual(before);
  await frame.press('e');
  await expect.poll(() => labelsOf(page, { role: 'context' })).toEqual(['Oslo']);
});

test('the words of two texts open on a click, and close on a key', async ({ page }) => {
  const texts = {
    a: 'walnut cabinet with brass hinges',
    b: 'brass hinges on a small desk',
    c: 'plain chair of pine wood',
  };
  await openTurtle(
    page,
    Object.entries(texts)
      .map(([name, text]) => `<x:${name}> <x:description> "${text}" .`)
      .join('\n'),
  );
  await setFragment(page, { entity: 'x:a', compare: 'x:b' });
  await pictured(page);
  const shared = () => labelsOf(page, { role: 'feature', side: 'shared' });
  const closed = await shared();
  expect(closed).not.toContain('“brass”');
  await clickOn(
    page,
    closed.find((label) => label.includes('“brass”'))!,
  );
  await expect.poll(shared).toEqual(expect.arrayContaining(['“brass”', '“hinges”']));
  await page.mouse.move(0, 0);
  await page.keyboard.press('e');
  await expect.poll(shared).toEqual(closed);
});

test('a cut label shows whole on pointing, and on zooming in', async ({ page }) => {
  await openPair(page);
  const cut = (await labelsOf(page, { role: 'feature' })).find((label) => label.endsWith('…'))!;
  await pointAt(page, cut);
  await expect.poll(() => labelsOf(page, { role: 'tip' })).toEqual([LONG]);
  for (let times = 0; times < 3; times++) await button(page, 'Zoom in').click();
  expect(await labelsOf(page, { role: 'feature' })).toContain(LONG);
});

for (const reducedMotion of ['no-preference', 'reduce'] as const)
  test(`on moving to another row, a node that stays glides unless motion is reduced: ${reducedMotion}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await openPair(page);
    const xOfCy = () => picture(page).evaluate(({ _cyreg: { cy } }) => cy.$('[label = "Cy"]').position('x'));
    const before = await xOfCy();
    const whenAnswered = await picture(page).evaluate(
      (container) =>
        new Promise((resolve) => {
          const panel = container.closest('[data-testid=comparison]');
          location.hash = location.hash.replace(/b$/, 'c');
          new MutationObserver(() => {
            if (panel.dataset.view === location.hash.slice(1))
              resolve(container._cyreg.cy.$('[label = "Cy"]').position('x'));
          }).observe(panel, { attributes: true });
        }),
    );
    expect(await labelsOf(page, { role: 'feature', side: 'shared' })).toEqual(['Bob', 'Cy']);
    const after = await xOfCy();
    expect(after).toBeGreaterThan(before + 100);
    if (reducedMotion === 'reduce') expect(whenAnswered).toBe(after);
    else expect(whenAnswered).toBeLessThan(after);
  });
