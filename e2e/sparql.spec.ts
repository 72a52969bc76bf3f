import { expect, test, type Page } from '@playwright/test';
import { currentKeys, openTurtle, setFragment, similarRows } from './support/app.ts';

const TURTLE = `@prefix : <http://example.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  [] rdfs:label "Nameless <i>one</i>" ; :likes :v0 .
  <http://example.org/odd name> :likes :v0 .
  :hub :has ${Array.from({ length: 120 }, (_, at) => `:v${at}`).join(', ')} .`;

const output = (page: Page) => page.getByTestId('sparql-output');
const stores = (page: Page) =>
  page.workers().filter((worker) => worker.url().includes('store.worker')).length;

async function run(page: Page, query: string) {
  await page.getByRole('textbox', { name: 'Query' }).fill(query);
  await page.keyboard.press('Control+Enter');
}

test.beforeEach(async ({ page }) => {
  await openTurtle(page, TURTLE);
  await page.getByRole('link', { name: 'SPARQL' }).click();
});

test('results open as entities, blank nodes and odd IRIs too, and wait for the way back @main', async ({
  page,
}) => {
  await run(page, 'SELECT ?who { ?who <http://example.org/likes> ?what } ORDER BY ?who');
  await expect(output(page).getByRole('status').first()).toContainText('2 rows');
  await output(page).getByRole('link', { name: 'Nameless <i>one</i>' }).click();
  expect((await similarRows(page)).map(({ iri }) => iri)).toContain('http://example.org/odd name');
  await page.goBack();
  await output(page).getByRole('link').last().click();
  expect(currentKeys(page).get('entity')).toBe('http://example.org/odd name');
});

test('every form of query and every example runs, in pages and under a cap', async ({ page }) => {
  const status = output(page).getByRole('status').first();
  await run(page, 'ASK { ?s ?p 42 }');
  await expect(status).toContainText('No');
  await run(page, 'CONSTRUCT { ?o ?p ?s } { ?s ?p ?o FILTER isIRI(?o) }');
  await expect(status).toContainText('122 rows');
  await run(page, 'DESCRIBE <http://example.org/hub>');
  await expect(status).toContainText('120 rows');
  for (let turn = 0; turn < 2; turn++) await page.getByRole('button', { name: 'Next page' }).click();
  await expect(output(page).locator('tbody tr')).toHaveCount(20);
  await run(page, 'SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }');
  await expect(status).toContainText('10,000 rows');
  await expect(output(page)).toContainText('cut short');

  await setFragment(page, { tab: 'sparql', entity: 'http://example.org/hub' });
  const examples = { 'Everything about': 120, 'What shares': 0, 'most used': 3, 'most linked': 100 };
  for (const [name, rows] of Object.entries(examples)) {
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('menuitem', { name }).click();
    await page.getByRole('button', { name: 'Run' }).click();
    await expect(status).toHaveText(new RegExp(`^${rows} rows`));
  }
});

test('a faulty query says why', async ({ page }) => {
  await run(page, 'SELECT * { ?s mine:name ?o }');
  await expect(page.getByRole('alert')).toContainText('“mine:” is not declared');
});

test('Stop ends a runaway query and keeps the dataset, and another dataset ends the store', async ({
  page,
}) => {
  const patterns = Array.from({ length: 8 }, (_, at) => `?s${at} ?p${at} ?o${at}`);
  await run(page, `SELECT (COUNT(*) AS ?n) { ${patterns.join(' . ')} }`);
  await expect(output(page).getByText('Running the query…')).toBeVisible();
  expect(stores(page)).toBe(1);
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(output(page)).toContainText('was stopped');
  await expect.poll(() => stores(page)).toBe(0);

  await run(page, 'SELECT * { ?s ?p ?o }');
  await expect(output(page).getByRole('status').first()).toContainText('123 rows');
  expect(stores(page)).toBe(1);
  await setFragment(page, { data: 'sample:running-example' });
  await expect.poll(() => stores(page)).toBe(0);
});

test('a query goes on behind another tab, and a double click on Run does not stop it', async ({ page }) => {
  const patterns = Array.from({ length: 8 }, (_, at) => `?s${at} ?p${at} ?o${at}`);
  await page
    .getByRole('textbox', { name: 'Query' })
    .fill(`SELECT (COUNT(*) AS ?n) { ${patterns.join(' . ')} }`);
  await page.getByRole('button', { name: 'Run' }).dblclick();
  await expect(output(page).getByText('Running the query…')).toBeVisible();
  await page.getByRole('link', { name: 'Browse' }).click();
  await page.getByRole('link', { name: 'SPARQL running' }).click();
  await page.getByRole('button', { name: 'Stop' }).dblclick();
  await expect(output(page)).toContainText('was stopped');
});
