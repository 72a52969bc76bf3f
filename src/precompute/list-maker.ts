import type { Graph } from '../graph/graph.ts';
import { Engine } from '../ranking/engine.ts';
import type { ResolvedSettings } from '../measure/settings.ts';
import type { PortableProfiles } from '../measure/profile/portable.ts';
import { finish } from '../graph/work.ts';
import { lensesOn, type Lenses } from '../answers/lenses.ts';
import { cutList, emptyLists, putList, type EntityList, type PrecomputedLists } from './lists.ts';
import type { SizedSettings } from '../measure/settings.ts';

/** Ranks without pauses, for a worker that does nothing else. */
export class ListMaker {
  private readonly engine: Engine;
  private readonly lenses: Lenses;

  constructor(graph: Graph, kernel?: WebAssembly.Module) {
    this.engine = new Engine(graph, kernel);
    this.lenses = lensesOn(graph, {});
  }

  /** Takes profiles that were made under these settings, and then need not make them. */
  adopt(settings: SizedSettings, profiles: PortableProfiles): void {
    this.engine.profileRanker(this.resolve(settings)).measure.adopt(profiles);
  }

  /** Costs about one scan, and so pays for itself within a few lists. */
  warm(settings: SizedSettings): void {
    if (settings.measure === 'walk') finish(this.engine.ranker(this.resolve(settings)).warm());
  }

  list(settings: SizedSettings, entity: number, limit: number): EntityList {
    return this.rank(this.resolve(settings), entity, limit);
  }

  lists(settings: SizedSettings, entities: Uint32Array, limit: number): PrecomputedLists {
    const resolved = this.resolve(settings);
    const lists = emptyLists(settings, limit, entities);
    entities.forEach((entity, index) => putList(lists, index, this.rank(resolved, entity, limit)));
    return lists;
  }

  private rank(settings: ResolvedSettings, entity: number, limit: number): EntityList {
    return cutList(finish(this.engine.similar(settings, entity, limit + 1)), limit);
  }

  private resolve(settings: SizedSettings): ResolvedSettings {
    return { ...this.lenses.settings({ settings }), k: settings.k };
  }
}
