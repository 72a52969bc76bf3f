import { expect, test, type Page } from '@playwright/test';
import { Store } from 'oxigraph';
import {
  comparison,
  comparisonScore,
  currentKeys,
  downloaded,
  openFiles,
  openTurtle,
  setFragment,
  visit,
} from './support/app.ts';
import {
  clickOn,
  drawn,
  featureTable,
  labelsOf,
  picture,
  pictured,
  placeOf,
  pointAt,
  unreadable,
} from './support/picture.ts';
import { needs, sharedPath } from './support/shared.ts';
import { startSparqlServer } from './support/sparql-server.ts';

const PAPER = 'http://example.org/paper/';
const PAIR = { preset: 'paper', k: 3, entity: `${PAPER}DaVinciCode`, compare: `${PAPER}Illuminati` };

async function runningExample(page: Page) {
  await visit(page, { data: 'sample:running-example', ...PAIR });
  await pictured(page);
}

async function compareIn(page: Page, statements: string, keys = {}) {
  await openTurtle(page, `@prefix : <http://example.org/> . ${statements}`);
  await setFragment(page, {
    preset: 'paper',
    entity: 'http://example.org/a',
    compare: 'http://example.org/b',
    ...keys,
  });
  await pictured(page);
}

const button = (page: Page, name: string) => comparison(page).getByRole('button', { name, exact: true });
const many = (name: string, count: number) =>
  Array.from({ length: count }, (_, at) => `:${name}${at}`).join(', ');

const sumOf = (page: Page, figure: string) =>
  featureTable(page)
    .locator(`[data-${figure}]`)
    .evaluateAll((rows, name) => rows.reduce((sum, row) => sum + Number(row.dataset[name]), 0), figure);

test('draws the running example, with a table that sums to its score @main', async ({ page }) => {
  await runningExample(page);
  expect(await labelsOf(page, { role: 'feature', side: 'a' })).toEqual([
    'Carnelutti',
    'Da Vinci Code Book',
    'England',
    'Ian McKellen',
  ]);
  expect(await labelsOf(page, { role: 'feature', side: 'shared' })).toHaveLength(13);
  expect(await unreadable(page)).toEqual([]);
  expect(await comparisonScore(page)).toBeCloseTo(29.5 / 40.5, 12);
  expect(await sumOf(page, 'contribution')).toBeCloseTo(29.5 / 40.5, 12);
  await expect(featureTable(page).getByRole('row', { name: 'Italy' }).getByRole('cell')).toHaveText([
    '2',
    '1',
    '2.5',
    '0.0617',
  ]);
  await expect(featureTable(page).locator('tfoot')).toHaveText(
    'Shared weight 29.5 ÷ all weight 40.5 =0.7284',
  );
});

test('the comparison is busy until its picture is drawn', async ({ page }) => {
  await compareIn(page, `:a :has ${many('x', 200)} . :b :has :x1 . :c :has ${many('x', 200)} .`);
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 6 });
  const elementsWhenSettled = await picture(page).evaluate(
    (container) =>
      new Promise((resolve) => {
        const panel = container.closest('[data-testid=comparison]');
        location.hash = location.hash.replace(/b$/, 'c');
        new MutationObserver(() => {
          if (panel.dataset.view === location.hash.slice(1)) resolve(container._cyreg.cy.elements().length);
        }).observe(panel, { attributes: true });
      }),
  );
  expect(await labelsOf(page, { role: 'root', side: 'b' })).toEqual(['c']);
  expect(elementsWhenSettled).toBe(await picture(page).evaluate(({ _cyreg }) => _cyreg.cy.elements().length));
});

test('pointing at a node, or reaching its row by keyboard, lights its paths', async ({ page }) => {
  await runningExample(page);
  const lit = () => labelsOf(page, { role: 'feature', lit: true });
  await pointAt(page, 'Dan Brown');
  await expect.poll(lit).toEqual(['Da Vinci Code Book', 'Dan Brown', 'Illuminati Book']);
  await expect(page.getByTestId('paths')).toContainText('based on → Illuminati Book – writer → Dan Brown');
  await page.mouse.move(0, 0);
  await expect.poll(lit).toEqual([]);

  await button(page, 'Fit').focus();
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect.poll(lit).toEqual(['Carnelutti', 'Italy']);
  await page.keyboard.press('Enter');
  await button(page, 'Open').press('Enter');
  await expect.poll(() => currentKeys(page).get('entity')).toBe(`${PAPER}Italy`);
});

