import { expect, test, type Page } from '@playwright/test';
import {
  currentKeys,
  expectAccessible,
  openFiles,
  openTurtle,
  searchFor,
  setFragment,
  similarRows,
  visit,
} from './support/app.ts';
import { needs, sharedPath } from './support/shared.ts';

const EX = 'http://example.org/';
const FILMS = `${EX}films/`;
const HEAD = `@prefix : <${EX}> . @prefix schema: <https://schema.org/> .\n`;

const entity = (page: Page) => page.getByTestId('entity');
const browse = (page: Page) => page.getByTestId('browse');
const results = (page: Page) => page.getByRole('region', { name: 'Results' });
const attribute = (page: Page, name: string) =>
  page.getByTestId('attributes').locator(`dt:text-is("${name}") + dd`);

test('a film has its page, and leads to a person with all their roles @main', async ({ page }) => {
  await visit(page, { data: 'sample:films', entity: `${FILMS}Forrest_Gump` });
  await expect(page.getByRole('list', { name: 'Kinds' })).toHaveText(/Film|Movie/);
  await expect(attribute(page, 'Runtime')).toHaveText('142 min');
  await expect(attribute(page, 'Released')).toHaveText('1994');
  await expect(attribute(page, 'Genres')).toContainText('Drama');
  await expect(entity(page)).toContainText('Alabama');

  await attribute(page, 'Actors').getByRole('link', { name: 'Tom Hanks' }).click();
  await expect(attribute(page, 'Born')).toHaveText('1956-07-09');
  await searchFor(page, 'tarantno');
  await expect(entity(page).getByRole('heading', { level: 2 })).toHaveText('Quentin Tarantino');
  await expect(page.getByTestId('page-type')).toContainText('Director');
  await expect(page.getByTestId('page-type')).toContainText('Writer');
  await expect(attribute(page, 'Wrote')).toContainText('Pulp Fiction');
});

test('a hub is paged, and its members can be browsed', async ({ page }) => {
  await openTurtle(page, HEAD + Array.from({ length: 5000 }, (_, n) => `:n${n} :topic :hub .`).join('\n'));
  await setFragment(page, { entity: `${EX}hub` });
  const linksIn = page.getByRole('region', { name: 'Links in' });
  await expect(linksIn.getByRole('link')).toHaveCount(8);
  await linksIn.getByRole('button', { name: '4,992 more' }).click();
  await expect(linksIn.getByRole('link')).toHaveCount(50);
  const first = await linksIn.getByRole('link').first().innerText();
  await linksIn.getByRole('button', { name: 'Next page' }).click();
  await expect(linksIn.getByRole('status')).toHaveText('51–100 of 5,000');
  await expect(linksIn.getByRole('link', { name: first, exact: true })).toHaveCount(0);

  await linksIn.getByRole('button', { name: 'Browse and narrow these' }).click();
  await expect(results(page).getByRole('heading')).toHaveText('5,000 entities');
  await results(page).getByRole('button', { name: 'Next page' }).click();
  await expect(results(page).getByRole('status')).toHaveText('61–120 of 5,000');
});

test('a remote picture waits for consent, links are safe, and markup stays text', async ({ page }) => {
  const picture = 'http://127.0.0.1/poster.svg';
  let requests = 0;
  await page.context().route(picture, (route) => {
    requests++;
    return route.fulfill({
      contentType: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="60"/>',
    });
  });
  const turtle = `${HEAD} :a schema:name "<b>A</b>" ; schema:image <${picture}> ; schema:url <https://a.example/page>, <javascript:alert(1)> .`;
  await openTurtle(page, turtle);
  await setFragment(page, { entity: `${EX}a` });
  await expect(entity(page).getByRole('heading', { level: 2 })).toHaveText('<b>A</b>');
  await expect(page.getByRole('list', { name: 'Web pages' }).getByRole('link')).toHaveAttribute(
    'href',
    'https://a.example/page',
  );
  expect(requests).toBe(0);

  await page.getByRole('button', { name: 'Allow pictures' }).click();
  await expect(entity(page).locator('img')).toHaveJSProperty('naturalWidth', 40);
  expect(requests).toBe(1);

  await openTurtle(page, `${turtle} :a :p :b .`, 'other.ttl');
  await setFragment(page, { entity: `${EX}a` });
  await expect(page.getByRole('button', { name: 'Allow pictures' })).toBeVisible();
});

test('an entity that the dataset lacks gets a message', async ({ page }) => {
  await visit(page, { data: 'sample:films', entity: `${EX}nobody` });
  await expect(entity(page).getByRole('alert')).toContainText(`holds nothing about ${EX}nobody`);
});

