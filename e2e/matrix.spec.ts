import { expect, test } from '@playwright/test';
import {
  comparisonScore,
  currentKeys,
  expectAccessible,
  setFragment,
  similarList,
  similarRows,
  visit,
} from './support/app.ts';

const PAPER = 'http://example.org/paper/';
const KEYS = { data: 'sample:running-example', preset: 'paper', k: 3, entity: `${PAPER}DaVinciCode` };

test('an empty matrix offers the top matches, and a cell opens its comparison @main', async ({ page }) => {
  await visit(page, { ...KEYS, tab: 'matrix' });
  await page.getByRole('button', { name: 'Pin Da Vinci Code and its top 7 matches' }).click();
  await expect(page.locator('[data-cell]')).toHaveCount(64);

  await page.getByRole('link', { name: 'Da Vinci Code and Da Vinci Code: 1.000' }).focus();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('link', { name: 'Illuminati and Da Vinci Code: 0.728' })).toBeFocused();
  await page.keyboard.press('Enter');
  expect(await comparisonScore(page)).toBeCloseTo(29.5 / 40.5, 12);
  expect(currentKeys(page).get('entity')).toBe(`${PAPER}Illuminati`);
  await page.goBack();
  await expect(page.locator('[data-cell]')).toHaveCount(64);
});

test('entities are pinned from the list and by search, and unpinned again', async ({ page }) => {
  await visit(page, KEYS);
  await similarList(page).getByRole('button', { name: 'Pin Illuminati to the matrix' }).click();
  await page.getByRole('link', { name: /^Matrix/ }).click();
  await page.getByRole('combobox', { name: 'Pin an entity' }).fill('scotland');
  await page.getByRole('option', { name: /Scotland/ }).click();
  await expect(page.getByRole('columnheader')).toHaveText(['Illuminati', 'Scotland']);
  await page.getByRole('button', { name: 'Unpin Illuminati' }).click();
  expect(currentKeys(page).getAll('pin')).toEqual([`${PAPER}Scotland`]);
  await page.getByRole('button', { name: 'Unpin all' }).click();
  await expect(page.getByText('Nothing is pinned yet')).toBeVisible();
});

test('the offer in an empty matrix is readable', async ({ page }) => {
  await visit(page, { ...KEYS, tab: 'matrix' });
  await expect(page.getByRole('button', { name: /^Pin Da Vinci Code/ })).toBeVisible();
  await expectAccessible(page);
});

test('a pin or an example that the dataset lacks is left out and named', async ({ page }) => {
  const [first, second, gone] = ['DaVinciCode', 'Illuminati', 'Gone'].map((name) => PAPER + name);
  await visit(page, KEYS);
  await setFragment(page, {
    data: KEYS.data,
    entity: first,
    more: gone,
    pin: [gone, first, second],
    tab: 'matrix',
  });
  await expect(page.locator('[data-cell]')).toHaveCount(4);
  expect((await page.getByRole('combobox', { name: 'Pin an entity' }).boundingBox())!.width).toBeGreaterThan(
    240,
  );
  await page.getByRole('button', { name: 'Remove it' }).click();
  expect(currentKeys(page).getAll('pin')).toEqual([first, second]);

  await setFragment(page, { data: KEYS.data, entity: first, more: gone });
  expect((await similarRows(page)).length).toBeGreaterThan(0);
  await expect(page.getByText(`holds nothing about ${gone}`)).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
