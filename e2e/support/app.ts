import { expect, type Download, type Locator, type Page } from '@playwright/test';
import type { AxeResults } from 'axe-core';
import axe from 'axe-core';
import { readFile } from 'node:fs/promises';

type Keys = Record<string, string | number | string[]>;

export function fragmentOf(keys: Keys): string {
  const pairs = Object.entries(keys).flatMap(([key, values]) =>
    [values].flat().map((value) => [key, String(value)]),
  );
  return new URLSearchParams(pairs).toString();
}

export const currentKeys = (page: Page): URLSearchParams =>
  new URLSearchParams(new URL(page.url()).hash.slice(1));

export const similarList = (page: Page): Locator => page.getByTestId('similar');
export const comparison = (page: Page): Locator => page.getByTestId('comparison');

/** Loads the start page and opens files through the file input. */
export async function openFiles(page: Page, files: Parameters<Locator['setInputFiles']>[0]): Promise<void> {
  await page.goto('./');
  await page.locator('input[type=file]').first().setInputFiles(files);
  await expect(page.getByTestId('dataset')).toBeAttached({ timeout: 90_000 });
}

export const openTurtle = (page: Page, turtle: string, name = 'test.ttl'): Promise<void> =>
  openFiles(page, { name, mimeType: 'text/turtle', buffer: Buffer.from(turtle) });

/** Loads the page afresh on a fragment that names a source. */
export async function visit(page: Page, keys: Keys): Promise<void> {
  await page.goto(`./#${fragmentOf(keys)}`);
  await expect(page.getByTestId('dataset')).toBeAttached({ timeout: 90_000 });
}

/** Waits until the list or the comparison answers the current fragment. */
export async function settled(
  page: Page,
  hook: 'similar' | 'comparison' | 'pairs' = 'similar',
): Promise<void> {
  await page.waitForFunction(
    (id) => {
      const element = document.querySelector(`[data-testid=${id}]`);
      return element?.getAttribute('data-view') === location.hash.slice(1) && element.ariaBusy === 'false';
    },
    hook,
    { timeout: 60_000 },
  );
}

/** Replaces the fragment, as an outside script would. The open dataset stays. */
export async function setFragment(page: Page, keys: Keys): Promise<void> {
  await page.evaluate((fragment) => void (location.hash = fragment), fragmentOf(keys));
}

export async function similarRows(page: Page): Promise<{ iri: string; score: number }[]> {
  await settled(page);
  return similarList(page)
    .locator('[data-iri]')
    .evaluateAll((rows) =>
      rows.map((row) => ({
        iri: row.getAttribute('data-iri')!,
        score: Number(row.getAttribute('data-score')),
      })),
    );
}

export async function comparisonScore(page: Page): Promise<number> {
  await settled(page, 'comparison');
  return Number(await comparison(page).getAttribute('data-score'));
}

/** Types into the search box and opens the best hit. */
export async function searchFor(page: Page, text: string): Promise<void> {
  const box = page.getByRole('combobox', { name: 'Search', exact: true });
  await box.fill(text);
  await box.press('Enter');
  await expect(box).toHaveValue('');
}

/** Runs an action that saves a file, and gives the file. */
export async function downloaded(
  page: Page,
  action: () => Promise<unknown>,
): Promise<{ name: string; bytes: Buffer }> {
  const [file]: [Download, unknown] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** Fails on any serious or critical fault that axe finds in the page as it is, in the light and the dark theme. */
export async function expectAccessible(page: Page): Promise<void> {
  // A panel that waits for its answer is dimmed on purpose.
  await expect(page.locator('[aria-busy=true], [data-stale=true]')).toHaveCount(0);
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await page.waitForFunction(
      () => !document.getAnimations().some((found) => found instanceof CSSTransition),
    );
    const { violations } = await page.evaluate<AxeResults>('axe.run({ resultTypes: ["violations"] })');
    const faults = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
      );
    expect(faults, `${colorScheme} theme`).toEqual([]);
  }
}

export const rowOf = (page: Page, iri: string): Locator =>
  similarList(page).locator(`[data-iri=${JSON.stringify(iri)}]`);

export const entityHeading = (page: Page): Locator =>
  page.getByRole('region', { name: 'Entity', exact: true }).getByRole('heading').first();

export async function openSettings(page: Page): Promise<Locator> {
  await page.getByRole('button', { name: /^Settings/ }).click();
  return page.getByRole('region', { name: 'Settings' });
}
