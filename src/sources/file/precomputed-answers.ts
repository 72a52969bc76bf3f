import { filterMask } from '../../facts/filters.ts';
import { bytesOf } from '../../graph/graph.ts';
import type { Work } from '../../graph/work.ts';
import { copyOf, type PortableProfiles } from '../../measure/profile/portable.ts';
import type { Kind, Profiles } from '../../measure/profile/profiles.ts';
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
  /** Makes the profiles that the plan's lists need, once for all workers. Gives the bytes that each worker will hold. */
  prepareLists(request: PrecomputePlan & { limit: number }, call: Call): Promise<number>;
  /** A copy of those profiles. The paper's measure has none. */
  profileData(request: Pick<PrecomputePlan, 'settings'>, call: Call): Promise<PortableProfiles | undefined>;
  /** Similar lists come from these from now on, where the settings agree. */
  adoptLists(request: { lists: PrecomputedLists | undefined }, call: Call): Promise<void>;
  exportLists(request: { format: ListsFormatName; dataset: string }, call: Call): Promise<Blob>;
}

/** Beside the graph, measured on the benchmark's graphs and rounded up: for either measure, and for profiles with their index. */
const [BYTES_A_TRIPLE, BYTES_AN_ENTRY] = [110, 30];

const preparedKinds = ({ kinds }: Profiles): Kind[] => [...kinds.values()].filter(({ profiles }) => profiles);

/** The entities' own kinds, or all where other kinds will have to fill a list. Gives the number of entries made so far. */
function* prepareFor(measure: Profiles, { settings, entities }: PrecomputePlan, limit: number): Work<number> {
  const own = [...new Set(Array.from(entities, (entity) => measure.kindOf(entity)!))];
  const needsAll = settings.candidates === 'any' || own.some(({ members }) => members.length <= limit + 1);
  yield* measure.prepare(needsAll ? measure.kinds.values() : own);
  return preparedKinds(measure).reduce((sum, { profiles }) => sum + profiles!.features.length, 0);
}

export function precomputedAnswers(open: FileParts): PrecomputedMethods {
  const { graph, lenses, engine, scheduler } = open;
  const profilesOf = async (settings: SizedSettings, call: Call): Promise<Profiles | undefined> =>
    settings.measure === 'profile'
      ? engine.profileRanker((await scheduler.resolve({ settings }, call)).resolved).measure
      : undefined;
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
    async prepareLists({ limit, ...plan }, call) {
      const measure = await profilesOf(plan.settings, call);
      const entries = measure
        ? await scheduler.run(prepareFor(measure, plan, limit), call, 'Reading the facts')
        : 0;
      return bytesOf(graph.data) + BYTES_A_TRIPLE * graph.tripleCount + BYTES_AN_ENTRY * entries;
    },
    async profileData({ settings }, call) {
      const measure = await profilesOf(settings, call);
      return measure && copyOf(await drive(measure.toPortable(preparedKinds(measure)), call, ''));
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
