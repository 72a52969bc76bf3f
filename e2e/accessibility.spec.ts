import { expect, test } from '@playwright/test';
import { expectAccessible, openSettings, searchFor, setFragment, settled, visit } from './support/app.ts';
import { FRUIT, openFruit } from './support/fruit.ts';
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
    await visit(page, { endpoint: server.url, entity: 'urn:a' });
    await settled(page, 'comparison');
    await expectAccessible(page);
    for (const name of [/\d quer/, /snapshot/i]) {
      await page.getByRole('button', { name }).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
  } finally {
    await server.close();
  }
});
