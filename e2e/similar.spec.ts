import { expect, test } from '@playwright/test';
import {
  comparison,
  comparisonScore,
  currentKeys,
  downloaded,
  entityHeading,
  openTurtle,
  rowOf,
  setFragment,
  settled,
  similarList,
  similarRows,
} from './support/app.ts';
import { FRUIT, listedFruit, openFruit } from './support/fruit.ts';

test('rows show rank, kind and reasons, and ties as ties @main', async ({ page }) => {
  await openFruit(page);
  expect(await listedFruit(page)).toEqual(['pear', 'cherry', 'plum', 'bus']);
  await expect(rowOf(page, `${FRUIT}pear`)).toContainText(/^1Pear Fruit0\.\d{3}.*family pome/);
  await expect(rowOf(page, `${FRUIT}cherry`)).toContainText(/^=2/);
  await expect(rowOf(page, `${FRUIT}plum`)).toContainText(/^=2/);
  await expect(rowOf(page, `${FRUIT}bus`)).toContainText(/^4/);
});

test('a tie that the limit cuts is named, and more rows are one click away', async ({ page }) => {
  await openFruit(page, { limit: 2 });
  await expect(page.getByText('More entities tie with the last one')).toBeVisible();
  await page.getByRole('button', { name: 'Show more' }).first().click();
  expect(await listedFruit(page)).toHaveLength(4);
});

test('other kinds follow a divider, until any kind is asked for', async ({ page }) => {
  await openFruit(page);
  await expect(similarList(page)).toContainText(/Plum.*Other kinds.*Bus/);
  await page.getByRole('radio', { name: 'Any kind' }).check();
  expect(await listedFruit(page)).toEqual(['pear', 'bus', 'cherry', 'plum']);
  await expect(similarList(page)).not.toContainText('Other kinds');
});

test('the grouped view gathers rows under what they share, and hooks each row once', async ({ page }) => {
  await openFruit(page);
  await page.getByRole('button', { name: 'Group', exact: true }).click();
  const group = similarList(page).getByRole('heading', { name: 'colour red' }).locator('..');
  await expect(group.getByRole('listitem')).toHaveText([/Cherry/, /Plum/, /Bus/]);
  expect((await listedFruit(page)).sort()).toEqual(['bus', 'cherry', 'pear', 'plum']);
});

test('arrow keys run through the comparisons, and Tab and Enter wander on', async ({ page }) => {
  await openFruit(page);
  const rows = await similarRows(page);
  await page.getByRole('button', { name: 'Skip to the list' }).press('Enter');
  const entries = await page.evaluate(() => history.length);
  await page.keyboard.press('ArrowDown');
  expect(await comparisonScore(page)).toBeCloseTo(rows[1].score, 12);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(entityHeading(page)).toHaveText('Cherry');
  await expect(rowOf(page, `${FRUIT}plum`).getByRole('button').first()).toBeFocused();
});

test('the picture is one key from the list, and Tab meets only the chosen row on the way', async ({
  page,
}) => {
  await openFruit(page);
  await settled(page, 'comparison');
  const stops = similarList(page)
    .getByRole('listitem')
    .filter({ has: page.locator(':is(a, button):not([tabindex="-1"])') });
  await page.getByRole('button', { name: 'Skip to the list' }).press('Enter');
  await page.keyboard.press('ArrowDown');
  await expect(stops).toHaveText([/Cherry/]);
  await page.keyboard.press('ArrowRight');
  await expect(comparison(page).getByRole('img', { name: /compared with/ })).toBeFocused();
  await setFragment(page, { entity: `${FRUIT}apple`, compare: `${FRUIT}comet` });
  await settled(page);
  await expect(stops).toHaveCount(1);
});

test('any entity can be compared, even one that shares nothing', async ({ page }) => {
  await openFruit(page);
  await page.getByRole('button', { name: 'Compare with…' }).click();
  await page.keyboard.type('comete');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(currentKeys(page).get('compare')).toBe(`${FRUIT}comet`);
  expect(await comparisonScore(page)).toBe(0);
  await expect(comparison(page)).toContainText('Comète');
});

test('an entity that is like nothing says so, and the hooks still answer', async ({ page }) => {
  await openFruit(page, { entity: `${FRUIT}comet` });
  expect(await similarRows(page)).toEqual([]);
  await expect(similarList(page)).toContainText('Nothing is like it');
  await expect(similarList(page)).toHaveAttribute('data-exact', 'true');
  await settled(page, 'comparison');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the list exports as CSV and JSON @main', async ({ page }) => {
  await openFruit(page);
  const rows = await similarRows(page);
  const save = async (name: string) => {
    await page.getByRole('button', { name: 'Export the list' }).click();
    return downloaded(page, () => page.getByRole('menuitem', { name }).click());
  };
  const csv = await save('List as CSV');
  expect(csv.name).toBe('similar-to-Apple.csv');
  const lines = csv.bytes.toString().trim().split('\r\n');
  expect(lines).toHaveLength(5);
  expect(lines[1]).toContain(`1,${FRUIT}pear,Pear,Fruit,${rows[0].score},false,`);
  const json = JSON.parse((await save('List as JSON')).bytes.toString());
  expect(json).toMatchObject({
    version: 1,
    exact: true,
    entity: { label: 'Apple' },
    settings: { k: 1 },
    rows,
  });
});

test('a long list is whole by the time it says that it answers the fragment', async ({ page }) => {
  await openTurtle(page, Array.from({ length: 700 }, (_, i) => `<urn:x:${i}> <urn:p> <urn:v> .`).join('\n'));
  await setFragment(page, { entity: 'urn:x:0', preset: 'paper', limit: 5000 });
  const rows = await similarRows(page);
  expect(rows).toHaveLength(699);

  // A row far down is filled in once it is in sight, and the keys lead on from it.
  const far = rowOf(page, rows[599].iri);
  await expect(far.getByRole('button')).toHaveCount(0);
  await far.evaluate((row) => row.scrollIntoView());
  await far.getByRole('button').first().click();
  await page.keyboard.press('ArrowDown');
  expect(currentKeys(page).get('compare')).toBe(rows[600].iri);
});
