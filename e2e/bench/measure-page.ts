import { chromium, expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { searchFor, setFragment, settled } from '../support/app.ts';
import { launchOptions } from '../support/browser.ts';
import { watchMemory } from './memory.ts';
import type { BenchGraph } from './measure-graph.ts';
import { figure, printTable } from './tables.ts';

const HUB_LINKS = 50_000;
const HUB = 'http://example.org/hub';

/** On disk, because Playwright would decode a buffer on the very thread that is measured. */
function hubFile(): string {
  const lines = Array.from(
    { length: HUB_LINKS },
    (_, n) =>
      `<${HUB}> <${HUB}/has> <${HUB}/${n}> .\n<${HUB}/${n}> <${HUB}/near> <${HUB}${n % 2 ? '2' : '3'}> .\n`,
  );
  const path = join(tmpdir(), 'akin-bench-hub.nt');
  writeFileSync(path, lines.join(''));
  return path;
}

/** Drives the product itself: the longest main-thread task of each step, and the memory after it. */
export async function measurePage(url: string, graphs: BenchGraph[]): Promise<void> {
  const browser = await chromium.launch(launchOptions());
  try {
    const memory = await watchMemory(browser);
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    await page.goto(url);
    await page.getByRole('heading').first().waitFor();
    await page.evaluate(
      'window.tasks = []; new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" })',
    );
    const rows = [];
    const measure = async (name: string, action: () => Promise<unknown>, hook = true) => {
      await action();
      if (hook) await settled(page, 'comparison');
      await page.waitForTimeout(2000);
      const longest = await page.evaluate<number>(
        'Math.max(0, ...tasks.splice(0).map((task) => task.duration))',
      );
      rows.push({
        Step: name,
        'Longest task, ms': longest ? figure(longest) : 'under 50',
        'Memory, MB': figure(await memory.now()),
      });
    };
    const open = async (file) => {
      const before = await page
        .locator('[data-triples]')
        .evaluateAll((found) => found[0]?.getAttribute('data-triples'));
      await page.locator('input[type=file]').first().setInputFiles(file);
      await expect(page.getByTestId('dataset')).not.toHaveAttribute('data-triples', before ?? '', {
        timeout: 600_000,
      });
    };
    const hub = () => open(hubFile());

    await measure('Load a hub with 50,000 links', hub, false);
    for (const keys of [{}, { preset: 'paper', k: 3 }]) {
      await measure(`Rank and draw the hub, ${keys.preset ? 'paper, k=3' : 'auto'}`, () =>
        setFragment(page, { entity: HUB, compare: `${HUB}2`, ...keys }),
      );
    }
    await measure('List 5,000 rows', () =>
      setFragment(page, { entity: `${HUB}/1`, limit: 5000 }).then(() => settled(page)),
    );
    await measure('Leave them', () => setFragment(page, { entity: `${HUB}/2` }));
    for (const graph of graphs) {
      await measure(`Load ${graph.name}`, () => open(graph.path), false);
      await measure('Search, rank and draw', () => searchFor(page, graph.search));
    }
    await measure('Load the hub again', hub, false);
    printTable('The page', rows);
  } finally {
    await browser.close();
  }
}
