import { filterMask } from '../../facts/filters.ts';
import { labelLanguages } from '../../catalog/languages.ts';
import { requireEntity } from '../../catalog/pages/entity-page.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Engine } from '../../ranking/engine.ts';
import type { Measure } from '../../measure/walk/measure.ts';
import type { ResolvedSettings } from '../../measure/settings.ts';
import { stage, type Work } from '../../graph/work.ts';
import type { SimilarList, SimilarRow } from '../../answers/answers.ts';
import { cutList, findList, type PrecomputedLists } from '../../precompute/lists.ts';
import { settingsKey } from '../../measure/settings-keys.ts';
import { presentComparison } from '../../answers/present-comparison.ts';
import { presentList, presentRow } from '../../answers/present-list.ts';
import { presentSubgraphs } from '../../answers/present-subgraphs.ts';
import type { Ask, Lens, Source } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import type { Lenses } from '../../answers/lenses.ts';
import type { Scheduler } from './scheduler.ts';

/** What the answers about one file share. */
export interface FileParts {
  graph: Graph;
  lenses: Lenses;
  engine: Engine;
  scheduler: Scheduler;
  precomputed?: PrecomputedLists;
}

/** The questions about a file that need the measure. */
export function similarityAnswers(
  open: FileParts,
): Pick<Source, 'settings' | 'similar' | 'compare' | 'matrix' | 'subgraphs'> {
  const { graph, lenses, engine, scheduler } = open;
  const measureFor = async (lens: Lens, call: Call): Promise<Measure> => {
    const { resolved } = await scheduler.resolve(lens, call);
    call.signal.throwIfAborted();
    return engine.ranker(resolved).measure;
  };
  return {
    async settings(ask, call) {
      const names = lenses.names(ask);
      return {
        ...(await scheduler.resolve(ask, call)),
        properties: [...graph.propertyCounts()]
          .sort((x, y) => y[1] - x[1])
          .map(([property, count]) => ({ property: names.property(property), count })),
        languages: labelLanguages(graph, lenses.roles(ask)),
        unsupported: [],
      };
    },
    async similar(ask, call) {
      const a = requireEntity(graph, ask.entity);
      const { resolved } = await scheduler.resolve(ask, call);
      const list = await scheduler.run(listSimilar(open, ask, resolved, a), call, 'Ranking every entity');
      if (!list.precomputed) scheduler.warmWhenIdle(engine.ranker(resolved));
      return list;
    },
    async compare(ask, call) {
      const [a, b] = [requireEntity(graph, ask.a), requireEntity(graph, ask.b)];
      return presentComparison(await measureFor(ask, call), lenses.names(ask), a, b, ask.rows);
    },
    async matrix(ask, call) {
      const nodes = ask.entities.map((entity) => requireEntity(graph, entity));
      const measure = await measureFor(ask, call);
      return {
        entities: nodes.map((node) => lenses.names(ask).entity(node)),
        scores: await scheduler.run(scoreAll(measure, nodes), call, 'Scoring each pair'),
        cut: nodes.map(() => false),
      };
    },
    async subgraphs(ask, call) {
      return presentSubgraphs(
        await measureFor(ask, call),
        requireEntity(graph, ask.a),
        requireEntity(graph, ask.b),
      );
    },
  };
}

function* listSimilar(
  open: FileParts,
  ask: Ask<'similar'>,
  settings: ResolvedSettings,
  a: number,
): Work<SimilarList> {
  const { lenses, engine, precomputed } = open;
  const { measure } = engine.ranker(settings);
  const { rules } = measure.steps;
  const applies =
    precomputed &&
    ask.filters.length === 0 &&
    settingsKey(precomputed.settings) === settingsKey({ ...ask.settings, k: settings.k });
  const stored = applies ? findList(precomputed, rules.representative(a), ask.limit) : undefined;
  const allowed =
    ask.filters.length > 0 ? rules.entitiesAmong(filterMask(lenses.facts(ask), ask.filters)) : undefined;
  const { rows, tiedBeyond } =
    stored ?? cutList(yield* stage(engine.similar(settings, a, ask.limit + 1, allowed), 0, 0.95), ask.limit);
  const names = lenses.names(ask);
  const presented: SimilarRow[] = [];
  for (const row of rows) {
    presented.push(presentRow(measure, names, a, row));
    yield 0.95 + (0.05 * presented.length) / rows.length;
  }
  return {
    ...presentList(measure, names, a, presented),
    exact: true,
    tiedBeyond,
    precomputed: stored !== undefined,
  };
}

function* scoreAll(measure: Measure, nodes: number[]): Work<number[][]> {
  const scores: number[][] = [];
  for (const [i, a] of nodes.entries()) {
    scores.push(nodes.map((b, j) => (j < i ? scores[j][i] : measure.score(a, b))));
    yield i / nodes.length;
  }
  return scores;
}
