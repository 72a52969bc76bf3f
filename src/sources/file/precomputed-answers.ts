import { filterMask } from '../../facts/filters.ts';
import type { Term } from '../../graph/term.ts';
import type { PrecomputedLists } from '../../precompute/lists.ts';
import type { SizedSettings } from '../../measure/settings.ts';
import type { ListsFormatName } from '../../precompute/sniff.ts';
import type { Lens } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import { drive } from './drive.ts';
import type { FileParts } from './similarity-answers.ts';

export interface PrecomputePlan {
  settings: SizedSettings;
  entities: Uint32Array;
}

export interface PrecomputedMethods {
  /** The settings with their radius, and the members of any of the classes; with no classes, every entity. */
  planLists(request: Pick<Lens, 'settings'> & { classes: Term[] }, call: Call): Promise<PrecomputePlan>;
  /** The same for the lists that the dataset has: their settings, and those of their entities that can still be listed. */
  planRenewal(request: object, call: Call): Promise<PrecomputePlan>;
  /** Similar lists come from these from now on, where the settings agree. */
  adoptLists(request: { lists: PrecomputedLists | undefined }, call: Call): Promise<void>;
  exportLists(request: { format: ListsFormatName; dataset: string }, call: Call): Promise<Blob>;
}

export function precomputedAnswers(open: FileParts): PrecomputedMethods {
  const { graph, lenses, engine, scheduler } = open;
  return {
    async planLists({ settings, classes }, call) {
      const { resolved } = await scheduler.resolve({ settings }, call);
      const entities = engine.entities(resolved);
      const masks = classes.map((value) => filterMask(lenses.facts({ settings }), [{ value }]));
      const isChosen = (node: number): boolean =>
        entities[node] === 1 && (masks.length === 0 || masks.some((mask) => mask[node]));
      const nodes = new Uint32Array(graph.nodeCount).map((_, node) => node);
      return { settings: { ...settings, k: resolved.k }, entities: nodes.filter(isChosen) };
    },
    async planRenewal(_, call) {
      if (!open.precomputed) throw new Error('There are no precomputed lists to make anew.');
      const { settings, entities } = open.precomputed;
      const listed = engine.entities((await scheduler.resolve({ settings }, call)).resolved);
      return { settings, entities: entities.filter((entity) => listed[entity] === 1) };
    },
    async adoptLists({ lists }) {
      open.precomputed = lists;
    },
    async exportLists({ format, dataset }, call) {
      const { writeLists } = await import('../../precompute/write-lists.ts');
      if (!open.precomputed) throw new Error('There are no precomputed lists to export.');
      return drive(writeLists(graph, open.precomputed, format, dataset), call, 'Writing the lists');
    },
  };
}
