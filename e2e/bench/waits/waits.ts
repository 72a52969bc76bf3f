import type { Locator, Page } from '@playwright/test';
import { currentKeys, searchFor, settled, similarList, similarRows } from '../../support/app.ts';
import type { BenchGraph } from '../measure-graph.ts';

/** How long the user looks at a screen before the next action. */
export const READING_MS = 700;
/** How long the pointer or the focus is on a steering control, or its menu open, before it is used. */
const AIMING_MS = 300;

export type Waits = Record<string, number>;

export async function timed(
  page: Page,
  event: string,
  signs: string[],
  action: () => Promise<unknown>,
  text?: string,
): Promise<number[]> {
  await page.waitForTimeout(READING_MS);
  await page.evaluate(`void (window.timing = timeFrom(...${JSON.stringify([event, signs, text])}))`);
  await action();
  return page.evaluate('timing');
}

export const link = (page: Page, keys: URLSearchParams) => () =>
  page.evaluate(`location.hash = ${JSON.stringify(keys.toString())}`);

/** From an idle start page to the picture of one entity, which is asked for as soon as the dataset is open. */
export async function drop(page: Page, { path }: BenchGraph, keys: Record<string, string>): Promise<number> {
  await page.waitForTimeout(3 * READING_MS);
  const [picture] = await timed(page, 'change', ['picture'], async () => {
    await page.locator('input[type=file]').first().setInputFiles(path);
    await page.waitForFunction(() => document.querySelector('[data-testid=dataset]'), 0, {
      timeout: 300_000,
    });
    await link(page, new URLSearchParams(keys))();
  });
  return picture;
}

/** One of each action on the Explore tab. `entity` is one that the page has not shown yet. */
export async function explore(
  page: Page,
  turn: number,
  { term, label }: { term: string; label: string },
): Promise<Waits> {
  const box = page.getByRole('combobox', { name: 'Search', exact: true });
  const text = label.toLowerCase();
  await box.fill('');
  await box.focus();
  const [hits] = await timed(page, 'input', ['hits'], () => page.keyboard.insertText(text), text);
  await box.fill('');

  const both = ['list', 'picture'];
  const [linkList, linkPicture] = await timed(
    page,
    'hashchange',
    both,
    link(page, new URLSearchParams({ entity: term })),
  );
  const rows = similarList(page).locator('[data-iri]');
  await rows.first().getByRole('button').first().focus();
  const [next] = await timed(page, 'keydown', ['picture'], () => page.keyboard.press('ArrowDown'));
  const arrow = rows.nth(2 + (turn % 4)).getByRole('button', { name: /^Explore/ });
  const [list, picture] = await timed(page, 'click', both, () => arrow.click());
  return {
    'Click to list': list,
    'Click to whole picture': picture,
    'Link to list': linkList,
    'Link to whole picture': linkPicture,
    'Next row to picture': next,
    'Keystroke to hits': hits,
  };
}

/** Each way to steer, with the ordinary wait that it should match. */
export const STEERING = {
  'More like this': 'Click to list',
  'Less like this': 'Click to list',
  'Importance in a reason': 'Click to list',
  'Importance by slider': 'Click to list',
  'Chip removed': 'Click to list',
  'Example by link': 'Link to list',
  'Importance by link': 'Link to list',
};

/** One of each on the entity, timed to its list. Each leads to a list that the page has not shown. */
export async function steer(
  page: Page,
  turn: number,
  entity: string,
): Promise<Record<keyof typeof STEERING, number>> {
  const plain = new URLSearchParams({ entity });
  await link(page, plain)();
  await settled(page, 'comparison');
  const toList = async (event: string, action: () => Promise<unknown>): Promise<number> => {
    const [ms] = await timed(page, event, ['list'], action);
    await settled(page, 'comparison');
    return ms;
  };
  const click = (control: Locator): Promise<number> =>
    toList('click', async () => {
      await control.hover();
      await page.waitForTimeout(AIMING_MS);
      await control.click();
    });
  const rows = similarList(page).locator('[data-iri]');
  const more = await click(rows.nth(2 + (turn % 4)).getByRole('button', { name: /^More like/ }));
  const less = await click(rows.nth(1 + (turn % 4)).getByRole('button', { name: /^Less like/ }));
  const chip = await click(page.getByRole('group', { name: 'Steering' }).getByRole('button').first());

  const reason = await toList('pointerup', async () => {
    const opener = rows.getByTitle(/^Importance of/).first();
    await opener.press('Enter');
    await page.waitForTimeout(AIMING_MS);
    await page.getByRole('menuitemradio', { name: turn % 2 ? 'counts most' : 'counts less' }).click();
  });
  const [property] = JSON.parse(currentKeys(page).get('importance')!);

  const settings = page.getByRole('button', { name: /^Settings/ });
  await settings.click();
  const slider = await toList('keydown', async () => {
    await page
      .getByRole('slider', { name: /^Importance of/ })
      .first()
      .focus();
    await page.waitForTimeout(AIMING_MS);
    await page.keyboard.press('ArrowLeft');
  });
  await settings.click();
  await page.mouse.move(0, 0);

  const byLink = (key: string, value: string): Promise<number> =>
    toList('hashchange', link(page, new URLSearchParams([...plain, [key, value]])));
  return {
    'More like this': more,
    'Less like this': less,
    'Importance in a reason': reason,
    'Importance by slider': slider,
    'Chip removed': chip,
    'Example by link': await byLink('more', (await similarRows(page)).at(-1)!.iri),
    'Importance by link': await byLink('importance', JSON.stringify([property, turn % 2 ? 0.25 : 3])),
  };
}

/** It has the graph prepared again, so it is timed to the first sign of life. */
export async function changeSetting(page: Page): Promise<Waits> {
  const keys = new URLSearchParams([...currentKeys(page), ['ignore', 'urn:example:nothing']]);
  const [ms] = await timed(page, 'hashchange', ['progress'], link(page, keys));
  return { 'Setting to progress': ms };
}

/** Named entities to visit: the best hit for the graph's search, and some that are like it but far down its list. */
export async function entitiesOf(
  page: Page,
  { path, search }: BenchGraph,
): Promise<{ term: string; label: string }[]> {
  await page.locator('input[type=file]').first().setInputFiles(path);
  await page.getByTestId('dataset').waitFor({ state: 'attached', timeout: 300_000 });
  await searchFor(page, search);
  const entity = currentKeys(page).get('entity')!;
  await link(page, new URLSearchParams({ entity, limit: '200' }))();
  await settled(page);
  const rows = await page
    .getByTestId('similar')
    .locator('[data-iri]')
    .evaluateAll((all) =>
      all.map((row) => ({ term: row.dataset.iri, label: row.querySelector('bdi').textContent })),
    );
  return [{ term: entity, label: search }, ...rows.filter(({ label }) => /^[a-z ]+$/i.test(label)).reverse()];
}
