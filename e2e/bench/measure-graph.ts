import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROFILE_RADIUS } from '../../src/measure/settings.ts';
import { launchOptions } from '../support/browser.ts';
import { watchMemory } from './memory.ts';
import { figure, mean, median, quantile, times } from './tables.ts';

export interface BenchGraph {
  name: string;
  path: string;
  search: string;
  /** Large graphs are loaded once under each preset, and not three times. */
  large?: boolean;
}

export type Tables = Record<
  'load' | 'rank' | 'ways' | 'first' | 'sparql' | 'precompute',
  Record<string, string | number>[]
>;

const RADII = { auto: [PROFILE_RADIUS], paper: [1, 2, 3], recommended: [1, 2] };
/** By then the workers that only made profiles have ended, and their memory is free. */
const SETTLING_MS = 15_000;
const settingsName = (preset: string, k: number) => (preset === 'auto' ? preset : `${preset}, k=${k}`);

/** Measures one graph in a browser of its own, and adds a row or more to each table that `parts` names. */
export async function measureGraph(
  url: string,
  graph: BenchGraph,
  parts: string[],
  presets: string[],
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
    const loadUnder = async (preset: string) => {
      await freshPage();
      return memory.peakDuring(step('load', { text: graph.search, preset }));
    };
    // In turns, and the median of each, so that neither gains from a warmer machine.
    const loads = { recommended: [], auto: [] };
    for (let turn = 0; turn < (bare ? (graph.large ? 1 : 3) : 0); turn++)
      for (const preset of ['recommended', 'auto']) loads[preset].push(await loadUnder(preset));
    if (!bare) await loadUnder('auto');
    await freshPage();
    const reopen = await step('reopen', { text: graph.search, preset: 'auto' });
    if (bare) {
      const [links, auto] = [loads.recommended, loads.auto].map((runs) =>
        median(runs.map(({ result }) => result.ms)),
      );
      tables.load.push({
        Graph: graph.name,
        Triples: reopen.triples.toLocaleString('en'),
        'Bare load, s': figure(bare.result / 1000),
        'Recommended, s': figure(links / 1000),
        'Auto, s': figure(auto / 1000),
        'Auto, of bare': times(auto / bare.result),
        'Bare peak, MB': figure(bare.peak - idle),
        'Peak, MB': figure(Math.max(...loads.auto.map(({ peak }) => peak)) - idle),
      });
    }
    if (!parts.includes('rank')) return;

    const ranked = new Map();
    for (const preset of presets) {
      for (const k of RADII[preset]) {
        const without =
          preset !== 'paper' ? [] : k > 1 ? ['kernel', 'cohorts', 'reversal'] : ['kernel', 'cohorts'];
        const run = await step('rank', { preset, k, without });
        if (preset === 'auto') await page.waitForTimeout(SETTLING_MS);
        ranked.set(`${preset} ${k}`, run);
        const [row, scan] = [{ Graph: graph.name, Settings: settingsName(preset, k) }, median(run.scans)];
        tables.rank.push({
          ...row,
          'Scan, ms': figure(scan),
          'Median, ms': figure(median(run.ranked)),
          '95th, ms': figure(quantile(run.ranked, 0.95)),
          'Median gain': times(scan / median(run.ranked)),
          '95th gain': times(scan / quantile(run.ranked, 0.95)),
          'Whole answer, ms': figure(median(run.answers)),
          'Memory, MB': figure((await memory.now()) - idle),
        });
        if (without.length > 0)
          tables.ways.push({
            ...row,
            'All three, ms': figure(mean(run.ranked)),
            'No bit rows (WASM), ms': figure(mean(run.without.kernel)),
            'No cohorts, ms': figure(mean(run.without.cohorts)),
            'Only bit rows, ms': k > 1 ? figure(mean(run.without.reversal)) : '',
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
      ? (
          [
            ['auto', PROFILE_RADIUS],
            ['paper', 2],
            ['recommended', 1],
          ] as const
        ).filter(([preset]) => presets.includes(preset))
      : []) {
      const { total, done, workers, ms } = await step('precompute', { preset, k });
      tables.precompute.push({
        Graph: graph.name,
        Settings: settingsName(preset, k),
        Entities: total.toLocaleString('en'),
        Workers: workers,
        'Time, s': `${done < total ? 'about ' : ''}${figure(ms / 1000)}`,
        'Gain on a scan each': times((median(ranked.get(`${preset} ${k}`).scans) * total) / ms),
      });
    }
    if (parts.includes('sparql') && presets.includes('paper')) {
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
