// Axe takes seconds a page, so the @main tests leave it out and their screens are checked here.
import { expect, test } from '@playwright/test';
import {
  expectAccessible,
  openFiles,
  openSettings,
  openTurtle,
  searchFor,
  setFragment,
  settled,
  visit,
} from './support/app.ts';
import { FRUIT, openFruit } from './support/fruit.ts';
import { input } from './support/open.ts';
import { pictured } from './support/picture.ts';
import { startSparqlServer } from './support/sparql-server.ts';

const FILMS = 'http://example.org/films/';

test('the start page and its menu', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Theme' }).click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(page);
});

test('the explorer, with search hits, groups, the settings and their dialogs', async ({ page }) => {
  await visit(page, { data: 'sample:films', entity: `${FILMS}Forrest_Gump` });
  await settled(page);
  await searchFor(page, 'apollo 13');
  await settled(page, 'comparison');
  await page.getByRole('combobox', { name: 'Search', exact: true }).fill('the');
  await expect(page.getByRole('option').first()).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Group', exact: true }).click();
  const settings = await openSettings(page);
  await expectAccessible(page);
  await settings.getByRole('button', { name: 'Add' }).first().click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Compare with…' }).click();
  await page.keyboard.type('tom');
  await expect(page.getByRole('option').first()).toBeVisible();
  await expectAccessible(page);
});

test('the other screens, and the dialogs of the top bar', async ({ page }) => {
  const pin = ['Forrest_Gump', 'Apollo_13', 'Splash'].map((name) => FILMS + name);
  await visit(page, { data: 'sample:films', entity: pin[0], pin });
  for (const name of ['Browse', 'Radius', 'Matrix', 'SPARQL']) {
    await page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();
    await expect(
      page.getByRole('region', { name, exact: true }).first().getByRole('heading').first(),
    ).toBeVisible();
    await expect(page.getByRole('progressbar', { includeHidden: true })).toHaveCount(0);
    await expectAccessible(page);
  }
  for (const opener of [page.getByTestId('dataset'), page.getByRole('button', { name: /^Precompute/ })]) {
    await opener.click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
  }
});

test('a film’s page, and browsing with a filter and by likeness', async ({ page }) => {
  await visit(page, { data: 'sample:films', entity: `${FILMS}Forrest_Gump` });
  await pictured(page);
  await expectAccessible(page);

  await setFragment(page, { tab: 'browse' });
  await expect(page.getByRole('region', { name: 'Good places to start' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('region', { name: 'Classes' }).locator('a[title$="/Movie"]').click();
  await page
    .getByRole('group', { name: 'director', exact: true })
    .getByRole('button', { name: /^Steven Spielberg/ })
    .click();
  await page.getByRole('searchbox', { name: 'Similar to which entity' }).fill('forrest gump');
  await page
    .getByRole('group', { name: 'Similar to' })
    .getByTitle(`${FILMS}Forrest_Gump`, { exact: true })
    .click();
  await expect(page.getByRole('heading', { name: 'Most like Forrest Gump' })).toBeVisible();
  await expectAccessible(page);
});

test('the running example’s comparison, radii and full matrix', async ({ page }) => {
  const keys = { preset: 'paper', k: 3, entity: 'http://example.org/paper/DaVinciCode' };
  await visit(page, { data: 'sample:running-example', ...keys });
  await pictured(page);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Radius' }).click();
  await expect(page.getByRole('region', { name: 'k = 3' }).getByRole('listitem').first()).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: /^Matrix/ }).click();
  await page.getByRole('button', { name: /^Pin Da Vinci Code and its top/ }).click();
  await expect(page.locator('[data-cell]')).toHaveCount(64);
  await expectAccessible(page);
});

test('a load’s report, a failed load, and the recent datasets', async ({ page }) => {
  await openFiles(page, input('one-broken-line.nt'));
  await page.getByTestId('load-warnings').click();
  await expect(page.getByRole('dialog')).toContainText('line 2');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await setFragment(page, { entity: `${FILMS}amelie` });
  await pictured(page);
  await setFragment(page, { data: 'sample:none' });
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);

  await page.goto('./');
  await expect(page.getByRole('region', { name: 'Recent datasets' }).getByRole('listitem')).toBeVisible();
  await expectAccessible(page);
});

test('the offer to match, and the pairs with decisions, also at phone width', async ({ page }) => {
  await openFiles(
    page,
    ['library', 'bookshop'].map((name) => `public/samples/catalogues/${name}.ttl`),
  );
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Match them' }).click();
  await settled(page, 'pairs');
  await page.locator('[data-a] button').first().focus();
  for (const key of 'ar') await page.keyboard.press(key);
  await expect(page.locator('[data-verdict]')).toHaveCount(2);
  await settled(page, 'pairs');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Correct the aligned properties' }).click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  // The accepted pair is a group here.
  await page.getByRole('radio', { name: 'All pairs' }).check();
  await expect(page.getByRole('heading', { name: /^Group of/ })).toBeVisible();
  await settled(page, 'comparison');
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Alike' }).check();
  await settled(page, 'pairs');
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('the results of a query', async ({ page }) => {
  await openTurtle(page, '[] <urn:p> <urn:v> . <urn:a> <urn:p> "text" .');
  await page.getByRole('link', { name: 'SPARQL' }).click();
  await page.getByRole('textbox', { name: 'Query' }).fill('SELECT * { ?s ?p ?o }');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByTestId('sparql-output').getByRole('status').first()).toContainText('2 rows');
  await expectAccessible(page);
});

test('empty and error states, at phone width', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openFruit(page, { entity: `${FRUIT}comet`, limit: 'many' });
  await expectAccessible(page);
  await setFragment(page, { entity: `${FRUIT}mango` });
  await settled(page);
  await expectAccessible(page);
});

test('an endpoint’s explorer and its dialogs', async ({ page }) => {
  const server = await startSparqlServer('<urn:a> <urn:p> <urn:v> . <urn:b> <urn:p> <urn:v> .');
  try {
    // The candidate sets are the paper's, so only its measure shows them.
    await visit(page, { endpoint: server.url, entity: 'urn:a', preset: 'paper' });
    await settled(page, 'comparison');
    await expectAccessible(page);
    await page.getByRole('button', { name: /\d quer/ }).click();
    await expect(page.getByTestId('candidate-sets').getByRole('row').first()).toBeVisible();
    await page.getByRole('dialog').locator('summary').first().click();
    await expect(page.getByRole('dialog').locator('pre')).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: /snapshot/i }).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
  } finally {
    await server.close();
  }
});
