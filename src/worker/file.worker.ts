import { expose } from 'comlink';
import { Graph, type GraphData } from '../graph/graph.ts';
import { Engine } from '../ranking/engine.ts';
import { loadKernel } from '../ranking/walk/load-kernel.ts';
import type { Finding } from '../read/report.ts';
import { StoredCache } from '../saved/derived-cache.ts';
import { checksumOf } from '../saved/sealing.ts';
import { startFileSource } from '../sources/file/file-source.ts';
import { serve } from './bridge.ts';
import { DerivePool, type DeriverHost } from './derive/derive-pool.ts';
import { sameAsNotes } from './same-as-notes.ts';
import { tableNotes } from './table-notes.ts';

/** A smaller dataset is derived sooner than read. */
const LEAST_CACHED_TRIPLES = 10_000;

/** For a dataset that the browser keeps. */
export interface Saved {
  id: string;
  isReopened: boolean;
}

const kernel = loadKernel();
let source: Awaited<ReturnType<typeof startFileSource>>;

/**
 * What derived data depends on, beside the dataset's id. A built script is named by a hash of its code, the browser
 * supplies month names and Unicode's tables, and the id leaves out the annotations.
 */
const versionOf = ({ reifiers = new Uint32Array() }: GraphData): string =>
  [location.pathname.split('/').at(-1), navigator.userAgent, checksumOf(reifiers)].join(' ');

const api = {
  ...serve(() => ({ ...source })),
  /** Gives what the load report should add about the graph as a whole. */
  async start(
    data: GraphData,
    prefixes: Record<string, string>,
    saved: Saved | undefined,
    host: DeriverHost,
  ): Promise<Finding[]> {
    const graph = new Graph(data);
    // In development, a script keeps its name when its code changes.
    const isCached = saved && graph.tripleCount >= LEAST_CACHED_TRIPLES && import.meta.env.PROD;
    const cache = isCached ? new StoredCache(saved.id, versionOf(data)) : undefined;
    // A file that has just been read does not wait for storage, which is busy saving it.
    if (saved?.isReopened) await cache?.look();
    const derivers = new DerivePool(graph, host);
    source = await startFileSource(graph, prefixes, new Engine(graph, await kernel), { cache, derivers });
    return [...sameAsNotes(graph), ...tableNotes(graph)];
  },
};

export type FileWorker = typeof api;

expose(api);
