import { LRUCache } from 'lru-cache';
import type { Graph } from '../graph/graph.ts';
import { SharedClass } from '../measure/walk/shared-class.ts';
import type { Census } from '../facts/facts.ts';
import { readFacts } from '../facts/read-facts.ts';
import { Profiles, type Kind } from '../measure/profile/profiles.ts';
import type { Examples } from '../measure/profile/query.ts';
import { ProfileRanker } from './profile/profile-ranker.ts';
import { Measure } from '../measure/walk/measure.ts';
import { OverlapFinder } from './walk/overlap-finder.ts';
import { chooseRadius, type RadiusChoice } from './walk/radius.ts';
import { Ranker } from './walk/ranker.ts';
import { stageKey } from '../measure/settings-keys.ts';
import type { ResolvedSettings } from '../measure/settings.ts';
import { similar, similarInTurn, Tiers, type Listed, type Ranking } from './similar.ts';
import { buildStepGraph, type StepGraph } from '../measure/walk/step-graph.ts';
import type { StepSettings } from '../measure/walk/step-rules.ts';
import type { Work } from '../graph/work.ts';

type Unsized = Omit<ResolvedSettings, 'k'>;

interface Prepared {
  key: string;
  steps: StepGraph;
  finder: OverlapFinder;
  kinds: SharedClass;
  rankers: LRUCache<string, Ranker>;
}

/** Enough for the three radii side by side, and the one in use. */
const KEPT_RANKERS = 4;

/** Similarity on one graph. It keeps what it has prepared for the latest settings. Run one `Work` of it at a time. */
export class Engine {
  /** Where profiles may come from, other than this thread. */
  supply?: (settings: ResolvedSettings, profiles: Profiles, kinds: Kind[]) => Work<void>;
  private readonly graph: Graph;
  private readonly kernel?: WebAssembly.Module;
  private readonly census?: Census;
  private readonly radii = new Map<string, RadiusChoice>();
  private prepared?: Prepared;
  private profiled?: {
    key: string;
    ranker: ProfileRanker;
    tiers?: Tiers;
    weighed?: { key: string; ranker: ProfileRanker };
  };

  /** A `census` says that the graph was fetched from a larger one. */
  constructor(graph: Graph, kernel?: WebAssembly.Module, census?: Census) {
    this.graph = graph;
    this.kernel = kernel;
    this.census = census;
  }

  /** The ranker of the paper's measure. */
  ranker(settings: ResolvedSettings): Ranker {
    const { steps, finder, rankers } = this.prepare(settings);
    const key = stageKey(settings, 'score');
    const ranker = rankers.get(key) ?? new Ranker(new Measure(steps, settings), finder);
    rankers.set(key, ranker);
    return ranker;
  }

  /** The automatic measure's ranker. It stays beside the other, so that the Radius tab can show both. */
  profileRanker(settings: ResolvedSettings): ProfileRanker {
    const key = stageKey(settings, undefined);
    if (this.profiled?.key !== key) {
      this.profiled = undefined;
      const facts = readFacts(this.graph, settings.roles, settings.sameAs, this.census);
      const ranker = new ProfileRanker(new Profiles(facts, settings, this.supply?.bind(null, settings)));
      const tiers = facts.deprecated.includes(1)
        ? new Tiers(ranker.measure.entities, facts.deprecated)
        : undefined;
      this.profiled = { key, ranker, tiers };
    }
    const { profiled } = this;
    if (settings.importance.length === 0) return profiled.ranker;
    const weighing = stageKey(settings, 'score');
    if (profiled.weighed?.key !== weighing)
      profiled.weighed = {
        key: weighing,
        ranker: profiled.ranker.weighed(settings.importance),
      };
    return profiled.weighed.ranker;
  }

  /** 1 for each node that a list can hold. */
  entities(settings: ResolvedSettings): Uint8Array {
    return settings.measure === 'profile'
      ? this.profileRanker(settings).measure.entities
      : this.prepare(settings).steps.rules.entities;
  }

  /** The node that stands for this one in lists. The paper's measure joins some that the facts keep apart. */
  representative(settings: ResolvedSettings, node: number): number {
    return settings.measure === 'profile'
      ? this.profileRanker(settings).measure.facts.representative(node)
      : this.prepare(settings).steps.rules.representative(node);
  }

  /** The measure, ready to score and explain any pair of the nodes. */
  *measure(settings: ResolvedSettings, nodes: number[]): Work<Measure | Profiles> {
    if (settings.measure === 'walk') return this.ranker(settings).measure;
    const { measure } = this.profileRanker(settings);
    yield* measure.prepare(nodes.map((node) => measure.kindOf(node)));
    return measure;
  }

  /**
   * Only the automatic measure heeds the examples, and lists deprecated terms after live ones. `onFirstRows` is given
   * those of A's kind, where other kinds must fill the list and their profiles are yet to be made.
   */
  similar(
    settings: ResolvedSettings,
    a: number,
    limit: number,
    allowed?: Uint8Array,
    examples?: Examples,
    onFirstRows?: (rows: Listed[]) => void,
  ): Work<Listed[]> {
    const byKind = settings.candidates === 'kind';
    if (settings.measure === 'profile') {
      const ranker = this.profileRanker(settings);
      const top: Ranking['top'] = (node, count, among) => ranker.top(node, count, among, examples);
      const rankings = this.profiled!.tiers?.of({ top }) ?? [{ top }];
      const beforeOthers = (rows: Listed[]): void => {
        if ([...ranker.measure.kinds.values()].some(({ profiles }) => !profiles)) onFirstRows?.(rows);
      };
      return similarInTurn(rankings, a, limit, byKind ? ranker.alike(a) : undefined, allowed, beforeOthers);
    }
    const { kinds, steps } = this.prepare(settings);
    const alike = byKind ? kinds.alike(steps.rules.representative(a)) : undefined;
    return similar(this.ranker(settings), a, limit, alike, allowed);
  }

  knownRadius(settings: Unsized): RadiusChoice | undefined {
    return this.radii.get(JSON.stringify(settings));
  }

  *radius(settings: Unsized): Work<RadiusChoice> {
    const labels = this.graph.findAll(settings.roles.label);
    const choice =
      this.knownRadius(settings) ??
      (yield* chooseRadius((k) => this.ranker({ ...settings, k }), this.prepare(settings).kinds, labels));
    this.radii.set(JSON.stringify(settings), choice);
    return choice;
  }

  private prepare(settings: StepSettings): Prepared {
    const key = stageKey(settings, undefined);
    if (this.prepared?.key !== key) {
      // Let go first, so that two are never in memory together.
      this.prepared = undefined;
      const stepGraph = buildStepGraph(this.graph, settings);
      this.prepared = {
        key,
        steps: stepGraph,
        finder: new OverlapFinder(stepGraph, this.kernel),
        kinds: new SharedClass(stepGraph.rules, settings.roles.type),
        rankers: new LRUCache({ max: KEPT_RANKERS }),
      };
    }
    return this.prepared;
  }
}
