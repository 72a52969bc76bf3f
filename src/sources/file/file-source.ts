import type { Graph, GraphData } from '../../graph/graph.ts';
import { Engine } from '../../ranking/engine.ts';
import type { MatchMethods } from '../../answers/matches.ts';
import type { PairMethods } from '../../answers/pairs.ts';
import type { Source } from '../../answers/source.ts';
import type { Call } from '../../graph/progress.ts';
import { bestMatchesAnswer } from './best-matches.ts';
import { catalogAnswers } from './catalog-answers.ts';
import { DerivedData } from './derived-data.ts';
import type { Elsewhere } from './elsewhere.ts';
import { lensesOn } from '../../answers/lenses.ts';
import { matchAnswers } from './match-answers.ts';
import { pairAnswers } from './pair-answers.ts';
import { precomputedAnswers, type PrecomputedMethods } from './precomputed-answers.ts';
import { Scheduler } from './scheduler.ts';
import { similarityAnswers, type FileParts } from './similarity-answers.ts';

/** What a file offers beyond `Source`. */
export interface FileMethods extends PrecomputedMethods, PairMethods, MatchMethods {
  /** A copy of the graph, for another worker. */
  graphData(request: object, call: Call): Promise<GraphData>;
}

export function createFileSource(
  graph: Graph,
  prefixes: Record<string, string> = {},
  engine: Engine = new Engine(graph),
): Source & FileMethods {
  return answersOn(partsOf(graph, prefixes, engine));
}

/** The same with a cache and other cores to draw on. */
export async function startFileSource(
  graph: Graph,
  prefixes: Record<string, string>,
  engine: Engine,
  elsewhere: Elsewhere,
): Promise<Source & FileMethods> {
  const open = partsOf(graph, prefixes, engine);
  const derived = new DerivedData(open, elsewhere);
  const source = answersOn(open);
  await derived.begin();
  return { ...source, search: (ask, call) => derived.indexed.then(() => source.search(ask, call)) };
}

function partsOf(graph: Graph, prefixes: Record<string, string>, engine: Engine): FileParts {
  const lenses = lensesOn(graph, prefixes);
  return { graph, lenses, engine, scheduler: new Scheduler(engine, lenses) };
}

function answersOn(open: FileParts): Source & FileMethods {
  const { graph, lenses } = open;
  const catalog = catalogAnswers(lenses);
  return {
    ...catalog,
    /** While the user reads the first screen, the profiles for its suggestions are made. */
    async overview(ask, call) {
      const overview = await catalog.overview(ask, call);
      if (ask.settings.measure === 'profile') {
        const { resolved } = await open.scheduler.resolve(ask, call);
        open.scheduler.warmWhenIdle(resolved, graph.findAll(overview.starts.map(({ term }) => term)));
      }
      return overview;
    },
    ...similarityAnswers(open),
    bestMatches: bestMatchesAnswer(open),
    ...precomputedAnswers(open),
    ...pairAnswers(open),
    ...matchAnswers(open),
    graphData: async () => graph.data,
  };
}