test('a property is ignored from the picture, and a double click opens a node @main', async ({ page }) => {
  await runningExample(page);
  await clickOn(page, 'Ron Howard');
  await button(page, 'Ignore').click();
  await page.getByRole('menuitem', { name: 'Ignore the property “director”' }).click();
  expect(await comparisonScore(page)).toBeCloseTo(24.5 / 35.5, 12);
  await expect.poll(() => labelsOf(page, { role: 'feature' })).not.toContain('Ron Howard');
  await clickOn(page, 'Tom Hanks', 2);
  await expect.poll(() => currentKeys(page).get('entity')).toBe(`${PAPER}TomHanks`);
});

test('zoom, fit, only shared and full screen', async ({ page }) => {
  await runningExample(page);
  const print = async () => (await drawn(page))[0].fontSize;
  const first = await print();
  await button(page, 'Zoom in').click();
  expect(await print()).toBeGreaterThan(first);
  await button(page, 'Fit').click();
  expect(await print()).toBe(first);
  await comparison(page).getByRole('img').press('-');
  expect(await print()).toBeLessThan(first);

  await button(page, 'Only shared').click();
  await expect.poll(() => labelsOf(page, { role: 'feature' })).toHaveLength(13);
  await button(page, 'Full screen').click();
  await expect.poll(async () => (await comparison(page).boundingBox())?.width).toBe(1440);
  await expect.poll(() => unreadable(page)).toEqual([]);
  await button(page, 'Leave full screen').click();
  await expect(button(page, 'Full screen')).toBeVisible();
});

test('weak features fold and open on demand, and the sum stays', async ({ page }) => {
  await compareIn(page, `:a :p ${many('s', 200)}, ${many('a', 90)} . :b :p ${many('s', 200)} .`, { k: 1 });
  const shared = async () => (await labelsOf(page, { role: 'feature', side: 'shared' })).length;
  const first = await shared();
  expect(await labelsOf(page, { role: 'fold', side: 'shared' })).toEqual([`+ ${200 - first} more`]);
  await clickOn(page, `+ ${200 - first} more`);
  await expect.poll(shared).toBe(first + 25);
  await button(page, '+ 150 more').click();
  await expect(featureTable(page).locator('[data-side=shared] [aria-pressed]')).toHaveCount(75);
  expect(await sumOf(page, 'contribution')).toBeCloseTo(200 / 245, 12);
  expect(await sumOf(page, 'weight')).toBe(245);
  await button(page, 'Fold again').click();
  await expect.poll(shared).toBe(first);

  const folded = featureTable(page).locator('[data-side=shared] [aria-pressed]').last();
  await folded.click();
  await expect
    .poll(() => labelsOf(page, { role: 'feature', lit: true }))
    .toEqual([await folded.locator('bdi').last().innerText()]);
});

test('an entity with itself, with a stranger, and with nothing at all', async ({ page }) => {
  await compareIn(page, ':a :p :v . :b :p :w .');
  expect(await comparisonScore(page)).toBe(0);
  expect(await labelsOf(page, { role: 'note', side: 'shared' })).toEqual(['Nothing in common']);
  for (const [entity, compare, score] of [
    ['a', 'a', 1],
    ['v', 'w', 0],
    ['v', 'v', 1],
  ] as const) {
    await setFragment(page, {
      preset: 'paper',
      entity: `http://example.org/${entity}`,
      compare: `http://example.org/${compare}`,
    });
    expect(await comparisonScore(page)).toBe(score);
  }
  await expect(featureTable(page)).toContainText('no features');
});

test('exports PNG, SVG and Turtle, in which markup stays text @main', async ({ page }) => {
  const long = 'A label that is far too long for the screen, '.repeat(6).trim();
  await compareIn(
    page,
    `:a :p :v, "<b>&\\u0001</b>" . :b :p :v, "${long}", "千と千尋の神隠し", "مرحبا بالعالم" . :c :p :v .`,
  );
  const save = async (name: string) => {
    await button(page, 'Export the comparison').click();
    return downloaded(page, () => page.getByRole('menuitem', { name }).click());
  };
  const png = await save('PNG');
  expect(png.name).toMatch(/\.png$/);
  const inked = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      return {
        width: image.width,
        share: pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length,
      };
    },
    [...png.bytes],
  );
  expect(inked.width).toBeGreaterThan((await picture(page).boundingBox())!.width * 1.9);
  expect(inked.share).toBeGreaterThan(0.05);

  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
        (text) => text.textContent,
      ),
    (await save('SVG')).bytes.toString(),
  );
  expect(texts).toEqual(
    expect.arrayContaining([
      '<b>& </b>',
      'مرحبا بالعالم',
      '1 in common',
      long,
      'a and b',
      'Similarity 0.333',
      'In test.ttl, by links within radius 2',
      'literal',
    ]),
  );

  const store = new Store();
  store.load((await save('Turtle')).bytes, { format: 'text/turtle' });
  expect(store.size).toBe(6);
});

