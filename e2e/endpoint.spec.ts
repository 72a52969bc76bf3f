import { expect, test, type Page } from '@playwright/test';
import {
  comparisonScore,
  currentKeys,
  downloaded,
  entityHeading,
  expectAccessible,
  fragmentOf,
  openTurtle,
  searchFor,
  setFragment,
  settled,
  similarList,
  similarRows,
  visit,
} from './support/app.ts';
import { startSparqlServer, type SparqlServer } from './support/sparql-server.ts';

const PREFIXES = `@prefix : <http://example.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .\n`;
const film = (i: number): string => `http://example.org/film${i}`;
const filmsOf = (count: number): string =>
  PREFIXES +
  Array.from(
    { length: count },
    (
      _,
      i,
    ) => `:film${i} a :Film ; rdfs:label "Film ${i === 7 ? 'Noir' : i}"@en ; :genre :genre${i % 3} ; :actor :person${i % 5}, :person${(i * i) % 13} .
:person${i % 13} a :Person ; rdfs:label "Person ${i % 13}"@en .\n`,
  ).join('');
const FILMS = filmsOf(40);

const servers: SparqlServer[] = [];
async function serve(turtle: string): Promise<SparqlServer> {
  servers.push(await startSparqlServer(turtle));
  return servers.at(-1)!;
}
test.afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

const status = (page: Page) => page.getByTestId('reversal');

test('an endpoint gives the same list and comparison as its file, and shows its work @main', async ({
  page,
}) => {
  await openTurtle(page, FILMS);
  await setFragment(page, { preset: 'recommended', entity: film(7), k: 1 });
  const fromFile = await similarRows(page);

  const server = await serve(FILMS);
  await page.getByRole('link', { name: 'Akin: start page' }).click();
  await page.getByLabel('SPARQL endpoint').fill(server.url.replace('http://', ''));
  await page.getByRole('button', { name: 'Connect' }).click();
  await expect(page.getByTestId('dataset')).toContainText('127.0.0.1');
  await setFragment(page, { endpoint: server.url, preset: 'recommended' });
  await searchFor(page, 'noir');
  await expect(entityHeading(page)).toHaveText('Film Noir');
  expect(await similarRows(page)).toEqual(fromFile);
  expect(await comparisonScore(page)).toBe(fromFile[0].score);
  await expect(similarList(page)).toHaveAttribute('data-exact', 'true');
  await expect(status(page)).toContainText('Proven exact');

  await status(page)
    .getByRole('button', { name: /queries/ })
    .click();
  await expect(
    page.getByTestId('candidate-sets').getByRole('row', { name: 'a class classes 40', exact: true }),
  ).toBeVisible();
  await page.getByText('Links of candidates').first().click();
  expect(server.queries).toContain(await page.getByRole('dialog').locator('pre').textContent());
});

test('the default settings rank an endpoint by estimates, which the comparison shares', async ({ page }) => {
  const server = await serve(filmsOf(200));
  await visit(page, { endpoint: server.url, entity: film(7) });
  const [before] = await similarRows(page);
  expect(await comparisonScore(page)).toBe(before.score);
  await expect(similarList(page)).toHaveAttribute('data-exact', 'false');
  await expect(page.getByText('Scores are estimates')).toHaveCount(1);
  await page.getByRole('button', { name: 'Search further' }).click();
  await expect.poll(async () => (await similarRows(page))[0].score).not.toBe(before.score);
  expect(await comparisonScore(page)).toBe((await similarRows(page))[0].score);
});

test('rows show while the search goes on, and leaving cancels it', async ({ page }) => {
  const server = await serve(FILMS);
  server.inject = (query) => (query.includes('?count') && query.includes('?i') ? 'hang' : undefined);
  await visit(page, { endpoint: server.url, preset: 'paper', entity: film(7) });
  await expect(similarList(page).locator('[data-iri]')).toHaveCount(10);
  await expect(similarList(page)).toHaveAttribute('aria-busy', 'true');
  await expect.poll(() => server.queries.some((query) => server.inject!(query, 0))).toBe(true);
  const before = server.abandoned;
  server.inject = undefined;
  await setFragment(page, { endpoint: server.url, preset: 'paper', entity: film(8) });
  await settled(page);
  expect(server.abandoned).toBeGreaterThan(before);
});

