import { expect, test } from '@playwright/test';
import {
  comparisonScore,
  currentKeys,
  downloaded,
  expectAccessible,
  openFiles,
  openSettings,
  rowOf,
  searchFor,
  setFragment,
  similarRows,
} from './support/app.ts';
import { featureTable, pictured } from './support/picture.ts';
import { listedStorms, openStorms, STORMS } from './support/storms.ts';

const chips = (page) => page.getByRole('group', { name: 'Steering' }).getByRole('button');

test('examples and an importance steer the list, live in the link, and are undone by their chips @main', async ({
  page,
}) => {
  await openStorms(page);
  const usual = await similarRows(page);
  expect((await listedStorms(page)).slice(0, 4)).toEqual(['bo', 'ed', 'cy', 'di']);
  await rowOf(page, `${STORMS}cy`)
    .getByRole('button', { name: /^More like this/ })
    .click();
  await rowOf(page, `${STORMS}bo`)
    .getByRole('button', { name: /^Less like this/ })
    .click();
  expect((await listedStorms(page)).slice(0, 2)).toEqual(['ed', 'di']);
  expect(await comparisonScore(page)).toBe((await similarRows(page))[0].score);

  await rowOf(page, `${STORMS}ed`).getByRole('button', { name: 'month', exact: true }).click();
  await page.getByRole('menuitemradio', { name: '“month” does not count' }).click();
  expect((await listedStorms(page))[0]).toBe('di');
  expect(['more', 'less', 'importance'].map((key) => currentKeys(page).get(key))).toEqual([
    `${STORMS}cy`,
    `${STORMS}bo`,
    `["${STORMS}month",0]`,
  ]);
  await expect(chips(page)).toHaveText(['more like Cy', 'less like Bo', '×0 month']);

  await page.getByRole('button', { name: 'Export the list' }).click();
  const { bytes } = await downloaded(page, () =>
    page.getByRole('menuitem', { name: 'List as JSON' }).click(),
  );
  expect(JSON.parse(bytes.toString())).toMatchObject({
    more: [`${STORMS}cy`],
    settings: { importance: [[`${STORMS}month`, 0]] },
  });

  for (let left = 3; left > 0; left--) await chips(page).first().click();
  expect(await similarRows(page)).toEqual(usual);
});

test('the table and the settings set an importance, and the settings show each property’s share', async ({
  page,
}) => {
  await openStorms(page, { more: `${STORMS}ed` });
  await pictured(page);
  await featureTable(page)
    .getByRole('button', { name: /^month/ })
    .first()
    .click();
  await featureTable(page).getByRole('button', { name: 'Importance' }).click();
  await page.getByRole('menuitemradio', { name: 'counts more' }).click();
  const settings = await openSettings(page);
  const month = settings.getByRole('slider', { name: 'Importance of month' });
  await expect(month).toHaveValue('2');
  await pictured(page);
  await expectAccessible(page);
  const shares = async () => (await settings.getByText(/^\d+%$/).allTextContents()).map(parseFloat);
  expect(Math.abs((await shares()).reduce((sum, share) => sum + share) - 100)).toBeLessThan(3);

  await month.fill('0');
  await expect(month.locator('..')).toHaveText('month 0%×0');
  await settings.getByRole('button', { name: 'All back to 1' }).click();
  expect(currentKeys(page).has('importance')).toBe(false);
});

test('pins become a set of examples, under any preset', async ({ page }) => {
  await openStorms(page);
  await setFragment(page, { tab: 'matrix', preset: 'paper', pin: [`${STORMS}ada`, `${STORMS}cy`] });
  await page.getByRole('button', { name: 'Find more like these' }).click();
  expect((await listedStorms(page))[0]).toBe('ed');
  await expect(chips(page)).toHaveText(['more like Cy']);
});

test('under another preset, examples say that they do not count', async ({ page }) => {
  await openStorms(page, { preset: 'recommended', more: `${STORMS}ed` });
  await expect(page.getByRole('button', { name: /^More like this/ })).toHaveCount(0);
  await expect(page.getByText('Examples count only under Automatic.')).toBeVisible();
  await page.getByRole('button', { name: 'Switch to it' }).click();
  expect(await listedStorms(page)).not.toContain('ed');
});

for (const [screen, width, hasTouch] of [
  ['a desktop', 1440, false],
  ['a phone', 390, true],
] as const) {
  test.describe(`on ${screen}`, () => {
    test.use({ viewport: { width, height: 844 }, hasTouch, isMobile: hasTouch });

    test('the chosen row’s thumbs lie beside its reasons, and every steering chip shows', async ({
      page,
    }) => {
      await openFiles(page, 'public/samples/films.ttl');
      await searchFor(page, 'forrest gump');
      const entity = currentKeys(page).get('entity');
      await setFragment(page, { entity, limit: 14 });
      const rows = await similarRows(page);
      const covered = await rowOf(page, rows[0].iri).evaluate((row) => {
        const range = document.createRange();
        range.selectNodeContents(row.querySelector('[aria-pressed=true] + [id]'));
        const thumbs = [...row.querySelectorAll('[aria-label*="like this"]')].map((thumb) =>
          thumb.getBoundingClientRect(),
        );
        return thumbs.map(({ left, top, bottom }) =>
          [...range.getClientRects()].some(
            (text) => text.right > left + 1 && text.top < bottom - 1 && text.bottom > top,
          ),
        );
      });
      expect(covered).toEqual([false, false]);

      await setFragment(page, { entity, more: rows.map(({ iri }) => iri) });
      await expect(chips(page)).toHaveCount(14);
      const group = page.getByRole('group', { name: 'Steering' });
      expect(await group.evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight)).toBe(0);
    });
  });
}
