import { expect, test } from '@playwright/test';
import {
  comparisonScore,
  currentKeys,
  entityHeading,
  openSettings,
  rowOf,
  similarRows,
  visit,
} from './support/app.ts';
import { FRUIT, openFruit } from './support/fruit.ts';
import { startSparqlServer } from './support/sparql-server.ts';

test('the paper’s settings apply at once @main', async ({ page }) => {
  const paper = 'http://example.org/paper/';
  await visit(page, {
    data: 'sample:running-example',
    entity: `${paper}DaVinciCode`,
    compare: `${paper}Illuminati`,
  });
  const settings = await openSettings(page);
  await settings.getByRole('radio', { name: 'Paper' }).check();
  expect(await comparisonScore(page)).toBeCloseTo(16.5 / 23.5, 12);
  await settings.getByRole('radio', { name: '1', exact: true }).check();
  expect(await comparisonScore(page)).toBeCloseTo(4 / 7.5, 12);
  await settings.getByRole('radio', { name: 'Flat' }).check();
  expect(await comparisonScore(page)).toBeCloseTo(4 / 11, 12);
  await settings.getByRole('spinbutton', { name: 'Entities in the list' }).fill('1');
  expect(await similarRows(page)).toHaveLength(1);
  await settings.getByRole('button', { name: 'Reset' }).click();
  expect(await comparisonScore(page)).toBeCloseTo(16.5 / 23.5, 12);
});

test('every part of the recommended preset is a control and a key', async ({ page }) => {
  await openFruit(page, { k: 'auto' });
  const settings = await openSettings(page);
  await expect(settings.getByRole('radiogroup', { name: 'Radius' }).locator('..')).toContainText(
    /Radius \d/i,
  );
  await settings.getByRole('spinbutton', { name: /^A hub/ }).fill('7');
  expect(currentKeys(page).get('hubLimit')).toBe('7');
  await settings.getByRole('radio', { name: 'Pairs' }).check();
  for (const name of [
    'Incoming links',
    'Stop at hubs',
    'Pass through',
    'Join identical',
    'Rare things',
    'Same kind',
    'Ignore names',
  ]) {
    await settings.getByRole('checkbox', { name }).uncheck();
  }
  expect(Object.fromEntries(currentKeys(page))).toMatchObject({
    steps: 'out,classes,superclasses',
    match: 'pairs',
    hubLimit: '0',
    blanks: 'keep',
    sameAs: 'link',
    rarity: '0',
    candidates: 'any',
    ignoreDefaults: '0',
  });
});

test('the ignored list can be added to and taken from', async ({ page }) => {
  await openFruit(page);
  const ignored = (await openSettings(page)).getByRole('group', { name: 'Ignored properties' });
  await ignored.getByRole('button', { name: 'Add' }).click();
  await page.keyboard.type('colour');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await expect(rowOf(page, `${FRUIT}bus`)).not.toContainText('colour red');
  await ignored.getByRole('button', { name: 'Remove colour' }).click();
  await expect(rowOf(page, `${FRUIT}bus`)).toContainText('colour red');

  const [before] = await similarRows(page);
  await ignored.getByRole('button', { name: 'Remove label' }).click();
  expect((await similarRows(page))[0].score).toBeLessThan(before.score);
});

test('a role can be corrected, and detected again', async ({ page }) => {
  await openFruit(page);
  const label = (await openSettings(page)).getByRole('group', { name: 'Label' });
  await label.getByRole('button', { name: 'Add' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^nickname/ })
    .click();
  await label.getByRole('button', { name: 'Remove label' }).click();
  await expect(rowOf(page, `${FRUIT}pear`)).toContainText('Pyrus');
  await label.getByRole('button', { name: 'Detect again' }).click();
  await expect(rowOf(page, `${FRUIT}pear`)).toContainText('Pear');
});

test('Escape closes the settings and returns the focus', async ({ page }) => {
  await openFruit(page);
  const settings = await openSettings(page);
  await page.keyboard.press('Escape');
  await expect(settings).toBeHidden();
  await expect(page.getByRole('button', { name: /^Settings/ })).toBeFocused();
});

test('labels follow the chosen language', async ({ page }) => {
  await openFruit(page);
  await page.getByRole('button', { name: 'Language of labels' }).click();
  await page.getByRole('menuitemradio', { name: 'French' }).click();
  await expect(entityHeading(page)).toHaveText('Pomme');
  await expect(rowOf(page, `${FRUIT}pear`)).toContainText('Poire');
  await expect(rowOf(page, `${FRUIT}plum`)).toContainText('Plum');
});

test('a setting that an endpoint cannot honour says so', async ({ page }) => {
  const server = await startSparqlServer(
    '<urn:a> <urn:p> <urn:v> ; <http://www.w3.org/2002/07/owl#sameAs> <urn:c> . <urn:b> <urn:p> <urn:v> .',
  );
  try {
    await visit(page, { endpoint: server.url, preset: 'recommended', entity: 'urn:a' });
    expect(await similarRows(page)).toMatchObject([{ iri: 'urn:b' }]);
    const settings = await openSettings(page);
    await expect(settings).toContainText('cannot be joined by owl:sameAs');
    await settings.getByRole('checkbox', { name: 'Join identical' }).uncheck();
    await expect(settings).not.toContainText('cannot be joined');
  } finally {
    await server.close();
  }
});
