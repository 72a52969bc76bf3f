import { expect, test } from '@playwright/test';
import { currentKeys, openTurtle, setFragment, similarList, similarRows } from './support/app.ts';

const EX = 'http://example.org/';
const FILMS = `@prefix : <${EX}> . @prefix schema: <http://schema.org/> .
  :a a :Film ; :name "Red Fox" ; :genre :western, :comedy ; :director :ida .
  :b a :Film ; :name "Dust" ; :genre :western .
  :c a :Film ; :name "Grey Fox" .
  :d a :Film ; :name "Ash" ; schema:director :ida .
  :e a :Film ; :name "Elm" ; :genre :comedy .`;

test.beforeEach(async ({ page }) => {
  await openTurtle(page, FILMS);
  await setFragment(page, { entity: `${EX}a` });
});

test('one value and one word can be ignored from a reason, survive a reload, and be counted again', async ({
  page,
}) => {
  const films = async () =>
    (await similarRows(page))
      .map(({ iri }) => iri.slice(EX.length))
      .filter((name) => name.length === 1)
      .sort()
      .join('');
  const ignore = async (film: string, via: string, item: string) => {
    const row = similarList(page).locator(`[data-iri="${EX}${film}"]`);
    await row.getByText(/^(Dust|Grey Fox)$/).click();
    await row.getByRole('button', { name: via, exact: true }).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  expect(await films()).toBe('bcde');
  await ignore('b', 'genre', 'Ignore the value “western”');
  expect(await films()).toBe('cde');
  await ignore('c', 'words', 'Ignore the word “Fox”');
  expect(await films()).toBe('de');
  expect([currentKeys(page).get('ignoreValue'), currentKeys(page).get('ignoreWord')]).toEqual([
    `${EX}western`,
    'Fox',
  ]);

  await expect.poll(() => currentKeys(page).has('saved')).toBe(true);
  await page.reload();
  expect(await films()).toBe('de');
  await page.getByRole('button', { name: /ignoring western/ }).click();
  expect(await films()).toBe('bde');
});

test('two properties of one name have one slider, whichever of them a link names', async ({ page }) => {
  await setFragment(page, {
    entity: `${EX}a`,
    importance: JSON.stringify(['http://schema.org/director', 3]),
  });
  await page.getByRole('button', { name: 'Settings' }).click();
  const slider = page.getByRole('slider', { name: /director/ });
  await expect(slider).toHaveValue('3');
  await slider.press('ArrowLeft');
  await expect(slider).toHaveValue('2.5');
  expect(currentKeys(page).getAll('importance')).toHaveLength(1);
});
