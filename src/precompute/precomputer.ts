import { Graph, type GraphData } from '../graph/graph.ts';
import { loadKernel } from '../ranking/walk/load-kernel.ts';
import { ListMaker } from './list-maker.ts';
import type { PrecomputedLists } from './lists.ts';
import type { SizedSettings } from '../measure/settings.ts';

/** What a precompute worker does, on its own copy of the graph. */
export class Precomputer {
  private maker?: ListMaker;

  async start(data: GraphData, settings: SizedSettings): Promise<void> {
    this.maker = new ListMaker(new Graph(data), await loadKernel());
    this.maker.warm(settings);
  }

  lists(settings: SizedSettings, entities: Uint32Array, limit: number): PrecomputedLists {
    return this.maker!.lists(settings, entities, limit);
  }
}
