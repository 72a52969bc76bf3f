import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { fragmentOf } from '../support/app.ts';
import { startSparqlServer } from '../support/sparql-server.ts';
import { answers, click, test } from './firefox.ts';

const TOY_STORY = { data: 'sample:films', entity: 'http://example.org/films/Toy_Story' };

test('the radius view and the SPARQL panel answer', async ({ tab, host }) => {
  await tab.goto(`${host.url}#${fragmentOf({ ...TOY_STORY, tab: 'radius' })}`);
  await tab.waitForSelector('main ::-p-text(Toy Story 2)');
  await click(tab, 'nav[aria-label=Views] ::-p-text(SPARQL)');
  await tab
    .locator('textarea')
    .fill('SELECT ?name { <http://example.org/films/Jude> <http://schema.org/name> ?name }');
  await click(tab, 'section[aria-label=SPARQL] button ::-p-text(Run)');
  await tab.waitForSelector('[aria-label=Results]');
  expect(await tab.$eval('[aria-label=Results]', (results) => results.textContent)).toContain('Jude');
});

test('the picture is saved as PNG and as SVG', async ({ tab, host, downloads }) => {
  await tab.goto(`${host.url}#${fragmentOf(TOY_STORY)}`);
  await answers(tab);
  await tab.waitForSelector('[data-testid=comparison] canvas');
  for (const [format, content] of [
    ['PNG', 'IEND'],
    ['SVG', 'Tom Hanks'],
  ]) {
    await tab.bringToFront();
    await click(tab, '[aria-label="Export the comparison"]');
    await click(tab, `::-p-text(Picture as ${format})`);
    const saved = () =>
      readdirSync(downloads)
        .filter((name) => name.endsWith(format.toLowerCase()))
        .some((name) => readFileSync(join(downloads, name)).includes(content));
    await expect.poll(saved).toBe(true);
  }
});

test('precomputed lists equal the live ones', async ({ tab, host }) => {
  await tab.goto(`${host.url}#${fragmentOf({ ...TOY_STORY, preset: 'recommended', k: 2 })}`);
  const live = await answers(tab);
  await click(tab, '::-p-aria([name="Precompute"][role="button"])');
  await click(tab, 'dialog button ::-p-text(Start)');
  await tab.waitForSelector('::-p-text(lists ready)');
  await click(tab, 'dialog button ::-p-text(Done)');
  await tab.waitForSelector('::-p-text(From the precomputed lists)');
  expect(await answers(tab)).toEqual(live);
});

test("an endpoint gives the paper's score", async ({ tab, host }) => {
  const server = await startSparqlServer(readFileSync('public/samples/paper/running-example.ttl'));
  try {
    const entity = 'http://example.org/paper/DaVinciCode';
    await tab.goto(`${host.url}#${fragmentOf({ endpoint: server.url, entity, preset: 'paper' })}`);
    const { iris, score } = await answers(tab);
    expect(iris[0]).toBe('http://example.org/paper/Illuminati');
    expect(score).toBeCloseTo(16.5 / 23.5, 9);
  } finally {
    await server.close();
  }
});