test('browsing narrows by class, by value and by likeness @main', async ({ page }) => {
  await visit(page, { data: 'sample:films', tab: 'browse', preset: 'recommended' });
  await expect(page.getByRole('region', { name: 'Good places to start' }).getByRole('link')).toHaveCount(12);
  await page.getByRole('region', { name: 'Classes' }).locator('a[title$="/Movie"]').click();

  const value = browse(page)
    .getByRole('group', { name: 'director', exact: true })
    .getByRole('button', { name: /^Steven Spielberg/ });
  const count = Number((await value.innerText()).match(/\d+$/)![0]);
  await value.click();
  await expect(results(page).getByRole('heading')).toHaveText(`${count} entities`);
  const passing = await results(page)
    .getByRole('link')
    .evaluateAll((links) => links.map((link) => link.getAttribute('title')));

  await page.getByRole('searchbox', { name: 'Similar to which entity' }).fill('forrest gump');
  await page
    .getByRole('group', { name: 'Similar to' })
    .getByTitle(`${FILMS}Forrest_Gump`, { exact: true })
    .click();
  await expect(results(page).getByRole('heading')).toHaveText('Most like Forrest Gump');
  await page.reload();
  await expect(results(page).getByRole('link').first()).toContainText('Tom Hanks');

  await results(page).getByRole('link').first().click();
  const rows = await similarRows(page);
  expect(rows).toHaveLength(Math.min(10, count));
  expect(passing).toEqual(expect.arrayContaining(rows.map(({ iri }) => iri)));
});

test('beside "similar to", a value is counted among the entities listed', async ({ page }) => {
  const films = Array.from(
    { length: 40 },
    (_, at) => `<x:f${at}> a <x:Film> ; <x:by> <x:d${at % 10}> ; <x:in> <x:g${at % 2}> .`,
  );
  await openTurtle(page, films.join('\n'));
  await setFragment(page, { tab: 'browse', like: 'x:f0' });
  const side = page.getByRole('region', { name: 'Narrow down' });
  await expect(side).toContainText('Counted among the 10 listed');
  await expect(side.getByRole('button', { name: /d0/ })).toHaveText(/ 3$/);
  await side.getByRole('searchbox', { name: 'Find a kind or value' }).fill('g1');
  await expect(side.getByRole('button', { name: /g1/ })).toHaveText(/g1\s*$/);
});

test('the filter bar works by keyboard, and filters before the list is cut', async ({ page }) => {
  await visit(page, { data: 'sample:films', entity: `${FILMS}Forrest_Gump`, limit: 3 });
  const before = await similarRows(page);
  await page.getByRole('button', { name: 'Filter', exact: true }).press('Enter');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('group', { name: 'genre' })).toBeVisible();
  await expectAccessible(page);
  await expect(dialog.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('hitchcock');
  await dialog
    .getByRole('group', { name: 'director', exact: true })
    .getByRole('button', { name: /Hitchcock/ })
    .press('Enter');

  await expect.poll(() => currentKeys(page).get('filter')).toContain('Hitchcock');
  const after = await similarRows(page);
  expect(after).toHaveLength(3);
  expect(after[0].score).toBeLessThan(before[2].score);
  await page.getByRole('button', { name: 'Remove filter: director Alfred Hitchcock' }).press('Enter');
  expect(await similarRows(page)).toEqual(before);
  await expect(page.getByRole('button', { name: 'Filter', exact: true })).toBeFocused();
});

test('a real film with relative IRIs and a cast behind blank nodes has its page', async ({ page }) => {
  test.skip(...needs('data/30kmoviedata.nq.gz'));
  await openFiles(page, sharedPath('data/30kmoviedata.nq.gz'));
  await searchFor(page, '</en/forrest_gump>');
  await attribute(page, 'Actors').getByRole('link', { name: 'Tom Hanks' }).click();
  await expect(page.getByTestId('page-type')).toHaveText('Actor · Director');
  await expect(attribute(page, 'Directed')).toContainText('That Thing You Do!');
});

test('a value behind a connector narrows the list, and its link says so', async ({ page }) => {
  const work = (n: number, artist: string) =>
    `:w${n} a :Work ; schema:name "Work ${n}" ; :making [ :artist :${artist} ] .`;
  await openTurtle(
    page,
    `${HEAD} ${work(1, 'ann')} ${work(2, 'ann')} ${work(3, 'bob')} :ann schema:name "Ann" .`,
  );
  await setFragment(page, { tab: 'browse', class: `${EX}Work` });
  await page.getByRole('group', { name: 'making › artist' }).getByRole('button', { name: 'Ann 2' }).click();
  await expect(page.getByRole('button', { name: 'Remove filter: making › artist Ann' })).toBeVisible();
  await expect(results(page)).toContainText('Work 2');
  await expect(results(page)).not.toContainText('Work 3');
  expect(currentKeys(page).get('filter')).toBe(
    JSON.stringify(['out', `${EX}making`, 'out', `${EX}artist`, `${EX}ann`]),
  );
});
