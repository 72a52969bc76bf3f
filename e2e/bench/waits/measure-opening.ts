import { chromium, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { currentKeys, searchFor, settled } from '../../support/app.ts';
import { launchOptions, LEAN_FLAGS } from '../../support/browser.ts';
import type { BenchGraph } from '../measure-graph.ts';
import { RELEASED, serveApp, serveReleased } from '../sites.ts';
import { figure, median, printTable, times } from '../tables.ts';
import { link, READING_MS, timed, type Waits } from './waits.ts';

const ROUNDS = 3;
/** In wikidata, a film and an entity of a small kind that it links to. */
const [FILM, OF_SMALL_KIND] = ['Q134773', 'Q823422'].map((id) => `http://www.wikidata.org/entity/${id}`);

/** Waits until nothing has been stored for a while, as it would be after a few minutes' visit. */
async function stayUntilStored(page: Page, quietMs: number): Promise<void> {
  const usage = () => page.evaluate(async () => (await navigator.storage.estimate()).usage);
  for (let before, now = await usage(); now !== before; [before, now] = [now, await usage()])
    await page.waitForTimeout(quietMs);
}

/** One visit that opens the file and lists an entity, and a second that reopens it at that entity. */
async function twoVisits(open: () => Promise<Page>, graph: BenchGraph): Promise<Waits> {
  const drop = async (): Promise<Page> => {
    const page = await open();
    await page.locator('input[type=file]').first().setInputFiles(graph.path);
    await page.getByTestId('dataset').waitFor({ state: 'attached', timeout: 300_000 });
    return page;
  };
  const waits: Waits = {};
  for (const seconds of graph.name === 'wikidata' ? [0, 10] : []) {
    const page = await drop();
    const go = (entity: string) => link(page, new URLSearchParams({ entity }));
    await go(FILM)();
    await settled(page, 'comparison');
    await page.waitForTimeout(1000 * seconds);
    const when = seconds > 0 ? `, after ${seconds} s of reading` : '';
    [waits[`A small kind’s own rows${when}`], waits[`Its whole list${when}`]] = await timed(
      page,
      'hashchange',
      ['rows', 'list'],
      go(OF_SMALL_KIND),
    );
    await page.close();
  }
  const first = await drop();
  const keys = currentKeys(first);
  await searchFor(first, graph.search);
  await settled(first, 'comparison');
  keys.set('entity', currentKeys(first).get('entity')!);
  await stayUntilStored(first, graph.large ? 10_000 : 3000);
  await first.close();
  const second = await open();
  await second.waitForTimeout(2 * READING_MS);
  [waits['Reopen to the first list']] = await timed(second, 'hashchange', ['list'], link(second, keys));
  await second.close();
  return waits;
}

/** The longest waits beside those of the released commit, each round in a new profile on disk. */
export async function measureOpening(graphs: BenchGraph[]): Promise<void> {
  const sites = { released: await serveReleased(), now: await serveApp() };
  const table = [];
  try {
    for (const graph of graphs) {
      console.error(`Opening ${graph.name}…`);
      const taken: Record<string, Waits[]> = { released: [], now: [] };
      for (let round = 0; round < (graph.large ? 1 : ROUNDS); round++) {
        for (const [build, { url }] of Object.entries(sites)) {
          const profile = mkdtempSync(join(tmpdir(), 'akin-profile-'));
          const context = await chromium.launchPersistentContext(profile, {
            ...launchOptions(LEAN_FLAGS),
            viewport: { width: 1440, height: 900 },
            serviceWorkers: 'block',
          });
          await context.addInitScript({ path: fileURLToPath(new URL('stopwatch.js', import.meta.url)) });
          const open = async (): Promise<Page> => {
            const page = await context.newPage();
            await page.goto(url);
            return page;
          };
          taken[build].push(await twoVisits(open, graph).finally(() => context.close()));
          rmSync(profile, { recursive: true, force: true });
        }
      }
      for (const wait of Object.keys(taken.now[0])) {
        const [released, now] = Object.values(taken).map((all) => median(all.map((waits) => waits[wait])));
        table.push({
          Graph: graph.name,
          Wait: wait,
          [`${RELEASED}, ms`]: figure(released),
          'Now, ms': figure(now),
          Gain: times(released / now),
        });
      }
    }
  } finally {
    await Promise.all(Object.values(sites).map((site) => site.close()));
    printTable('Opening', table);
  }
}
