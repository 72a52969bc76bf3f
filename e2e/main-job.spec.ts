import { expect, test, type Page } from '@playwright/test';
import {
  comparison,
  comparisonScore,
  currentKeys,
  entityHeading,
  openFiles,
  rowOf,
  searchFor,
  similarRows,
  visit,
} from './support/app.ts';
import { needs, sharedPath } from './support/shared.ts';

async function wanderFromForrestGump(page: Page, kind: RegExp) {
  await searchFor(page, 'forrest gump');
  await expect(entityHeading(page)).toContainText('Forrest Gump');
  const start = currentKeys(page).get('entity');
  const rows = await similarRows(page);
  expect(rows).toHaveLength(10);
  expect(rows.map(({ score }) => score)).toEqual(rows.map(({ score }) => score).sort((a, b) => b - a));
  for (const { iri } of rows) await expect(rowOf(page, iri).getByText(kind).first()).toBeVisible();
  await expect(page.getByTestId('similar')).toContainText(/Zemeckis|Tom Hanks|Vietnam/);

  expect(await comparisonScore(page)).toBeCloseTo(rows[0].score, 12);
  await expect(comparison(page).locator('canvas').first()).toBeVisible();

  const next = rowOf(page, rows[1].iri);
  await next.getByRole('button').first().click();
  expect(await comparisonScore(page)).toBeCloseTo(rows[1].score, 12);

  await next.getByRole('button', { name: /^Explore / }).click();
  expect(currentKeys(page).get('entity')).toBe(rows[1].iri);
  expect((await similarRows(page)).map(({ iri }) => iri)).not.toContain(rows[1].iri);
  await expect(entityHeading(page)).not.toContainText('Forrest Gump');

  await page.goBack();
  expect(await similarRows(page)).toEqual(rows);
  expect(currentKeys(page).get('entity')).toBe(start);
  expect(await comparisonScore(page)).toBeCloseTo(rows[1].score, 12);
}

test('the main job, on DBpedia’s films', async ({ page }) => {
  test.skip(...needs('data/dbpedia-films.nt.gz'));
  await openFiles(page, sharedPath('data/dbpedia-films.nt.gz'));
  await expect(page.getByTestId('dataset')).toHaveAttribute('data-triples', '122405');
  await wanderFromForrestGump(page, /^movie$/);
});

test('the main job, on the film sample @main', async ({ page }) => {
  await visit(page, { data: 'sample:films' });
  await wanderFromForrestGump(page, /^(Film|Animated film)$/);
});
