import { proxy, transfer } from 'comlink';
import { buffersOf, countTriples, type GraphData } from '../graph/graph.ts';
import { connect } from './bridge.ts';
import type { FileDataset } from './dataset.ts';
import { deriverHost } from './derive/deriver-host.ts';
import type { FileWorker, Saved } from './file.worker.ts';
import { spares } from './spares.ts';
import { spawn } from './spawn.ts';

interface LoadedGraph {
  data: GraphData;
  name: string;
  prefixes: Record<string, string>;
  saved?: Saved;
}

export const fileWorkers = spares(
  () => new Worker(new URL('./file.worker.ts', import.meta.url), { type: 'module' }),
);
let opened = 0;

/** Moves the graph into a worker of its own, which answers for it. `data` is empty afterwards. Until it has started, `signal` ends it. */
export async function startFileDataset(
  { data, name, prefixes, saved }: LoadedGraph,
  signal: AbortSignal,
): Promise<FileDataset> {
  signal.throwIfAborted();
  const triples = countTriples(data);
  const { remote, ended, guard, close } = spawn<FileWorker>(fileWorkers.take());
  signal.addEventListener('abort', close);
  const findings = await guard(
    remote.start(transfer(data, buffersOf(data)), prefixes, saved, proxy(deriverHost(ended))),
  )
    .catch((error: unknown) => {
      close();
      throw error;
    })
    .finally(() => signal.removeEventListener('abort', close));
  return {
    kind: 'file',
    key: `file ${++opened}`,
    name,
    triples,
    findings,
    files: data.provenance?.files ?? [],
    source: connect(remote, ended),
    ended,
    close,
  };
}
