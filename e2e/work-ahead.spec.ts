import { expect, test, type Page } from '@playwright/test';
import { comparisonScore, rowOf, setFragment, similarRows } from './support/app.ts';
import { FRUIT, openFruit } from './support/fruit.ts';

/** Logs each question and cancellation that goes to a worker. A question that `window.hold` matches is never sent. */
const watchQuestions = (page: Page) =>
  page.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    const names = new Map();
    window.asked = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      const [id, method, ask] = message.argumentList?.map(({ value }) => value) ?? [];
      if (message.path?.[0] === 'cancel') window.asked.push(`cancel ${names.get(id)}`);
      if (message.path?.[0] === 'call') {
        const terms = [ask.entity, ask.a, ask.b].filter(Boolean).map((term) => term.split(/[/#]/).at(-1));
        names.set(id, [method, ...terms].join(' '));
        window.asked.push(names.get(id));
        if (names.get(id) === window.hold) return;
      }
      send.call(this, message, ...rest);
    };
  });
const asked = (page: Page): Promise<string[]> => page.evaluate('asked');

test('the answers one click away are fetched ahead, and the click asks for none again', async ({ page }) => {
  await watchQuestions(page);
  await openFruit(page);
  const [, second] = await similarRows(page);
  await expect.poll(() => asked(page)).toContain('entity pear');
  await expect.poll(() => asked(page)).toContain('compare apple cherry');
  await rowOf(page, second.iri).getByRole('button').first().click();
  expect(await comparisonScore(page)).toBe(second.score);
  await page.getByRole('button', { name: 'Explore Pear' }).click();
  const [best] = await similarRows(page);
  expect(await comparisonScore(page)).toBe(best.score);
  const questions = await asked(page);
  for (const question of ['compare apple cherry', 'similar pear', 'compare pear apple'])
    expect(questions.filter((each) => each === question)).toEqual([question]);
});

test('work that was begun ahead is cancelled before a real question is asked', async ({ page }) => {
  await watchQuestions(page);
  await page.addInitScript('window.hold = "similar pear"');
  await openFruit(page);
  await expect.poll(() => asked(page)).toContain('similar pear');
  await page.evaluate('asked.length = 0');
  await setFragment(page, { entity: `${FRUIT}bus` });
  await similarRows(page);
  const questions = (await asked(page)).filter((question) => question.includes('similar'));
  expect(questions.slice(0, 2)).toEqual(['cancel similar pear', 'similar bus']);
});
