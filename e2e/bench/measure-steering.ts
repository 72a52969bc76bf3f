import type { Page } from '@playwright/test';
import { currentKeys, settled, similarRows } from '../support/app.ts';
import { figure, median, times } from './tables.ts';

const TURNS = 5;
const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';

/** As text, since the compiler's helpers do not exist in the page. */
const untilListed = (fragment: string) => `new Promise((done) => {
  const began = performance.now();
  new MutationObserver((_, observer) => {
    if (document.querySelector('[data-testid=similar]')?.dataset.view !== location.hash.slice(1)) return;
    observer.disconnect();
    done(performance.now() - began);
  }).observe(document.body, { subtree: true, attributeFilter: ['data-view'] });
  location.hash = ${JSON.stringify(fragment)};
})`;

/** The time to the next list, from a page that shows one: for another entity, an example and an importance, in turns. */
export async function measureSteering(page: Page): Promise<Record<string, string>> {
  const waits: Record<string, number[]> = { entity: [], more: [], importance: [] };
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [key, taken] of Object.entries(waits)) {
      const keys = currentKeys(page);
      const { iri } = (await similarRows(page)).at(-1)!;
      if (key === 'entity') for (const other of ['more', 'importance']) keys.delete(other);
      // Every importance weighs all of a kind's profiles again, whichever property it is of.
      keys.set(key, key === 'importance' ? JSON.stringify([RDF_TYPE, 2 + turn / 4]) : iri);
      taken.push(await page.evaluate<number>(untilListed(keys.toString())));
      await settled(page, 'comparison');
      await page.waitForTimeout(500);
    }
  }
  const [click, more, importance] = Object.values(waits).map(median);
  return {
    'Another entity, ms': figure(click),
    'An example': times(more / click),
    'An importance': times(importance / click),
  };
}
