import { expose, transfer } from 'comlink';
import { lensesOn } from '../../answers/lenses.ts';
import { indexWords, type WordIndex } from '../../catalog/search/word-index.ts';
import { adoptFacts, readFacts, type PortableFacts } from '../../facts/read-facts.ts';
import { Graph, type GraphData } from '../../graph/graph.ts';
import { finish } from '../../graph/work.ts';
import { buffersOf, type PortableProfiles } from '../../measure/profile/portable.ts';
import { Profiles } from '../../measure/profile/profiles.ts';
import { PRESETS, type ResolvedSettings } from '../../measure/settings.ts';

let graph: Graph;
let profiles: Profiles;

const jobs = {
  open(data: GraphData): void {
    graph = new Graph(data);
  },
  wordIndex: (): WordIndex => indexWords(lensesOn(graph, {}).facts({ settings: PRESETS.auto })),
  /** Says what the profiles that follow are made from. */
  measure(facts: PortableFacts, settings: ResolvedSettings): void {
    adoptFacts(graph, facts);
    profiles = new Profiles(readFacts(graph, settings.roles, settings.sameAs), settings);
  },
  profiles(ids: number[]): PortableProfiles {
    const kinds = ids.map((id) => profiles.kinds.get(id)!);
    finish(profiles.prepare(kinds));
    const portable = finish(profiles.toPortable(kinds));
    for (const kind of kinds) kind.profiles = kind.squares = undefined;
    return transfer(portable, buffersOf(portable));
  },
};

export type DeriveJobs = typeof jobs;

/** The page starts this worker, and the file's worker sends it jobs through `port`. */
const api = { start: (port: MessagePort): void => expose(jobs, port) };

export type DeriveWorker = typeof api;

expose(api);
