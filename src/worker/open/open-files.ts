import { proxy } from 'comlink';
import schemaOrg from 'virtual:schema-org-coercions';
import type { Term } from '../../graph/term.ts';
import type { LoadRequest } from './load.ts';
import { withFindings } from '../../read/report.ts';
import type { ReadFiles } from '../../read/types.ts';
import { readSaved, type SavedEntry } from '../../saved/saved-datasets.ts';
import type { Call, Progress } from '../../graph/progress.ts';
import type { FileDataset } from '../dataset.ts';
import { fileWorkers, startFileDataset } from '../file-dataset.ts';
import type { Saved } from '../file.worker.ts';
import { spares } from '../spares.ts';
import { spawn } from '../spawn.ts';
import type { LoadWorker } from './load.worker.ts';
import { parserCount } from './parse-pool.ts';
import { compileOxigraph, parseWorkers, runParser } from './parsers.ts';

export interface FileLoadResult extends Omit<ReadFiles, 'data'> {
  dataset: FileDataset;
  /** Under which it is saved. */
  id: string;
  /** Those of the request's `terms` that the data holds. */
  held: Term[];
  /** Settles when saving is over, with the reason if it failed. */
  saved: Promise<string | undefined>;
}

export class ContextNeeded extends Error {
  readonly url: string;

  constructor(message: string, url: string) {
    super(message);
    this.url = url;
  }
}

/** Storage that has not answered by then is given up, so that the worker's memory is freed. */
const SAVE_TIMEOUT = 120_000;

const loadWorkers = spares(
  () => new Worker(new URL('./load.worker.ts', import.meta.url), { type: 'module' }),
);

/** Compiles the parser, and starts the workers that a load will need. Those still unused end when `signal` aborts. */
export async function prepareToOpen(signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  loadWorkers.keep(1, signal);
  fileWorkers.keep(1, signal);
  parseWorkers.keep(parserCount(), signal);
  await compileOxigraph();
}

/** Reads files or URLs in a worker of their own, and starts a source on the graph. */
export async function openFiles(request: LoadRequest, { signal, onProgress }: Call): Promise<FileLoadResult> {
  const worker = spawn<LoadWorker>(loadWorkers.take());
  const cancel = (): void => worker.close();
  const parsers = new AbortController();
  signal.addEventListener('abort', cancel);
  try {
    signal.throwIfAborted();
    const listener = proxy((progress: Progress) => onProgress?.(progress));
    const oxigraph = await worker.guard(compileOxigraph());
    const parser = proxy((port: MessagePort) => runParser(oxigraph, port, parsers.signal));
    const loaded = await worker
      .guard<Awaited<ReturnType<LoadWorker['load']>>>(
        worker.remote.load({ ...request, schemaOrg }, oxigraph, listener, parser),
      )
      .finally(() => parsers.abort());
    if ('missingContext' in loaded) throw new ContextNeeded(loaded.message, loaded.missingContext);
    const timer = setTimeout(cancel, SAVE_TIMEOUT);
    const saved = worker
      .guard(worker.remote.saved())
      .then((reason) => {
        // Only a page may ask that its storage be kept. The browser may refuse, and an insecure page cannot ask.
        if (request.origin && !reason) navigator.storage?.persist().catch(() => {});
        return reason;
      })
      .catch(() => "This browser's storage did not answer.")
      .finally(() => {
        clearTimeout(timer);
        worker.close();
      });
    const kept = request.origin && { id: loaded.id, isReopened: false };
    const started = await start(request.name, loaded, kept, { signal, onProgress });
    return { ...started, id: loaded.id, held: loaded.held, saved };
  } catch (error) {
    worker.close();
    throw error;
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}

export async function openSaved(entry: SavedEntry, call: Call): Promise<FileLoadResult> {
  const started = await start(entry.name, await readSaved(entry), { id: entry.id, isReopened: true }, call);
  return { ...started, id: entry.id, held: [], saved: Promise.resolve(undefined) };
}

async function start(
  name: string,
  { data, prefixes, report }: ReadFiles,
  saved: Saved | undefined,
  { signal, onProgress }: Call,
): Promise<Pick<FileLoadResult, 'dataset' | 'prefixes' | 'report'>> {
  onProgress?.({ message: 'Reading the facts' });
  const dataset = await startFileDataset({ data, name, prefixes, saved }, signal);
  return { dataset, prefixes, report: withFindings(report, name, dataset.findings) };
}