test('a comparison from a neighbourhood that was cut short is marked', async ({ page }) => {
  // No query can name an IRI with a space, so the second step from A is lost.
  const server = await startSparqlServer(
    '<x:a> <x:p> <x:v>, <x:odd name> . <x:b> <x:p> <x:v> . <x:c> <x:p> <x:v> .',
  );
  try {
    const keys = { endpoint: server.url, preset: 'paper', compare: 'x:b' };
    await visit(page, { ...keys, entity: 'x:a' });
    await pictured(page);
    await expect(comparison(page)).toContainText('cut short');
    await setFragment(page, { ...keys, entity: 'x:c' });
    expect(await comparisonScore(page)).toBe(1);
    await expect(comparison(page)).not.toContainText('cut short');
  } finally {
    await server.close();
  }
});

test('on a phone the picture runs from top to bottom', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await runningExample(page);
  expect(await unreadable(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  const path = ['Da Vinci Code', 'Da Vinci Code Book', 'Dan Brown', 'Illuminati Book', 'Illuminati'];
  const downwards = (await drawn(page)).sort((one, other) => one.y - other.y).map(({ label }) => label);
  expect(downwards.filter((label) => path.includes(label))).toEqual(path);
});

test.describe('on a touch screen', () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });

  test('a tap lights a node, a finger on it drags it, and one beside it scrolls the page', async ({
    page,
  }) => {
    await runningExample(page);
    const session = await page.context().newCDPSession(page);
    const swipe = async ({ x, y }: { x: number; y: number }) => {
      for (let step = 0; step < 8; step++) {
        const type = step === 0 ? 'touchStart' : 'touchMove';
        await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: y + 15 * step }] });
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const place = await placeOf(page, 'Tom Hanks');
    await page.touchscreen.tap(place.x, place.y);
    await expect.poll(() => labelsOf(page, { role: 'feature', lit: true })).toEqual(['Tom Hanks']);

    const before = await page.evaluate(() => scrollY);
    await swipe(place);
    expect((await placeOf(page, 'Tom Hanks')).y).toBeCloseTo(place.y + 105, -1);
    expect(await page.evaluate(() => scrollY)).toBe(before);
    await swipe({ x: 30, y: place.y });
    await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(before);
  });

  test('a pinch zooms', async ({ page }) => {
    await runningExample(page);
    const { y } = await placeOf(page, 'Tom Hanks');
    const session = await page.context().newCDPSession(page);
    for (let step = 0; step < 8; step++) {
      const touchPoints = [-1, 1].map((way, id) => ({ id, x: 187 + way * (30 + 8 * step), y }));
      await session.send('Input.dispatchTouchEvent', {
        type: step === 0 ? 'touchStart' : 'touchMove',
        touchPoints,
      });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    expect(Math.min(...(await drawn(page)).map(({ fontSize }) => fontSize))).toBeGreaterThan(15);
    await expect(button(page, 'Restore the layout')).toHaveCount(0);
  });
});

test('real films are readable at k = 1, 2 and 3 on a small laptop', async ({ page }) => {
  test.skip(...needs('data/dbpedia-films.nt.gz'));
  await page.setViewportSize({ width: 1280, height: 720 });
  await openFiles(page, sharedPath('data/dbpedia-films.nt.gz'));
  for (const k of [1, 2, 3]) {
    await setFragment(page, { preset: 'recommended', entity: 'http://dbpedia.org/resource/Forrest_Gump', k });
    await pictured(page);
    expect((await labelsOf(page, { role: 'feature' })).length).toBeGreaterThan(12);
    expect(await unreadable(page)).toEqual([]);
    expect(await sumOf(page, 'contribution')).toBeCloseTo(await comparisonScore(page), 10);
    await expect(featureTable(page).locator('tfoot')).toBeInViewport({ ratio: 0.9 });
  }
});
