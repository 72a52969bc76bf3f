import { expect, test } from '@playwright/test';
import {
  comparisonScore,
  currentKeys,
  expectAccessible,
  openSettings,
  rowOf,
  setFragment,
  similarList,
  similarRows,
} from './support/app.ts';
import { clickOn, featureTable, labelsOf, pictured, pointAt, unreadable } from './support/picture.ts';
import { listedStorms, openStorms, STORMS } from './support/storms.ts';

test('by default, words and close values are reasons, and are drawn with their texts @main', async ({
  page,
}) => {
  await openStorms(page);
  expect((await listedStorms(page))[0]).toBe('bo');
  await expect(rowOf(page, `${STORMS}bo`)).toContainText('coast keys');
  await pictured(page);
  expect(await labelsOf(page, { role: 'feature', side: 'shared' })).toEqual([
    '190 ≈ 192',
    'america',
    'florida',
    'keys',
    '“hurricane”',
  ]);
  expect(await unreadable(page)).toEqual([]);
  await pointAt(page, '“hurricane”');
  await expect
    .poll(() => labelsOf(page, { role: 'feature', lit: true }))
    .toEqual(['A late hurricane', 'A slow hurricane with floods', '“hurricane”']);

  const rows = featureTable(page).locator('[data-contribution]');
  await expect(rows.filter({ hasText: 'coast' })).toContainText(/keys\s*keys\s*Same/);
  await expect(rows.filter({ hasText: 'wind' })).toContainText(/190\s*192\s*Close/);
  await expect(rows.filter({ hasText: 'month' })).toContainText(/may\s*june\s*Different/);
  await expect(featureTable(page)).toContainText('Alike in: “hurricane”');
  const parts = await rows.evaluateAll((all) => all.map((row) => Number(row.dataset.contribution)));
  expect(parts.reduce((sum, part) => sum + part)).toBeCloseTo(await comparisonScore(page), 9);
});

test('a word can be ignored, and of the links to it only those that the graph states', async ({ page }) => {
  await openStorms(page);
  await pictured(page);
  await clickOn(page, '“hurricane”');
  await page.getByRole('button', { name: 'Ignore' }).click();
  await expect(page.getByRole('menuitem')).toHaveText([
    'Ignore the word “hurricane”',
    'Ignore the property “comment”',
  ]);
});

test('a list that only ties says so, and so does one with no match but the kind', async ({ page }) => {
  await openStorms(page);
  await expect(page.getByRole('note')).toHaveCount(0);
  await setFragment(page, { entity: `${STORMS}b1` });
  await expect(page.getByRole('note')).toContainText('These all tie');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expectAccessible(page);
  await setFragment(page, { entity: `${STORMS}b5` });
  await expect(similarList(page)).toContainText('To be of the same kind is not enough');
  await page.getByRole('button', { name: 'Look further along its links' }).click();
  await expect(page.getByRole('region', { name: 'k = 1' }).getByRole('listitem')).toHaveCount(4);
});

test('the settings show what applies to the preset', async ({ page }) => {
  await openStorms(page);
  const settings = await openSettings(page);
  const common = ['What to list', 'What to ignore', 'How to read the data'];
  await expect(settings.getByRole('heading', { level: 3 })).toHaveText(['Importance', ...common]);
  await settings.getByText('Links only').click();
  await expect(settings.getByRole('heading', { level: 3 })).toHaveText([
    'How far to look',
    'How to score',
    ...common,
  ]);
});

test('Radius shows the automatic list beside those by links, and Group, Browse and Matrix agree with it', async ({
  page,
}) => {
  await openStorms(page);
  const rows = await similarRows(page);
  const keys = { entity: `${STORMS}ada` };
  await setFragment(page, { ...keys, group: '1' });
  await expect(similarList(page).getByRole('heading', { name: 'month may' })).toBeVisible();

  await setFragment(page, { like: keys.entity, tab: 'browse' });
  await expect(page.getByRole('region', { name: 'Results' }).getByRole('listitem').first()).toContainText(
    rows[0].score.toFixed(3),
  );
  await setFragment(page, { tab: 'matrix', pin: [keys.entity, rows[0].iri] });
  await expect(page.getByRole('region', { name: 'Similarity matrix' })).toContainText(
    rows[0].score.toFixed(3),
  );

  await setFragment(page, { ...keys, tab: 'radius' });
  const column = (name) => page.getByRole('region', { name, exact: true }).getByRole('listitem');
  await expect(column('Automatic')).toHaveCount(rows.length);
  await expect(column('Automatic').first()).toHaveAttribute('data-score', String(rows[0].score));
  const byLinks = await column('k = 2').first().getAttribute('data-score');
  await column('k = 2').first().getByRole('link').click();
  expect(await comparisonScore(page)).toBe(Number(byLinks));
  expect(currentKeys(page).get('preset')).toBeNull();
});
