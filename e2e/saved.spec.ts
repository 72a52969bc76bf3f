import { expect, test } from '@playwright/test';
import { comparisonScore, currentKeys, openFiles, setFragment, similarRows } from './support/app.ts';
import { expectTriples, FILMS, giveFiles, input, manyTriples, textFile } from './support/open.ts';

const VIEW = { entity: `${FILMS}amelie`, compare: `${FILMS}leon`, preset: 'paper', k: 1 };
const SCORE = 2 / 7;
const recent = (page) => page.getByRole('region', { name: 'Recent datasets' }).getByRole('listitem');

test('a reload returns to the entity and the comparison, even from a fragment that names no source', async ({
  page,
}) => {
  await openFiles(page, input('windows-1252.ttl'));
  await setFragment(page, VIEW);
  await page.reload();
  expect(await comparisonScore(page)).toBeCloseTo(SCORE);
  expect([...currentKeys(page).keys()]).toEqual(Object.keys(VIEW));
  await expect(page.getByTestId('load-warnings')).toBeVisible();
});

test('the start page lists each saved dataset once, opens it, and deletes it, in any tab @main', async ({
  page,
  context,
}) => {
  await openFiles(page, input('clean.ttl'));
  await openFiles(page, input('clean.ttl'));
  await setFragment(page, VIEW);
  const other = await context.newPage();
  await openFiles(other, input('space-in-iri.nt'));
  await other.goto('./');
  await expect(recent(other)).toHaveText([
    /space-in-iri\.nt.*11 triples/,
    /clean\.ttl.*10 triples · \d+ B · \w+ \d+, \d{4}/,
  ]);
  await other.getByRole('button', { name: 'Delete clean.ttl' }).click();
  await expect(recent(other).getByRole('link')).toHaveCount(1);
  await recent(other).getByRole('link').click();
  await expectTriples(other, 11);
  expect(await similarRows(page)).toHaveLength(2);
});

test('saved datasets are in sight, a double click deletes one, and Undo brings it back whole', async ({
  page,
}) => {
  await openFiles(page, input('clean.ttl'));
  await openFiles(page, input('space-in-iri.nt'));
  await page.goto('./');
  for (const size of [
    { width: 390, height: 740 },
    { width: 1280, height: 720 },
  ]) {
    await page.setViewportSize(size);
    await expect(recent(page).last()).toBeInViewport({ ratio: 1 });
  }
  await page.getByRole('button', { name: 'Delete space-in-iri.nt' }).dblclick({ delay: 100 });
  await expect(recent(page)).toHaveText([/Deleted/, /clean\.ttl.*10 triples/]);
  await page.getByRole('button', { name: 'Undo deleting' }).click();
  await expect(recent(page).getByRole('link')).toHaveCount(2);
  await page.reload();
  await recent(page).getByRole('link').first().click();
  await expectTriples(page, 11);
});

test('the logo leads to the start page, and the way back to the same view', async ({ page }) => {
  await openFiles(page, input('clean.ttl'));
  await setFragment(page, VIEW);
  await comparisonScore(page);
  await page.getByRole('link', { name: 'Akin: start page' }).click();
  await page.getByRole('link', { name: 'Back to clean.ttl' }).click();
  expect(await comparisonScore(page)).toBeCloseTo(SCORE);
});

test('the browser is asked to keep what is saved, and a refusal is said', async ({ page }) => {
  await page.addInitScript('navigator.storage.persist = async () => !(window.askedToKeep = true)');
  await openFiles(page, input('clean.ttl'));
  await page.waitForFunction(() => 'askedToKeep' in window);
  await page.getByTestId('dataset').click();
  await expect(page.getByRole('dialog')).toContainText('has not agreed to keep it');
  await page.goto('./');
  await expect(page.getByRole('region', { name: 'Recent datasets' })).toContainText('has not agreed');
  await page.addInitScript('navigator.storage.persisted = async () => true');
  await page.reload();
  await expect(page.getByRole('region', { name: 'Recent datasets' })).toContainText('keeps them');
});

test('a link to a file that is not here asks for it by name, and then goes on', async ({ page }) => {
  await page.goto('./');
  await setFragment(page, { file: 'clean.ttl', saved: 'elsewhere', ...VIEW });
  await expect(page.getByRole('alert')).toContainText('needs the file clean.ttl');
  await giveFiles(page, input('clean.ttl'));
  expect(await comparisonScore(page)).toBeCloseTo(SCORE);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.getByText('This link was made from other data')).toBeVisible();
});

test('a file that is dropped during a load names the one that it stops, which can then be added', async ({
  page,
}) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/*.wasm', (route) => released.then(() => route.continue()));
  await page.goto('./');
  await giveFiles(page, textFile('first.nt', manyTriples(3)));
  await expect(page.getByText('Opening first.nt')).toBeVisible();
  await giveFiles(page, input('clean.ttl'));
  await expect(page.getByText('stopped opening first.nt')).toBeVisible();
  release();
  await page.getByRole('button', { name: 'Add it to this dataset' }).click();
  await expectTriples(page, 13);
  await expect(page.getByText('stopped opening')).toHaveCount(0);
});

test('full storage is said, keeps what was saved, and does not stop browsing', async ({
  page,
  context,
  baseURL,
}) => {
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(baseURL!).origin,
    quotaSize: 100_000,
  });
  await openFiles(page, input('clean.ttl'));
  await giveFiles(page, textFile('large.nt', manyTriples(20_000)));
  await expectTriples(page, 20_000);
  await page.getByRole('button', { name: 'Not saved' }).click();
  await expect(page.getByRole('dialog')).toContainText('storage is full');
  await page.keyboard.press('Escape');
  await setFragment(page, { entity: `${FILMS}f1` });
  expect(await similarRows(page)).not.toHaveLength(0);
  await page.goto('./');
  await expect(recent(page)).toHaveText([/clean\.ttl/]);
});

test.describe('refused storage', () => {
  test.use({ serviceWorkers: 'block' });

  test('is said, and does not stop browsing', async ({ page, context }) => {
    const refuse = `for (const name of ['indexedDB', 'sessionStorage']) Object.defineProperty(globalThis, name, { get() { throw new DOMException('', 'SecurityError'); } });`;
    await context.addInitScript(refuse);
    await context.route(/load\.worker/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: refuse + (await response.text()) });
    });
    await openFiles(page, input('clean.ttl'));
    await expect(page.getByRole('button', { name: 'Not saved' })).toBeVisible();
    await setFragment(page, VIEW);
    expect(await comparisonScore(page)).toBeCloseTo(SCORE);
  });
});

test('a tab that is closed while it saves loses nothing that was saved', async ({ page, context }) => {
  await openFiles(page, input('clean.ttl'));
  // A transaction that never ends holds the other tab's save in mid-air.
  await page.evaluate(async () => {
    const opening = indexedDB.open('akin-datasets');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const store = opening.result.transaction('entries', 'readwrite').objectStore('entries');
    const spin = () => (store.count().onsuccess = spin);
    spin();
  });
  const other = await context.newPage();
  await openFiles(other, input('space-in-iri.nt'));
  await other.close();
  await page.goto('./');
  await page.reload();
  await expect(recent(page)).toHaveText([/clean\.ttl/]);
  await recent(page).getByRole('link').click();
  await expectTriples(page, 10);
});
