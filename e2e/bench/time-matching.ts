// One run for measure-matching.ts, in a process of its own: <checkout> <matches|pairs> <files…>. It prints a `Run`.
import { openAsBlob } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { createFileSource as CreateFileSource } from '../../src/sources/file/file-source.ts';

export interface Run {
  /** Processor time, from the loaded graph to the answer. */
  seconds: number;
  /** The process's peak, loading included. */
  megabytes: number;
  /** The rest is only for matches. Processor time for the list after ten more decisions. */
  refit?: number;
  suggested?: { a: string; b: string }[];
  /** The longest wait for a report of progress, in seconds. Cancel waits no longer. */
  longestStep?: number;
}

const [root, question, ...paths] = process.argv.slice(2);
const from = (path: string) => import(pathToFileURL(join(root, 'src', path)).href);
const { Graph } = await from('graph/graph.ts');
const { PRESETS } = await from('measure/settings.ts');
const { readFiles } = await from('read/read-files.ts');
const createFileSource: typeof CreateFileSource = (await from('sources/file/file-source.ts'))
  .createFileSource;

const files = await Promise.all(
  paths.map(async (path) => ({ name: basename(path), content: await openAsBlob(path) })),
);
const source = createFileSource(new Graph((await readFiles(files)).data));
const ask = {
  settings: PRESETS.auto,
  languages: ['en'],
  across: paths.length > 1,
  kind: 'main',
  limit: 50_000,
};
const call = { signal: new AbortController().signal };

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

const run: Run = { seconds: 0, megabytes: 0 };
if (question === 'pairs') run.seconds = await timed(() => source.pairs({ ...ask, oneToOne: true }, call));
else {
  let last = performance.now();
  const onProgress = () => {
    run.longestStep = Math.max(run.longestStep ?? 0, (performance.now() - last) / 1000);
    last = performance.now();
  };
  run.seconds = await timed(() => source.matches(ask, { ...call, onProgress }));
  onProgress();
  run.suggested = await source.suggestedMatches(ask, call);
  const decisions = (await source.doubtfulMatches({ ...ask, limit: 10 }, call)).map(({ a, b }, at) => ({
    a: a.term,
    b: b.term,
    verdict: at % 2 === 0 ? ('accepted' as const) : ('rejected' as const),
    by: 'pair' as const,
  }));
  run.refit = await timed(() => source.matches({ ...ask, decisions, limit: 100 }, call));
}
run.megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify(run));