test('"Search further" scores more candidates', async ({ page }) => {
  const server = await serve(filmsOf(700));
  await visit(page, { endpoint: server.url, preset: 'paper', entity: film(7) });
  const candidates = async (): Promise<number> => {
    await settled(page);
    return Number(/Best of (\d+)/.exec(await status(page).innerText())![1]);
  };
  const before = await candidates();
  await expect(similarList(page)).toHaveAttribute('data-exact', 'false');
  await page.getByRole('button', { name: 'Search further' }).click();
  expect(currentKeys(page).get('effort')).toBe('2');
  expect(await candidates()).toBeGreaterThan(before);
});

test('connecting to an endpoint without CORS says why it failed', async ({ page }) => {
  const server = await serve(FILMS);
  server.inject = () => 'no-cors';
  await page.goto(`./#${fragmentOf({ endpoint: server.url })}`);
  await expect(page.getByRole('alert')).toContainText('does not let web pages read its replies (CORS)');
});

test('an error page without CORS is not taken for a dead endpoint, and a 429 is waited out', async ({
  page,
}) => {
  const server = await serve(FILMS);
  server.inject = (query) => (query.includes('film7>') ? 'error-without-cors' : undefined);
  await visit(page, { endpoint: server.url, preset: 'recommended', entity: film(7) });
  await expect(similarList(page).getByRole('alert')).toContainText('its error page is hidden');
  await expect(page.getByTestId('entity').getByRole('alert')).toBeVisible();
  const next = server.queries.length + 1;
  server.inject = (_, count) => (count === next ? 'busy' : undefined);
  await similarList(page).getByRole('button', { name: 'Try again' }).click();
  await expect(similarList(page)).toHaveAttribute('data-exact', 'true');
  expect(server.queries.slice(next)).toContain(server.queries[next - 1]);
});

test('a file’s entity is enriched on request, each fact with its source', async ({ page }) => {
  const server =
    await serve(`${PREFIXES} :twin rdfs:label "The twin" ; rdfs:comment "An <b>abstract</b>" ; :budget 55 ;
    <http://xmlns.com/foaf/0.1/depiction> "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E" .`);
  await openTurtle(page, `${FILMS} :film7 owl:sameAs :twin .`);
  await setFragment(page, { entity: film(7) });
  await page.getByText('More from a second source').click();
  await page.getByLabel('Second endpoint').fill(server.url);
  expect(server.queries).toEqual([]);
  await page.getByRole('button', { name: 'Look up' }).click();
  const twin = page.getByTestId('twin');
  const { host } = new URL(server.url);
  await expect(twin).toContainText(`An abstract ${host}`);
  await expect(twin.getByRole('term')).toHaveText([`budget ${host}`]);
  await expect(twin.getByRole('img', { name: 'The twin' })).toBeAttached();
  await expectAccessible(page);
});

test('a snapshot downloads as Turtle and opens as a dataset with the same list', async ({ page }) => {
  const server = await serve(FILMS);
  await visit(page, { endpoint: server.url, preset: 'paper', entity: film(7) });
  const live = await similarRows(page);
  await page.getByRole('button', { name: 'Save as snapshot' }).click();
  await page.getByRole('button', { name: 'Fetch 11 entities' }).click();
  const { name, bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download Turtle' }).click(),
  );
  expect(name).toMatch(/snapshot\.ttl$/);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Open as a dataset' }).click();
  await expect(page.getByTestId('dataset')).toHaveAttribute(
    'data-triples',
    String(bytes.toString().match(/^</gm)!.length),
  );
  await setFragment(page, { preset: 'paper', entity: film(7) });
  expect(await similarRows(page)).toEqual(live);
});
