import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchOptions } from '../support/browser.ts';
import { watchMemory } from './memory.ts';
import { figure, median, quantile, times } from './tables.ts';

export interface BenchGraph {
  name: string;
  path: string;
  search: string;
  /** Dense graphs are also ranked without the WASM kernel, to show what it gains. */
  dense?: boolean;
}

export type Tables = Record<
  'load' | 'rank' | 'first' | 'sparql' | 'precompute',
  Record<string, string | number>[]
>;

/** Measures one graph in a browser of its own, and adds a row or more to each table that `parts` names. */
export async function measureGraph(
  url: string,
  graph: BenchGraph,
  parts: string[],
  tables: Tables,
): Promise<void> {
  // A profile on disk, as users have: a private one would keep saved datasets in memory.
  const profile = mkdtempSync(join(tmpdir(), 'akin-profile-'));
  const context = await chromium.launchPersistentContext(profile, launchOptions());
  try {
    const memory = await watchMemory(context.browser()!);
    let page = await context.newPage();
    const step = (name: string, argument?: unknown) =>
      page.evaluate(([key, value]) => window.steps[key](value), [name, argument]);
    const freshPage = async () => {
      await page.close();
      page = await context.newPage();
      await page.goto(url);
      await page.setInputFiles('input', graph.path);
    };

    await freshPage();
    const bare = parts.includes('load') && (await memory.peakDuring(step('bareLoad')));
    await freshPage();
    const idle = await memory.now();
    const load = await memory.peakDuring(step('load', graph.search));
    await freshPage();
    const reopen = await step('reopen', graph.search);
    if (bare) {
      tables.load.push({
        Graph: graph.name,
        Triples: load.result.triples.toLocaleString('en'),
        'Bare load, s': figure(bare.result / 1000),
        'To first answer, s': figure(load.result.ms / 1000),
        Ratio: times(load.result.ms / bare.result),
        'Reopen, s': figure(reopen.ms / 1000),
        'Of first load': figure(reopen.ms / load.result.ms),
        'Bare peak, MB': figure(bare.peak - idle),
        'Peak, MB': figure(load.peak - idle),
      });
    }
    if (!parts.includes('rank')) return;

    const ranked = new Map();
    for (const [preset, largest] of [
      ['paper', 3],
      ['recommended', 2],
    ] as const) {
      for (let k = 1; k <= largest; k++) {
        const run = await step('rank', {
          preset,
          k,
          withoutKernel: graph.dense && preset === 'paper' && k > 1,
        });
        ranked.set(`${preset} ${k}`, run);
        const [row, scan] = [{ Graph: graph.name, Settings: `${preset}, k=${k}` }, median(run.scans)];
        tables.rank.push({
          ...row,
          'Scan, ms': figure(scan),
          'Median, ms': figure(median(run.ranked)),
          '95th, ms': figure(quantile(run.ranked, 0.95)),
          'Median gain': times(scan / median(run.ranked)),
          '95th gain': times(scan / quantile(run.ranked, 0.95)),
          'No SIMD, ms': run.withoutKernel ? figure(median(run.withoutKernel)) : '',
          'Whole answer, ms': figure(median(run.answers)),
          'Memory, MB': figure((await memory.now()) - idle),
        });
        tables.first.push({
          ...row,
          'Prepare, ms': figure(run.prepare),
          'First list, ms': figure(median(run.first)),
          'In scans': figure(median(run.first) / scan),
          'Warming, in scans': figure(run.warm / scan),
        });
      }
    }
    for (const [preset, k] of parts.includes('precompute')
      ? ([
          ['paper', 2],
          ['recommended', 1],
        ] as const)
      : []) {
      const { total, done, workers, ms } = await step('precompute', { preset, k });
      tables.precompute.push({
        Graph: graph.name,
        Settings: `${preset}, k=${k}`,
        Entities: total.toLocaleString('en'),
        Workers: workers,
        'Time, s': `${done < total ? 'about ' : ''}${figure(ms / 1000)}`,
        'Gain on a scan each': times((median(ranked.get(`${preset} ${k}`).scans) * total) / ms),
      });
    }
    if (parts.includes('sparql')) {
      const run = ranked.get('paper 1');
      const queries = await step('sparql', run.entities);
      const own = median(run.ranked.slice(0, queries.length));
      tables.sparql.push({
        Graph: graph.name,
        Queries: queries.length,
        'SPARQL median, ms': figure(median(queries)),
        'Akin median, ms': figure(own),
        Gain: times(median(queries) / own),
      });
    }
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, force: true });
  }
}
