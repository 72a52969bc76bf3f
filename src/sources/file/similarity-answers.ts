import { filterMask } from '../../facts/filters.ts';
import { requireEntity } from '../../catalog/pages/entity-page.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Engine } from '../../ranking/engine.ts';
import type { Listed } from '../../ranking/similar.ts';
import type { Measure } from '../../measure/walk/measure.ts';
import type { ResolvedSettings } from '../../measure/settings.ts';
import { stage, type Work } from '../../graph/work.ts';
import type { SimilarList, SimilarRow } from '../../answers/answers.ts';
import { areOutdated, cutList, findList, type PrecomputedLists } from '../../precompute/lists.ts';
import { settingsKey } from '../../measure/settings-keys.ts';
import type { Explainer } from '../../answers/explainer.ts';
import { ProfileExplainer } from '../../answers/profile/explainer.ts';
import { walkExplainer } from '../../answers/walk-explainer.ts';
import type { Names } from '../../catalog/names.ts';
import type { Term } from '../../graph/term.ts';
import { Profiles } from '../../measure/profile/profiles.ts';
import { NO_EXAMPLES, type Examples } from '../../measure/profile/query.ts';
import { presentList, presentRow } from '../../answers/present-list.ts';
import type { Ask, Lens, Source, Steering } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import type { Lenses } from '../../answers/lenses.ts';
import type { Scheduler } from './scheduler.ts';

const RANKING = 'Ranking every entity';
/** Of the rows that are shown before their list is whole. They are worded without a pause. */
const MOST_FIRST_ROWS = 50;

/** What the answers about one file share. */
export interface FileParts {
  graph: Graph;
  lenses: Lenses;
  engine: Engine;
  scheduler: Scheduler;
  precomputed?: PrecomputedLists;
}

export const explainerOf = (measure: Measure | Profiles, names: Names, examples: Examples): Explainer =>
  measure instanceof Profiles
    ? new ProfileExplainer(measure, names, examples)
    : walkExplainer(measure, names);

const examplesOf = (graph: Graph, { settings, more = [], less = [] }: Lens & Steering): Examples =>
  settings.measure === 'walk' ? NO_EXAMPLES : { more: graph.findAll(more), less: graph.findAll(less) };

const unknownIn = (graph: Graph, terms: Term[]): Term[] =>
  terms.filter((term) => graph.find(term) === undefined);

/** The questions about a file that need the measure. */
export function similarityAnswers(
  open: FileParts,
): Pick<Source, 'settings' | 'similar' | 'compare' | 'matrix' | 'subgraphs'> {
  const { graph, lenses, scheduler } = open;
  const measureFor = async (lens: Lens, call: Call, nodes: number[]): Promise<Measure | Profiles> => {
    const { resolved } = await scheduler.resolve(lens, call);
    return scheduler.prepare(resolved, nodes, call);
  };
  const explain = async <T>(
    ask: Lens & Steering & { a: Term; b: Term },
    call: Call,
    by: (explainer: Explainer, a: number, b: number) => T,
  ): Promise<T> => {
    const [a, b] = [requireEntity(graph, ask.a), requireEntity(graph, ask.b)];
    const examples = examplesOf(graph, ask);
    const measure = await measureFor(ask, call, [a, b, ...examples.more, ...examples.less]);
    return by(explainerOf(measure, lenses.names(ask), examples), a, b);
  };
  return {
    async settings(ask, call) {
      const names = lenses.names(ask);
      return {
        ...(await scheduler.resolve(ask, call)),
        properties: [...graph.propertyCounts()]
          .sort((x, y) => y[1] - x[1])
          .map(([property, count]) => ({ property: names.property(property), count })),
        roles: names.facts.roles,
        languages: lenses.languages(ask),
        unsupported: [],
      };
    },
    async similar(ask, call) {
      const a = requireEntity(graph, ask.entity);
      const { resolved } = await scheduler.resolve(ask, call);
      const list = await scheduler.run(listSimilar(open, ask, resolved, a, call), call, RANKING);
      if (!list.precomputed) scheduler.warmWhenIdle(resolved, [a]);
      return { ...list, unknown: unknownIn(graph, [...(ask.more ?? []), ...(ask.less ?? [])]) };
    },
    compare: (ask, call) =>
      explain(ask, call, (explainer, a, b) => explainer.compare(a, b, ask.rows, ask.table)),
    async matrix(ask, call) {
      const nodes = graph.findAll(ask.entities);
      const measure = await measureFor(ask, call, nodes);
      return {
        entities: nodes.map((node) => lenses.names(ask).entity(node)),
        scores: await scheduler.run(scoreAll(measure, nodes), call, 'Scoring each pair'),
        cut: nodes.map(() => false),
        unknown: unknownIn(graph, ask.entities),
      };
    },
    subgraphs: (ask, call) => explain(ask, call, (explainer, a, b) => explainer.subgraphs(a, b)),
  };
}

function* listSimilar(
  open: FileParts,
  ask: Ask<'similar'>,
  settings: ResolvedSettings,
  a: number,
  { onProgress }: Call<SimilarList>,
): Work<SimilarList> {
  const { lenses, engine, precomputed } = open;
  const facts = lenses.facts(ask);
  const examples = examplesOf(open.graph, ask);
  const applies =
    precomputed &&
    examples.more.length + examples.less.length === 0 &&
    ask.filters.length === 0 &&
    settingsKey(precomputed.settings) === settingsKey({ ...ask.settings, k: settings.k });
  const stored = applies ? findList(precomputed, engine.representative(settings, a), ask.limit) : undefined;
  const outdated = stored !== undefined && areOutdated(precomputed!);
  const entities = engine.entities(settings);
  const allowed =
    ask.filters.length > 0
      ? filterMask(facts, ask.filters).map((passes, node) => passes & entities[node])
      : undefined;
  const showFirst = (first: Listed[]): void => {
    if (first.length === 0 || !onProgress) return;
    const explainer = explainerOf(engine.profileRanker(settings).measure, lenses.names(ask), examples);
    const rows = first.slice(0, MOST_FIRST_ROWS).map((row) => presentRow(explainer, a, row));
    const partial = {
      ...presentList(explainer, a, rows),
      exact: false,
      tiedBeyond: false,
      precomputed: false,
    };
    onProgress({ message: RANKING, fraction: 0, partial });
  };
  const ranking = (): Work<Listed[]> =>
    engine.similar(settings, a, ask.limit + 1, allowed, examples, showFirst);
  const { rows, tiedBeyond } = stored ?? cutList(yield* stage(ranking(), 0, 0.95), ask.limit);
  const measure = yield* stage(engine.measure(settings, [a, ...rows.map(({ entity }) => entity)]), 0, 0.95);
  const explainer = explainerOf(measure, lenses.names(ask), examples);
  const presented: SimilarRow[] = [];
  for (const row of rows) {
    presented.push(presentRow(explainer, a, row));
    yield 0.95 + (0.05 * presented.length) / rows.length;
  }
  return {
    ...presentList(explainer, a, presented),
    exact: !outdated,
    tiedBeyond,
    precomputed: stored !== undefined,
    ...(outdated && { outdated }),
  };
}

function* scoreAll(measure: Measure | Profiles, nodes: number[]): Work<number[][]> {
  const scores: number[][] = [];
  for (const [i, a] of nodes.entries()) {
    scores.push(nodes.map((b, j) => (j < i ? scores[j][i] : measure.score(a, b))));
    yield i / nodes.length;
  }
  return scores;
}
