import { existsSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import type { Page } from 'puppeteer-core';
import { isPictureDrawn } from '../support/answers.ts';
import { FILM_GRAPHS, fixturePath } from '../support/shared.ts';
import { answers, click, openFile, test } from './firefox.ts';

const RUNNING_EXAMPLE = 'a[href*="running-example"]';

const entityOf = (tab: Page) => tab.evaluate(() => new URLSearchParams(location.hash.slice(1)).get('entity'));

const pictureIsDrawn = (tab: Page) => tab.evaluate(isPictureDrawn);

for (const { name, path } of FILM_GRAPHS) {
  (existsSync(path) ? test : test.skip)(
    `${name}: open, search, compare, move on, go back, reload`,
    async ({ tab }) => {
      await openFile(tab, path);
      await tab.locator('input[role=combobox]').click();
      await tab.keyboard.type('forrest gump');
      await tab.keyboard.press('Enter');
      const first = await answers(tab);
      expect(first.entity).toContain('Forrest_Gump');
      expect(first.iris).toHaveLength(10);
      expect(first.score).toBeCloseTo(first.scores[0], 9);
      await expect.poll(() => pictureIsDrawn(tab)).toBe(true);
      await tab.screenshot({ path: test.info().outputPath('explorer.png') });

      await click(tab, '[data-testid=similar] [data-iri]:nth-child(2) button[aria-pressed]');
      await expect.poll(async () => (await answers(tab)).score).toBeCloseTo(first.scores[1], 9);
      await click(tab, '[data-testid=similar] [data-iri]:nth-child(2) [aria-label^=Explore]');
      await expect.poll(async () => (await answers(tab)).entity).toBe(first.iris[1]);
      await tab.evaluate(() => history.back());
      await expect.poll(() => entityOf(tab)).toBe(first.entity);
      const before = await answers(tab);
      expect(before.iris).toEqual(first.iris);

      await tab.waitForFunction(() => location.hash.includes('saved='));
      await tab.reload();
      expect(await answers(tab)).toEqual(before);
    },
  );
}

const CASES: Record<string, string> = JSON.parse(readFileSync(fixturePath('inputs/cases.json'), 'utf8'));

test('every packing, encoding and format of the clean file gives its triples', async ({ tab, host }) => {
  test.slow();
  const files = Object.keys(CASES).filter((file) => CASES[file].startsWith('same as clean.ttl: 10 triples'));
  expect(files).toContain('packed.ttl.bz2');
  for (const file of files) {
    await tab.goto(host.url);
    expect(await openFile(tab, fixturePath(`inputs/${file}`)), file).toBe(10);
  }
});

test("offline after a first visit, the running example gives the paper's score", async ({ tab, host }) => {
  // In Firefox, the controller's own state can stay at "activating" until the registration is read.
  await tab.waitForFunction(
    async () =>
      navigator.serviceWorker.controller !== null &&
      (await navigator.serviceWorker.getRegistration())?.active?.state === 'activated',
    { polling: 100 },
  );
  host.down = true;
  await tab.reload();
  await click(tab, RUNNING_EXAMPLE);
  expect((await answers(tab)).score).toBeCloseTo(29.5 / 40.5, 9);
  await expect.poll(() => pictureIsDrawn(tab)).toBe(true);
});
