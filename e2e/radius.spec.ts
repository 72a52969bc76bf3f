import { expect, test } from '@playwright/test';
import { comparisonScore, currentKeys, setFragment, similarRows, visit } from './support/app.ts';

const KEYS = {
  data: 'sample:running-example',
  preset: 'paper',
  entity: 'http://example.org/paper/DaVinciCode',
};

test('shows the top lists for k = 1, 2 and 3, and a row opens its comparison at that radius @main', async ({
  page,
}) => {
  await visit(page, KEYS);
  const lists = [];
  for (const k of [1, 2, 3]) {
    await setFragment(page, { ...KEYS, k });
    lists.push(await similarRows(page));
  }
  await page.getByRole('link', { name: 'Radius' }).click();
  const column = (k: number) => page.getByRole('region', { name: `k = ${k}` });
  for (const [at, list] of lists.entries()) {
    const rows = column(at + 1).getByRole('listitem');
    await expect(rows).toHaveCount(list.length);
    expect(
      await rows.evaluateAll((items) =>
        items.map(({ dataset }) => ({ iri: dataset.iri, score: Number(dataset.score) })),
      ),
    ).toEqual(list);
  }
  await expect(column(2).getByRole('img', { name: 'Not listed at the radius before' })).toHaveCount(
    lists[1].filter(({ iri }) => !lists[0].some((row) => row.iri === iri)).length,
  );

  await column(2).getByRole('link').nth(1).click();
  expect(await comparisonScore(page)).toBeCloseTo(lists[1][1].score, 12);
  expect(currentKeys(page).get('compare')).toBe(lists[1][1].iri);
  expect(currentKeys(page).get('k')).toBe('3');
});

test('a row’s comparison leaves the preset as it is', async ({ page }) => {
  await visit(page, { ...KEYS, preset: 'auto', tab: 'radius' });
  for (const name of ['k = 2', 'Automatic']) {
    const row = page.getByRole('region', { name }).getByRole('listitem').first();
    const score = Number(await row.getAttribute('data-score'));
    await row.getByRole('link').click();
    expect(await comparisonScore(page)).toBeCloseTo(score, 12);
    await expect(page.getByRole('button', { name: /^Settings/ })).toContainText('Automatic');
    await page.getByRole('button', { name: 'All lists' }).click();
  }
});
