import { expect, test } from '@playwright/test';
import { filmGraph, FILMS } from './bench/film-graph.ts';
import { currentKeys, openFiles, setFragment, similarRows } from './support/app.ts';
import { expectTriples, giveFiles, textFile } from './support/open.ts';

/** Large enough to be cached, and to be shared among the cores. */
const FILE = textFile('films.nt', [...filmGraph(60_000)].join(''));
const VIEW = { entity: `${FILMS}person/3`, candidates: 'any' };

/** The names in the cache. With `damage`, each record's content is overwritten. */
const cached = (page, damage = false) =>
  page.evaluate(async (overwrite) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    if (!(await indexedDB.databases()).some(({ name }) => name === 'akin-derived')) return [];
    const database = await done(indexedDB.open('akin-derived'));
    const store = database.transaction('derived', 'readwrite').objectStore('derived');
    const keys = await done(store.getAllKeys());
    for (const key of overwrite ? keys : []) {
      const sealed = await done(store.get(key));
      await done(
        store.put({ ...sealed, content: new Blob([new Uint8Array(sealed.content.size).fill(7)]) }, key),
      );
    }
    database.close();
    return keys.map(([, , name]) => name.split(' ')[0]);
  }, damage);

async function openAndCache(page) {
  await openFiles(page, FILE);
  await setFragment(page, { ...Object.fromEntries(currentKeys(page)), ...VIEW });
  const rows = await similarRows(page);
  await expect.poll(() => cached(page)).toEqual(expect.arrayContaining(['facts', 'words', 'profiles']));
  return rows;
}

test('a list is the same from the cache, and when that is damaged; the cache goes with its dataset', async ({
  page,
}) => {
  const rows = await openAndCache(page);
  expect(rows).toHaveLength(10);
  for (const damage of [false, true]) {
    await cached(page, damage);
    await page.reload();
    expect(await similarRows(page)).toEqual(rows);
  }
  await page.goto('./');
  await page.getByRole('button', { name: 'Delete films.nt' }).click();
  await expect.poll(() => cached(page)).toEqual([]);
});

test('the cache gives way to a dataset for which storage would be too short', async ({ page, baseURL }) => {
  const quotaSize = 20e6;
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL).origin, quotaSize });
  await openAndCache(page);
  await page.goto('./');
  const { usage } = await page.evaluate(() => navigator.storage.estimate());
  const text = 'x'.repeat((quotaSize - usage + 1e6) / 100);
  const lines = Array.from({ length: 100 }, (_, n) => `<${FILMS}t${n}> <${FILMS}text> "${text}${n}" .\n`);
  await giveFiles(page, textFile('texts.nt', lines.join('')));
  await expectTriples(page, 100);
  await expect.poll(() => cached(page)).toEqual([]);
  const other = await page.context().newPage();
  await expect(async () => {
    await other.goto('./');
    const saved = other.getByRole('region', { name: 'Recent datasets' }).getByRole('link');
    await expect(saved).toHaveCount(2, { timeout: 1000 });
  }).toPass({ timeout: 20_000 });
});

test('the list is the same on more cores, and when their workers cannot start', async ({ page, browser }) => {
  const rows = await openAndCache(page);
  for (const starts of [true, false]) {
    const other = await browser.newPage();
    await other.route('**/file.worker*', async (route) => {
      const response = await route.fetch();
      const cores = "Object.defineProperty(navigator, 'hardwareConcurrency', { value: 4 });";
      await route.fulfill({ response, body: cores + (await response.text()) });
    });
    let asked = 0;
    await other.route('**/derive.worker*', (route) => (asked++, starts ? route.continue() : route.abort()));
    expect(await openAndCache(other)).toEqual(rows);
    expect(asked).toBeGreaterThan(0);
    await other.close();
  }
});
