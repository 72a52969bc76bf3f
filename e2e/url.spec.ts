import { expect, test } from '@playwright/test';
import {
  comparisonScore,
  currentKeys,
  entityHeading,
  fragmentOf,
  openTurtle,
  rowOf,
  searchFor,
  setFragment,
  settled,
  similarList,
  similarRows,
  visit,
} from './support/app.ts';
import { FRUIT, listedFruit, openFruit } from './support/fruit.ts';

const PAPER = 'http://example.org/paper/';
const RUNNING = {
  data: 'sample:running-example',
  preset: 'paper',
  entity: `${PAPER}DaVinciCode`,
  compare: `${PAPER}Illuminati`,
};

test('hand edits, back, forward and reload all lead to the same answers @main', async ({ page }) => {
  await visit(page, { ...RUNNING, k: 1 });
  expect(await comparisonScore(page)).toBeCloseTo(4 / 7.5, 12);
  await setFragment(page, { ...RUNNING, k: 3 });
  expect(await comparisonScore(page)).toBeCloseTo(29.5 / 40.5, 12);
  await page.goBack();
  expect(await comparisonScore(page)).toBeCloseTo(4 / 7.5, 12);
  await page.goForward();
  await page.reload();
  expect(await comparisonScore(page)).toBeCloseTo(29.5 / 40.5, 12);
});

test('a fragment set from outside is left as it is, and the first row is compared with no new history', async ({
  page,
}) => {
  await openFruit(page);
  const entries = await page.evaluate(() => history.length);
  const fragment = `limit=10&unknown=1&${fragmentOf({ entity: `${FRUIT}plum` })}`;
  await page.evaluate((text) => void (location.hash = text), fragment);
  expect(await comparisonScore(page)).toBe((await similarRows(page))[0].score);
  await expect(similarList(page)).toHaveAttribute('data-view', fragment);
  expect(await page.evaluate(() => [location.hash, history.length])).toEqual([`#${fragment}`, entries + 1]);
});

test('data-view never names a fragment that the content does not answer', async ({ page }) => {
  await openFruit(page);
  const claims = await page.evaluate(async (fruit) => {
    const seen = new Map<string, Set<string>>();
    new MutationObserver(() => {
      for (const element of document.querySelectorAll<HTMLElement>('[data-view]')) {
        const scores = [element, ...element.querySelectorAll<HTMLElement>('[data-iri]')].map(
          ({ dataset }) => [dataset.iri, dataset.score],
        );
        const key = `${element.dataset.testid} ${element.dataset.view}`;
        seen.set(key, (seen.get(key) ?? new Set()).add(String(scores)));
      }
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
    for (const name of ['plum', 'bus', 'comet', 'pear']) {
      for (const k of [1, 2]) {
        location.hash = `preset=recommended&entity=${fruit}${name}&k=${k}`;
        await new Promise((resolve) => setTimeout(resolve, 0));
        while (document.querySelectorAll(`[data-view="${location.hash.slice(1)}"]`).length < 2)
          await new Promise(requestAnimationFrame);
      }
    }
    return [...seen].filter(([key]) => !key.includes('apple')).map(([, contents]) => contents.size);
  }, FRUIT);
  expect(claims).toEqual(Array(16).fill(1));
});

test('a bad value gets a message beside a working list', async ({ page }) => {
  await openFruit(page, { match: 'everything' });
  await expect(page.getByRole('alert')).toContainText(
    '“match” must be values, pairs or both, not “everything”',
  );
  expect(await listedFruit(page)).toHaveLength(4);
  await page.getByRole('button', { name: 'Remove it from the link' }).click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an unknown entity gets one message and no stale rows', async ({ page }) => {
  await openFruit(page);
  await setFragment(page, { entity: `${FRUIT}mango` });
  expect(await similarRows(page)).toEqual([]);
  await expect(page.getByRole('alert')).toContainText(`${FRUIT}mango`);
  await searchFor(page, 'pear');
  await expect(entityHeading(page)).toHaveText('Pear');
});

test('IRIs with commas and other separators survive a click and a reload', async ({ page }) => {
  const odd = 'http://example.org/a,b&c=d+e%20f#é';
  await openTurtle(page, `<urn:a> <urn:p> <urn:v> . <${odd}> <urn:p> <urn:v> .`);
  await setFragment(page, { preset: 'recommended', entity: 'urn:a', k: 1 });
  await rowOf(page, odd)
    .getByRole('button', { name: /^Explore/ })
    .click();
  await page.reload();
  expect(await similarRows(page)).toEqual([{ iri: 'urn:a', score: 1 }]);
  expect(currentKeys(page).get('entity')).toBe(odd);
});

test('a copied link names the source, even when the fragment does not', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page, RUNNING);
  await setFragment(page, { preset: 'recommended', entity: RUNNING.entity, k: 1 });
  const rows = await similarRows(page);
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('Link copied')).toBeAttached();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await context.newPage();
  await other.goto(link);
  await settled(other);
  expect(await similarRows(other)).toEqual(rows);
});
