import { expect, test, type Page } from '@playwright/test';
import { comparisonScore, currentKeys, openSettings, settled, similarRows, visit } from './support/app.ts';
import { FILMS } from './support/open.ts';

const GUMP = { data: 'sample:films', entity: `${FILMS}Forrest_Gump` };
const openTab = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name }).click();
const results = (page: Page) => page.getByRole('region', { name: 'Results' });

test('after “Find more like these”, a cell of the matrix still opens its own score', async ({ page }) => {
  await visit(page, { ...GUMP, tab: 'matrix' });
  await page.getByRole('button', { name: /^Pin Forrest Gump and/ }).click();
  await page.getByRole('button', { name: 'Find more like these' }).click();
  await openTab(page, 'Matrix');
  const cell = page.locator('[data-cell="0,3"]');
  const score = Number(await cell.getAttribute('data-score'));
  await cell.click();
  expect(await comparisonScore(page)).toBeCloseTo(score, 9);
});

test('Browse keeps its page and its length to itself', async ({ page }) => {
  await visit(page, { ...GUMP, tab: 'browse', like: GUMP.entity });
  await results(page).getByRole('button', { name: 'Show more' }).click();
  await expect(results(page).getByRole('link')).toHaveCount(30);
  await openTab(page, 'Explore');
  expect(await similarRows(page)).toHaveLength(10);

  await openTab(page, 'Browse');
  await page.getByRole('button', { name: 'Clear all' }).click();
  await page.getByRole('region', { name: 'Classes' }).getByRole('link').first().click();
  await page.getByRole('button', { name: 'Next page' }).click();
  await results(page).getByRole('link').first().click();
  await settled(page);
  await page.goBack();
  await expect(results(page).getByRole('status')).toHaveText(/^61–/);
});

test('Pairs and Explore each keep their own view, over a reload too', async ({ page }) => {
  await visit(page, { ...GUMP, more: `${FILMS}Cast_Away` });
  const explored = await similarRows(page);
  await openTab(page, 'Pairs');
  await page.getByRole('combobox', { name: 'How many pairs' }).selectOption('1000');
  await page.getByRole('radio', { name: 'Alike' }).check();
  await settled(page, 'pairs');
  const slider = page.getByRole('slider', { name: 'Cut' });
  await slider.click();
  const cut = await slider.inputValue();
  expect(currentKeys(page).get('cut')).toBe(cut);
  const row = page.locator('[data-at="420"]').getByRole('button').first();
  await row.click();

  for (const leave of [
    () => page.reload(),
    async () => {
      await openTab(page, 'Explore');
      expect(await similarRows(page)).toEqual(explored);
      await openTab(page, 'Pairs');
    },
  ]) {
    await leave();
    await expect(row).toHaveAttribute('aria-pressed', 'true');
    await expect(row).toBeInViewport();
    await expect(slider).toHaveValue(cut);
  }
});

test('on Pairs, the importances describe the pairs', async ({ page }) => {
  await visit(page, { data: 'sample:catalogues', tab: 'pairs', across: 1 });
  const settings = await openSettings(page);
  await expect(settings).toContainText('its share of the scores of these pairs');
  const slider = settings.getByRole('slider').first();
  await expect(slider.locator('..')).toContainText(/[1-9]\d%/);
  await slider.fill('0');
  await expect(slider.locator('..')).toContainText(' 0%');
});
