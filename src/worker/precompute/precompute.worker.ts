import { expose } from 'comlink';
import { Graph, type GraphData } from '../../graph/graph.ts';
import type { SizedSettings } from '../../measure/settings.ts';
import { ListMaker } from '../../precompute/list-maker.ts';
import type { PrecomputedLists } from '../../precompute/lists.ts';
import { loadKernel } from '../../ranking/walk/load-kernel.ts';

let maker: ListMaker;

const api = {
  /** Takes this worker's own copy of the graph. */
  async start(data: GraphData, settings: SizedSettings): Promise<void> {
    maker = new ListMaker(new Graph(data), await loadKernel());
    maker.warm(settings);
  },
  lists: (settings: SizedSettings, entities: Uint32Array, limit: number): PrecomputedLists =>
    maker.lists(settings, entities, limit),
};

export type PrecomputeWorker = typeof api;

expose(api);
