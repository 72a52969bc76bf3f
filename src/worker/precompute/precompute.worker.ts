import { expose } from 'comlink';
import { Graph, type GraphData } from '../../graph/graph.ts';
import type { PortableProfiles } from '../../measure/profile/portable.ts';
import type { SizedSettings } from '../../measure/settings.ts';
import { ListMaker } from '../../precompute/list-maker.ts';
import type { PrecomputedLists } from '../../precompute/lists.ts';
import { loadKernel } from '../../ranking/walk/load-kernel.ts';

let maker: ListMaker;

const api = {
  /** Takes this worker's own copies of the graph and the profiles. */
  async start(data: GraphData, settings: SizedSettings, profiles?: PortableProfiles): Promise<void> {
    maker = new ListMaker(new Graph(data), await loadKernel());
    if (profiles) maker.adopt(settings, profiles);
    maker.warm(settings);
  },
  lists: (settings: SizedSettings, entities: Uint32Array, limit: number): PrecomputedLists =>
    maker.lists(settings, entities, limit),
};

export type PrecomputeWorker = typeof api;

expose(api);
