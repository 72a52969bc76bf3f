import { expect, test } from '@playwright/test';
import { currentKeys, openTurtle, rowOf, setFragment, settled, similarRows, visit } from './support/app.ts';

test('a double click on a row’s arrow opens that row, and not the one that takes its place', async ({
  page,
}) => {
  await visit(page, { data: 'sample:running-example', entity: 'http://example.org/paper/DaVinciCode' });
  const [{ iri }] = await similarRows(page);
  await rowOf(page, iri)
    .getByRole('button', { name: /^Explore/ })
    .hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await settled(page);
  }
  expect(currentKeys(page).get('entity')).toBe(iri);
});

test('two quick clicks on Next page turn two pages', async ({ page }) => {
  await openTurtle(page, Array.from({ length: 200 }, (_, at) => `<x:e${at}> a <x:Kind> .`).join('\n'));
  await setFragment(page, { tab: 'sparql' });
  await page.getByRole('textbox', { name: 'Query' }).fill('SELECT * { ?s ?p ?o }');
  await page.getByRole('button', { name: 'Run' }).click();
  await page.getByRole('button', { name: 'Next page' }).dblclick();
  await expect(page.getByTestId('sparql-output')).toContainText('101–150');
});
