import { expect, test, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { comparisonScore, downloaded, openTurtle, setFragment } from './support/app.ts';

const [A, B] = ['http://example.org/a', 'http://example.org/b'];
const TURTLE = `@prefix ex: <http://example.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  ex:a rdfs:label "=SUM(1)" ; ex:depth -2.5 ; ex:likes ex:c . ex:b rdfs:label "Two\\nlines" ; ex:likes ex:c .`;

async function csv(page: Page, name: string): Promise<unknown[]> {
  const { bytes } = await downloaded(page, () => page.getByRole('button', { name }).click());
  return Papa.parse(String(bytes), { skipEmptyLines: true }).data;
}

test.beforeEach(({ page }) => openTurtle(page, TURTLE));

test('the matrix exports as CSV', async ({ page }) => {
  await setFragment(page, { preset: 'paper', entity: A, compare: B });
  const score = String(await comparisonScore(page));
  await setFragment(page, { preset: 'paper', tab: 'matrix', pin: [A, B] });
  expect(await csv(page, 'Export the matrix as CSV')).toEqual([
    ['iri', 'label', 'cut', A, B],
    [A, "'=SUM(1)", 'false', '1', score],
    [B, expect.stringMatching(/^Two\slines$/), 'false', score, '1'],
  ]);
});

test('a query with the file’s prefixes survives a reload, and its results export as CSV', async ({
  page,
}) => {
  const query = 'SELECT * { ?s rdfs:label ?name OPTIONAL { ?s ex:depth ?depth } } ORDER BY ?s';
  await page.getByRole('link', { name: 'SPARQL' }).click();
  await page.getByRole('textbox', { name: 'Query' }).fill(query);
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Query' })).toHaveValue(query);
  await page.getByRole('button', { name: 'Run' }).click();
  expect(await csv(page, 'Export the results as CSV')).toEqual([
    ['s', 'name', 'depth'],
    [A, "'=SUM(1)", '-2.5'],
    [B, 'Two\nlines', ''],
  ]);
});
