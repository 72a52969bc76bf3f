import type { Page } from '@playwright/test';
import { currentKeys, searchFor, settled, similarRows } from '../../support/app.ts';
import type { BenchGraph } from '../measure-graph.ts';

/** How long the user looks at a screen before the next action. */
const READING_MS = 700;
const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';

export type Waits = Record<string, number>;

async function timed(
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

const link = (page: Page, keys: URLSearchParams) => () =>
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
  const rows = page.getByTestId('similar').locator('[data-iri]');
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

/** What the released page has no like of. Each is timed to its list, but a change of settings to the first sign of life. */
export async function steer(page: Page, turn: number): Promise<Waits> {
  const change = async (key: string, value: string, sign: string): Promise<number> => {
    const keys = currentKeys(page);
    keys.set(key, value);
    const [ms] = await timed(page, 'hashchange', [sign], link(page, keys));
    await settled(page, 'comparison');
    return ms;
  };
  return {
    'Example to list': await change('more', (await similarRows(page)).at(-1)!.iri, 'list'),
    // Every importance weighs all of a kind's profiles again, whichever property it is of.
    'Importance to list': await change('importance', JSON.stringify([RDF_TYPE, 2 + turn / 4]), 'list'),
    'Setting to progress': await change('ignore', `urn:example:${turn}`, 'progress'),
  };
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
