import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { filmGraph, FILMS } from './bench/film-graph.ts';
import {
  comparison,
  comparisonScore,
  currentKeys,
  downloaded,
  expectAccessible,
  openFiles,
  openTurtle,
  searchFor,
  setFragment,
  similarList,
  similarRows,
} from './support/app.ts';
import { fixturePath } from './support/shared.ts';

const file = (name, buffer) => ({ name, mimeType: 'application/octet-stream', buffer });
const films = file('films.ttl', readFileSync('public/samples/films.ttl'));
const fromLists = (page: Page) => page.getByText('From the precomputed lists');
const button = (page: Page, name) => page.getByRole('button', { name });
const drop = (page: Page, files) => page.locator('input[type=file]').first().setInputFiles(files);

for (const [format, key, value] of [
  ['CSV', 'match', 'both'],
  ['RDF', 'match', 'both'],
  ['RDF', 'importance', '["http://schema.org/director",2]'],
]) {
  test(`precomputed lists with ${key} set are used, and come back from ${format} only to their own data`, async ({
    page,
  }) => {
    await openFiles(page, films);
    await setFragment(page, { [key]: value, ...(key === 'match' && { preset: 'recommended', k: 2 }) });
    await searchFor(page, 'forrest gump');
    const live = await similarRows(page);
    await expect(fromLists(page)).toHaveCount(0);
    await button(page, 'Precompute').click();
    await button(page, 'Start').click();
    await expect(page.getByText(/\d+ lists ready/)).toBeVisible();
    await expectAccessible(page);
    const { name, bytes } = await downloaded(page, () =>
      page.getByRole('dialog').getByRole('button', { name: format }).click(),
    );
    await page.context().setOffline(true);
    const offline = await downloaded(page, () =>
      page.getByRole('dialog').getByRole('button', { name: format }).click(),
    );
    expect(offline.bytes).toEqual(bytes);
    await page.context().setOffline(false);
    await button(page, 'Done').click();
    await expect(fromLists(page)).toBeVisible();
    expect(await similarRows(page)).toEqual(live);

    await openTurtle(page, '<x:a> <x:p> <x:b> .');
    await expect(page.getByTestId('dataset')).toHaveAttribute('data-triples', '1');
    await drop(page, file(name, bytes));
    await expect(page.getByRole('alert')).toContainText(
      /made for films\.ttl, with \d+ triples, and the open dataset has 1\./,
    );
    await expect(page.getByTestId('dataset')).toHaveAttribute('data-triples', '1');

    await drop(page, [file(name, bytes), films]);
    await expect(button(page, 'Precompute ready')).toBeVisible();
    expect(currentKeys(page).get(key)).toBe(value);
    await searchFor(page, 'forrest gump');
    await expect(fromLists(page)).toBeVisible();
    expect(await similarRows(page)).toEqual(live);
  });
}

test('lists of an earlier version are shown as stored, marked on each screen, and made anew by one click', async ({
  page,
}) => {
  const amelie = 'http://example.org/films/amelie';
  const note = page.getByText('Made by an earlier version of Akin');
  await openFiles(page, ['inputs/clean.ttl', 'lists/version-2.csv'].map(fixturePath));
  await expect(button(page, 'Precompute outdated')).toBeVisible();
  for (const keys of [
    { tab: 'radius', entity: amelie },
    { tab: 'browse', like: amelie },
    { entity: amelie },
  ]) {
    await setFragment(page, { ...keys, limit: 2 });
    await expect(note).toBeVisible();
    await expect(page.getByText('best found so far')).toHaveCount(0);
  }
  expect((await similarRows(page)).map(({ score }) => score)).toEqual([
    0.30405265651643276, 0.16389338148292154,
  ]);
  await expect(similarList(page)).toHaveAttribute('data-exact', 'false');
  await expect(comparison(page)).toContainText('The list’s score, 0.304, is from an earlier version');
  await expectAccessible(page);
  await button(page, 'Export the list').click();
  const { bytes } = await downloaded(page, () => page.getByRole('menuitem', { name: 'List as CSV' }).click());
  expect(bytes.toString()).toMatch(/,outdated\r\n.*,true\r\n/);

  await button(page, 'Make the lists anew').dblclick();
  await expect(button(page, 'Precompute ready')).toBeVisible();
  await expect(similarList(page)).toHaveAttribute('data-exact', 'true');
  await expect(page.getByText('earlier version')).toHaveCount(0);
  await expect(fromLists(page)).toBeVisible();
  expect((await similarRows(page))[0].score).toBeCloseTo(await comparisonScore(page), 9);
});

test('only the chosen classes are precomputed @main', async ({ page }) => {
  await openFiles(page, films);
  await button(page, 'Precompute').click();
  await page
    .getByRole('checkbox', { name: /^(movie|film) \d/i })
    .first()
    .check();
  await button(page, 'Start').click();
  await expect(page.getByText(/\d+ lists ready/)).toBeVisible();
  await button(page, 'Done').click();
  await searchFor(page, 'forrest gump');
  await expect(fromLists(page)).toBeVisible();
  await searchFor(page, 'tom hanks');
  await expect(fromLists(page)).toHaveCount(0);
});

test('a long run shows the time left, lets browsing go on, and can be cancelled', async ({ page }) => {
  await openFiles(page, file('big.nt', Buffer.from([...filmGraph(100_000)].join(''))));
  await setFragment(page, { preset: 'recommended', k: 4, limit: 200 });
  await button(page, 'Precompute').click();
  await button(page, 'Start').click();
  await expect(page.getByText(/of [\d,]+ lists .* left/)).toBeVisible({ timeout: 90_000 });
  await button(page, 'Keep browsing').click();
  await setFragment(page, { entity: `${FILMS}film/1` });
  expect(await similarRows(page)).toHaveLength(10);
  await button(page, /Precompute \d+%/).click();
  await button(page, 'Cancel').click();
  await expect(button(page, 'Start')).toBeVisible();
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('precompute'))).toEqual([]);
});
