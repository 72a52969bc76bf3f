import { chromium } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { launchOptions, LEAN_FLAGS } from '../../support/browser.ts';
import type { BenchGraph } from '../measure-graph.ts';
import { RELEASED, serveApp, serveReleased } from '../sites.ts';
import { figure, median, printTable, times } from '../tables.ts';
import { changeSetting, drop, entitiesOf, explore, steer, STEERING, type Waits } from './waits.ts';

/** Each round opens the file afresh in both builds, one after the other, and then takes its turns in it. */
const ROUNDS = 3;
const TURNS = 3;
const BY_LINKS = 'Drop to first picture, Links only';

/** The user's own waits under the default settings, beside those of the released commit. */
export async function measureWaits(graphs: BenchGraph[]): Promise<void> {
  const sites = { released: await serveReleased(), now: await serveApp() };
  const browser = await chromium.launch(launchOptions(LEAN_FLAGS));
  const open = async (url: string) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    await page.addInitScript({ path: fileURLToPath(new URL('stopwatch.js', import.meta.url)) });
    await page.goto(url);
    return page;
  };
  const [table, steering] = [[], []];
  try {
    for (const graph of graphs) {
      console.error(`Timing the waits on ${graph.name}…`);
      const scout = await open(sites.now.url);
      const [first, ...others] = await entitiesOf(scout, graph);
      await scout.close();
      const taken: Record<string, Waits[]> = { released: [], now: [] };
      for (let round = 0; round < ROUNDS; round++) {
        for (const [build, { url }] of Object.entries(sites)) {
          const entity = first.term;
          // This row leaves out what the automatic measure costs.
          const byLinks = await open(url);
          taken[build].push({ [BY_LINKS]: await drop(byLinks, graph, { entity, preset: 'recommended' }) });
          await byLinks.close();
          const page = await open(url);
          const ms = await drop(page, graph, { entity });
          taken[build].push({ 'Drop to first picture': ms });
          for (let turn = round * TURNS; turn < (round + 1) * TURNS; turn++)
            taken[build].push(await explore(page, turn, others[turn]));
          // These are set against today's ordinary waits.
          if (build === 'now') {
            for (let turn = round * TURNS; turn < (round + 1) * TURNS; turn++)
              taken.now.push(await steer(page, turn, others[ROUNDS * TURNS + turn].term));
            taken.now.push(await changeSetting(page));
          }
          await page.close();
        }
      }
      const usual = (wait: string): number => median(taken.now.flatMap((waits) => waits[wait] ?? []));
      for (const [wait, ordinary] of Object.entries(STEERING))
        steering.push({
          Graph: graph.name,
          'To its list': wait,
          ms: figure(usual(wait)),
          Against: ordinary,
          Ratio: times(usual(wait) / usual(ordinary)),
        });
      for (const wait of new Set(taken.now.flatMap(Object.keys))) {
        if (wait in STEERING) continue;
        const [released, now] = Object.values(taken).map((all) => all.flatMap((waits) => waits[wait] ?? []));
        table.push({
          Graph: graph.name,
          Wait: wait,
          [`${RELEASED}, ms`]: released.length > 0 ? figure(median(released)) : '',
          'Now, ms': figure(median(now)),
          Gain: released.length > 0 ? times(median(released) / median(now)) : '',
        });
      }
    }
  } finally {
    await Promise.all([browser, ...Object.values(sites)].map((each) => each.close()));
    printTable('Waits', table);
    printTable('Steering', steering);
  }
}
