import { existsSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { isPictureDrawn, readAnswers } from '../support/answers.ts';
import { FILM_GRAPHS } from '../support/shared.ts';
import { ENTER, test, type Tab } from './webkit.ts';

const SECOND_ROW = '[data-testid=similar] [data-iri]:nth-child(2)';

async function answers(tab: Tab) {
  let read;
  await expect.poll(async () => (read = await tab.evaluate(readAnswers))).toBeTruthy();
  return read;
}

const linesOfChosenReasons = (tab: Tab) =>
  tab.evaluate(() => {
    const reasons = document.querySelector('[data-testid=similar] [aria-pressed=true] + [id]');
    return Math.round(reasons.clientHeight / parseFloat(getComputedStyle(reasons).lineHeight));
  });

for (const { name, path } of FILM_GRAPHS) {
  (existsSync(path) ? test : test.skip)(
    `${name}: open, search, compare, move on, go back, reload`,
    async ({ tab }) => {
      await tab.type('input[type=file]', path);
      await tab.find('[data-testid=dataset]');
      await tab.type('input[role=combobox]', `forrest gump${ENTER}`);
      const first = await answers(tab);
      expect(first.entity).toContain('Forrest_Gump');
      expect(first.iris).toHaveLength(10);
      expect(first.score).toBeCloseTo(first.scores[0], 9);
      await expect.poll(() => tab.evaluate(isPictureDrawn)).toBe(true);
      writeFileSync(test.info().outputPath('explorer.png'), await tab.send<string>('screenshot'), 'base64');

      await tab.click(`${SECOND_ROW} button[aria-pressed]`);
      await expect.poll(async () => (await answers(tab)).score).toBeCloseTo(first.scores[1], 9);
      // The chosen row's reasons hold buttons, which WebKit's line clamp counts as lines.
      expect(await linesOfChosenReasons(tab)).toBeGreaterThan(1);
      await tab.click(`${SECOND_ROW} [aria-label^=Explore]`);
      await expect.poll(async () => (await answers(tab)).entity).toBe(first.iris[1]);
      await tab.evaluate(() => history.back());
      await expect.poll(async () => (await answers(tab)).entity).toBe(first.entity);
      const before = await answers(tab);
      expect(before.iris).toEqual(first.iris);

      // Only a saved copy can answer now, and private mode refuses the Blob that it is elsewhere.
      await tab.send('refresh', {});
      expect(await answers(tab)).toEqual(before);
    },
  );
}
