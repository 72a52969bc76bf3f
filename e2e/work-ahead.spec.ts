import { expect, test, type Page } from '@playwright/test';
import { comparisonScore, openSettings, rowOf, setFragment, similarRows } from './support/app.ts';
import { FRUIT, openFruit } from './support/fruit.ts';
import { listedStorms, openStorms, STORMS } from './support/storms.ts';

/** Logs each question and cancellation that goes to a worker. A question that `window.hold` matches is never sent. */
const watchQuestions = (page: Page) =>
  page.addInitScript(() => {
    // However slow the machine, no guess runs out of time.
    AbortSignal.timeout = () => new AbortController().signal;
    const send = Worker.prototype.postMessage;
    const names = new Map();
    window.asked = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      const [id, method, ask] = message.argumentList?.map(({ value }) => value) ?? [];
      if (message.path?.[0] === 'cancel') window.asked.push(`cancel ${names.get(id)}`);
      if (message.path?.[0] === 'call') {
        const marked = (mark, all = []) => all.map((term) => mark + term.split(/[/#]/).at(-1));
        const terms = [
          ...marked('', [ask.entity, ask.a, ask.b].filter(Boolean)),
          ...marked('+', ask.more),
          ...marked('-', ask.less),
          ...marked(
            '',
            ask.settings?.importance.map((weighed) => weighed.join('×')),
          ),
        ];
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

test('a steering control under the pointer or the focus has its list ready', async ({ page }) => {
  await watchQuestions(page);
  await openStorms(page);
  const isReady = async (question, act) => {
    await expect.poll(() => asked(page)).toContain(question);
    await act();
    await comparisonScore(page);
    expect((await asked(page)).filter((each) => each.endsWith(question))).toEqual([question]);
  };
  const row = (name) => rowOf(page, STORMS + name);
  await row('cy').hover();
  await isReady('similar ada +cy', () =>
    row('cy')
      .getByRole('button', { name: /^More like/ })
      .click(),
  );
  const less = row('bo').getByRole('button', { name: /^Less like/ });
  await less.focus();
  await isReady('similar ada +cy -bo', () => less.press('Enter'));
  const chip = page.getByRole('button', { name: 'Remove: more like Cy' });
  await chip.hover();
  await isReady('similar ada -bo', () => chip.click());
  await row('ed').getByRole('button', { name: 'month', exact: true }).click();
  await isReady('similar ada -bo month×4', () =>
    page.getByRole('menuitemradio', { name: 'counts most' }).click(),
  );
  const slider = (await openSettings(page)).getByRole('slider', { name: 'Importance of month' });
  await slider.focus();
  await isReady('similar ada -bo month×3.5', () => slider.press('ArrowLeft'));
  await expect(slider).toHaveValue('3.5');
});

test('a guess that is under way when the user goes there is not begun again', async ({ page }) => {
  await watchQuestions(page);
  await page.addInitScript('window.hold = "similar pear"');
  await openFruit(page);
  await expect.poll(() => asked(page)).toContain('similar pear');
  await page.getByRole('button', { name: 'Explore Pear' }).click();
  await expect.poll(() => asked(page)).toContain('entity pear');
  expect((await asked(page)).filter((each) => each.endsWith('similar pear'))).toEqual(['similar pear']);
});

test('an importance asks only for the list, and then for its best match', async ({ page }) => {
  await watchQuestions(page);
  await openStorms(page);
  expect((await listedStorms(page))[0]).toBe('bo');
  // In one task, as a control does it. Setting the hash would let a panel that is still drawing see it before the event.
  await page.evaluate(
    (importance) => {
      history.pushState(null, '', `${location.hash}&importance=${encodeURIComponent(importance)}`);
      dispatchEvent(new HashChangeEvent('hashchange'));
    },
    JSON.stringify([`${STORMS}month`, 4]),
  );
  const [best] = await listedStorms(page);
  await comparisonScore(page);
  expect(best).not.toBe('bo');
  const weighed = (await asked(page)).filter((each) => each.endsWith('month×4'));
  expect(weighed.slice(0, 2)).toEqual(['similar ada month×4', `compare ada ${best} month×4`]);
  expect(weighed.filter((each) => !/^(cancel|similar|compare|bestMatches) /.test(each))).toEqual([]);
});
