import { expect, test } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { comparison, currentKeys, expectAccessible, openTurtle, setFragment, visit } from './support/app.ts';
import { featureTable, labelsOf, picture, pictured } from './support/picture.ts';
import { openStorms, STORMS } from './support/storms.ts';

test('a row lights the picture, and opens to its values and words, which can be ignored or opened', async ({
  page,
}) => {
  await openStorms(page);
  await pictured(page);
  const table = featureTable(page);
  await table.getByText('“hurricane”').hover();
  await expect
    .poll(() => labelsOf(page, { lit: true }))
    .toContainEqual(expect.stringContaining('“hurricane”'));

  await table.getByRole('button', { name: 'coast' }).focus();
  await page.keyboard.press('End');
  await expect(table.locator('th button').last()).toBeFocused();
  await table.getByRole('button', { name: 'comment' }).click();
  await table.getByRole('button', { name: 'Ignore the word “hurricane”' }).click();
  expect(currentKeys(page).getAll('ignoreWord')).toEqual(['hurricane']);
  await pictured(page);
  await table.getByRole('button', { name: 'wind' }).click();
  await table.getByRole('button', { name: 'Ignore the value “190”' }).click();
  await expect(table.getByRole('row', { name: 'wind 190 ignored 192' })).toContainText('Close');
  await table.getByRole('button', { name: 'Ignore the property “wind”' }).click();
  await expect(table).not.toContainText('wind');
  await pictured(page);
  await expectAccessible(page);
  // The second click lands on the link that the first has put there.
  await table.getByText('june').dblclick({ position: { x: 4, y: 6 } });
  expect(currentKeys(page).get('entity')).toBe(`${STORMS}ada`);
  await table.getByRole('link', { name: 'june' }).click();
  expect(currentKeys(page).get('entity')).toBe(`${STORMS}june`);
});

test('the table or the picture can have the whole panel, which is remembered, and the score has a yardstick @main', async ({
  page,
}) => {
  await visit(page, { data: 'sample:films', entity: 'http://example.org/films/Forrest_Gump' });
  await pictured(page);
  await expect(page.getByTestId('standing')).toHaveText(/for a best match: \d+ of \d+ films have /);
  await comparison(page).getByRole('radio', { name: 'Table' }).check();
  await page.reload();
  await pictured(page);
  await expect(featureTable(page)).toBeVisible();
  await expect(picture(page)).toBeHidden();
  await comparison(page).getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'SVG' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('Forrest Gump');
  await comparison(page).getByRole('radio', { name: 'Picture' }).check();
  await setFragment(page, { entity: 'http://example.org/films/Tom_Hanks' });
  await pictured(page);
  await expect(picture(page)).toBeVisible();
  await expect(featureTable(page)).toBeHidden();
});

test('namesakes have different column heads, and nominations are a table on the page', async ({ page }) => {
  const nomination = (category, nominee) =>
    `[ :category "${category}" ; :nominee "${nominee}" ; :ceremony "First" ]`;
  await openTurtle(
    page,
    `@prefix : <http://example.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    :old rdfs:label "Tide" ; :year 1931 ; :nomination ${nomination('Sound', 'Ada')}, ${nomination('Score', 'Ben')}, ${nomination('Editing', 'Cy')} .
    :new rdfs:label "Tide" ; :year 1998 .`,
  );
  await setFragment(page, { entity: 'http://example.org/old', compare: 'http://example.org/new' });
  await pictured(page);
  await expect(featureTable(page).getByRole('columnheader', { name: 'Tide' })).toContainText([
    'year 1931',
    'year 1998',
  ]);
  const entity = page.getByTestId('entity');
  await expect(entity.getByRole('columnheader')).toHaveText(['category', 'nominee']);
  await expect(entity.getByRole('row', { name: 'Score' }).getByRole('cell')).toHaveText(['Score', 'Ben']);
  await expect(entity).toContainText('Each of these: ceremony First');
  await expectAccessible(page);
});
