import { adoptWordIndex, wordIndexOf } from '../../catalog/search/search.ts';
import type { WordIndex } from '../../catalog/search/word-index.ts';
import type { Facts } from '../../facts/facts.ts';
import { adoptFacts, portableFacts, type PortableFacts } from '../../facts/read-facts.ts';
import type { Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { stageKey } from '../../measure/settings-keys.ts';
import { PRESETS, type ResolvedSettings } from '../../measure/settings.ts';
import type { Elsewhere } from './elsewhere.ts';
import { cacheProfiles, ProfileSupply } from './profile-supply.ts';
import type { FileParts } from './similarity-answers.ts';

/** Only what follows from these is cached, or each setting that the user tries would fill the disk. */
const DEFAULTS = { settings: PRESETS.auto };
/**
 * The facts of a larger graph are found as part of its load, with that one's progress and Cancel. Those of
 * a smaller one are found while the page is drawn.
 */
const MANY_TRIPLES = 1_000_000;
/** Indexing a graph takes about as long as the profiles of this share of its links. */
const INDEX_SHARE = 0.25;
/** The page draws its answer, and works ahead for the next, before the cache is written. */
const CACHE_AFTER_MS = 1000;
/** Preparing all kinds takes seconds and would slow a user who is clicking through, so it waits for one who reads. */
const PREPARE_AFTER_MS = 3000;
const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const FOREVER = { signal: new AbortController().signal };

interface Made {
  settings: ResolvedSettings;
  profiles: Profiles;
  isDefault: boolean;
}

/** Gets a file's facts, search index and profiles by the quickest way, and caches them while nothing is asked. */
export class DerivedData {
  /** Settles when the search index has come from elsewhere, or will not. */
  indexed: Promise<void> = Promise.resolve();
  private readonly supply = new ProfileSupply();
  private defaultKey?: string;
  /** What is yet to be cached: the default facts with their search index, and the measure that lately got profiles. */
  private facts?: Facts;
  private latest?: Made;
  private isTidying = false;

  constructor(
    private readonly open: FileParts,
    private readonly elsewhere: Elsewhere,
  ) {
    const { cache, derivers } = elsewhere;
    open.engine.supply = (settings, profiles, kinds) => {
      this.defaultKey ??= stageKey(open.lenses.settings(DEFAULTS), undefined);
      const isDefault = stageKey(settings, undefined) === this.defaultKey;
      this.latest = { settings, profiles, isDefault };
      void this.tidyWhenIdle();
      return this.supply.supply(settings, profiles, kinds, {
        derivers,
        cache: isDefault ? cache : undefined,
      });
    };
  }

  /** Readies the facts, which every question needs. Meanwhile the search index is read, or built on another core. */
  async begin(): Promise<void> {
    const { graph, lenses } = this.open;
    const { cache, derivers } = this.elsewhere;
    const reading = cache?.read<PortableFacts>('facts');
    const deriver = cache?.names.has('words') ? undefined : derivers?.take(graph.tripleCount * INDEX_SHARE);
    const index = deriver?.wordIndex() ?? cache?.read<WordIndex>('words');
    const cached = await reading;
    if (cached) adoptFacts(graph, cached);
    const readFacts = (): Facts => {
      const facts = (this.facts = lenses.facts(DEFAULTS));
      void facts.connectors;
      return facts;
    };
    const facts = graph.tripleCount > MANY_TRIPLES ? readFacts() : pause(0).then(readFacts);
    this.indexed = Promise.all([facts, index]).then(([read, made]) => made && adoptWordIndex(read, made));
    void this.tidyWhenIdle();
  }

  private async tidyWhenIdle(): Promise<void> {
    if (this.isTidying) return;
    const { graph, scheduler } = this.open;
    this.isTidying = true;
    await this.indexed;
    while (this.facts || this.latest) {
      const made = await scheduler.runWhenIdle(() => this.cacheLatest(), FOREVER, CACHE_AFTER_MS);
      // Any kind may have to fill a small one's list. For a large graph, that is left until it is asked for.
      if (made?.isDefault && graph.tripleCount <= MANY_TRIPLES)
        await scheduler.runWhenIdle(() => this.prepareAll(made), FOREVER, PREPARE_AFTER_MS);
    }
    this.isTidying = false;
  }

  private *cacheLatest(): Work<Made | undefined> {
    const { facts, latest } = this;
    const { cache } = this.elsewhere;
    latest?.profiles.rest();
    if (facts && cache && !cache.names.has('facts'))
      yield* cache.write('facts', portableFacts(facts, DEFAULTS.settings.sameAs));
    if (facts && cache && !cache.names.has('words')) yield* cache.write('words', wordIndexOf(facts));
    this.facts = undefined;
    if (latest?.isDefault && cache) yield* cacheProfiles(latest.profiles, cache);
    if (this.latest === latest) this.latest = undefined;
    return latest;
  }

  /** On this thread alone, so that the page keeps a core. */
  private *prepareAll({ settings, profiles }: Made): Work<void> {
    const { cache } = this.elsewhere;
    yield* this.supply.supply(settings, profiles, [...profiles.kinds.values()], { cache });
    profiles.rest();
    if (cache) yield* cacheProfiles(profiles, cache);
  }
}
