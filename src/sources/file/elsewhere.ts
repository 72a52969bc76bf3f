import type { WordIndex } from '../../catalog/search/word-index.ts';
import type { PortableFacts } from '../../facts/read-facts.ts';
import type { Work } from '../../graph/work.ts';
import type { PortableProfiles } from '../../measure/profile/portable.ts';
import type { ResolvedSettings } from '../../measure/settings.ts';

/** Keeps what was derived from one dataset for a later visit. Nothing in it can fail: what is lost is made anew. */
export interface DerivedCache {
  /** What it holds, or has been given. */
  readonly names: ReadonlySet<string>;
  read<T>(name: string): Promise<T | undefined>;
  write(name: string, value: unknown): Work<void>;
}

/** A worker with its own copy of the graph, for one job. It gives nothing if it fails. */
export interface Deriver {
  wordIndex(): Promise<WordIndex | undefined>;
  profiles(
    facts: PortableFacts,
    settings: ResolvedSettings,
    kinds: number[],
  ): Promise<PortableProfiles | undefined>;
}

/** The device's other cores. */
export interface Derivers {
  /** An idle worker, or a new one if there is room for it, and it pays for work on so many links. */
  take(links: number): Deriver | undefined;
}

/** Where a file's derived data can come from, other than its own thread. */
export interface Elsewhere {
  cache?: DerivedCache;
  derivers?: Derivers;
}
