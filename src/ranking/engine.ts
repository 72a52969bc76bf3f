import { LRUCache } from 'lru-cache';
import type { Graph } from '../graph/graph.ts';
import { Kinds } from '../facts/kinds.ts';
import { Measure } from '../measure/walk/measure.ts';
import { OverlapFinder } from './walk/overlap-finder.ts';
import { chooseRadius, type RadiusChoice } from './walk/radius.ts';
import { Ranker } from './walk/ranker.ts';
import { stageKey } from '../measure/settings-keys.ts';
import type { ResolvedSettings } from '../measure/settings.ts';
import { similar, type Listed } from './similar.ts';
import { buildStepGraph, type StepGraph } from '../measure/walk/step-graph.ts';
import type { StepSettings } from '../measure/walk/step-rules.ts';
import type { Work } from '../graph/work.ts';

type Unsized = Omit<ResolvedSettings, 'k'>;

interface Prepared {
  key: string;
  steps: StepGraph;
  finder: OverlapFinder;
  kinds: Kinds;
  rankers: LRUCache<string, Ranker>;
}

/** Enough for the three radii side by side, and the one in use. */
const KEPT_RANKERS = 4;

/** Similarity on one graph. It keeps what it has prepared for the latest settings. Run one `Work` of it at a time. */
export class Engine {
  private readonly graph: Graph;
  private readonly kernel?: WebAssembly.Module;
  private readonly radii = new Map<string, RadiusChoice>();
  private prepared?: Prepared;

  constructor(graph: Graph, kernel?: WebAssembly.Module) {
    this.graph = graph;
    this.kernel = kernel;
  }

  ranker(settings: ResolvedSettings): Ranker {
    const { steps, finder, rankers } = this.prepare(settings);
    const key = stageKey(settings, 'score');
    const ranker = rankers.get(key) ?? new Ranker(new Measure(steps, settings), finder);
    rankers.set(key, ranker);
    return ranker;
  }

  similar(settings: ResolvedSettings, a: number, limit: number, allowed?: Uint8Array): Work<Listed[]> {
    return similar(
      this.ranker(settings),
      a,
      limit,
      settings.candidates === 'kind' ? this.prepare(settings).kinds : undefined,
      allowed,
    );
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
        kinds: new Kinds(stepGraph.rules, settings.roles.type),
        rankers: new LRUCache({ max: KEPT_RANKERS }),
      };
    }
    return this.prepared;
  }
}
