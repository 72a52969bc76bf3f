import type { ExplainedPair, PairList, PairMethods, PairScope } from '../../answers/pairs.ts';
import type { Lens } from '../../answers/source.ts';
import type { Names } from '../../catalog/names.ts';
import { requireEntity } from '../../catalog/pages/entity-page.ts';
import { OWL_SAME_AS } from '../../facts/roles.ts';
import type { Call } from '../../graph/progress.ts';
import { inSteps, stage, type Work } from '../../graph/work.ts';
import { NO_EXAMPLES } from '../../measure/profile/query.ts';
import type { ResolvedSettings } from '../../measure/settings.ts';
import { closestPairs } from '../../ranking/pairs/closest-pairs.ts';
import { liveFirst } from '../../ranking/pairs/live-first.ts';
import { mergeRankings } from '../../ranking/pairs/merge-rankings.ts';
import type { Pair, Sides } from '../../ranking/pairs/pair.ts';
import { drive } from './drive.ts';
import { writeMerged } from './merged.ts';
import { kindChoices, sidesOf } from './pair-sides.ts';
import { explainerOf, type FileParts } from './similarity-answers.ts';

const REASONS = 4;

export function pairAnswers({ graph, lenses, engine, scheduler }: FileParts): PairMethods {
  const sidesFor = (ask: Lens & Omit<PairScope, 'oneToOne'>, settings: ResolvedSettings): Sides =>
    sidesOf(graph, lenses.facts(ask), engine.entities(settings), ask);

  function* search(ask: Lens & PairScope, settings: ResolvedSettings, limit: number): Work<Pair[]> {
    const sides = sidesFor(ask, settings);
    if (settings.measure === 'profile') {
      const { measure } = engine.profileRanker(settings);
      const closest = (among: Sides): Work<Pair[]> => closestPairs(measure, among, limit, ask.oneToOne);
      return yield* liveFirst(closest, sides, measure.facts.deprecated, { ...ask, limit });
    }
    const ranker = engine.ranker(settings);
    yield* stage(ranker.warm(), 0, 0.1);
    const { length } = engine.entities(settings);
    return yield* stage(mergeRankings(ranker, length, sides, limit, ask.oneToOne), 0.1, 1);
  }

  function* list(ask: Lens & PairScope & { limit: number }, settings: ResolvedSettings): Work<PairList> {
    const pairs = yield* stage(search(ask, settings, ask.limit + 1), 0, 0.95);
    const { deprecated } = lenses.facts(ask);
    const live =
      settings.measure === 'profile' ? pairs.findIndex(({ a, b }) => deprecated[a] || deprecated[b]) : -1;
    const presented = yield* stage(present(lenses.names(ask), pairs, ask.limit), 0.95, 1);
    return live < 0 ? presented : { ...presented, live };
  }

  function* explain(names: Names, settings: ResolvedSettings, pairs: number[][]): Work<ExplainedPair[]> {
    const measure = yield* stage(engine.measure(settings, pairs.flat()), 0, 0);
    const explainer = explainerOf(measure, names, NO_EXAMPLES);
    const rows: ExplainedPair[] = [];
    for (const [a, b] of pairs) {
      const why = explainer.reasons(a, b, REASONS);
      rows.push({ a: names.entity(a), b: names.entity(b), score: measure.score(a, b), ...why });
      yield rows.length / pairs.length;
    }
    return rows;
  }

  async function explainUnder(lens: Lens, pairs: number[][], call: Call): Promise<ExplainedPair[]> {
    if (pairs.length === 0) return [];
    const { resolved } = await scheduler.resolve(lens, call);
    return scheduler.run(explain(lenses.names(lens), resolved, pairs), call, 'Gathering the reasons');
  }

  return {
    async pairKinds(ask, call) {
      const { resolved } = await scheduler.resolve(ask, call);
      return kindChoices(lenses.names(ask), sidesFor(ask, resolved));
    },
    async pairs(ask, call) {
      const { resolved } = await scheduler.resolve(ask, call);
      return scheduler.run(list(ask, resolved), call, 'Finding the closest pairs');
    },
    async explainPairs(ask, call) {
      const facts = lenses.facts(ask);
      const nodes = ask.pairs.map(({ a, b }) => [a, b].map((term) => requireEntity(graph, term)));
      const isJoined = ([a, b]: number[]): boolean =>
        a !== b && facts.representative(a) === facts.representative(b);
      const ignore = [...ask.settings.ignore, OWL_SAME_AS];
      const unjoined: Lens = { ...ask, settings: { ...ask.settings, sameAs: 'link', ignore } };
      const twins = (await explainUnder(unjoined, nodes.filter(isJoined), call)).reverse();
      const others = (
        await explainUnder(
          ask,
          nodes.filter((pair) => !isJoined(pair)),
          call,
        )
      ).reverse();
      return nodes.map((pair) => (isJoined(pair) ? twins : others).pop()!);
    },
    exportMerged: ({ pairs, survivors, prefixes }, call) =>
      drive(writeMerged(graph, pairs, survivors, prefixes), call, 'Writing the merged dataset'),
    async representatives(ask) {
      const facts = lenses.facts(ask);
      return ask.terms.map((term) => {
        const node = graph.find(term);
        return node === undefined ? undefined : graph.term(facts.representative(node));
      });
    },
  };
}

function* present(names: Names, pairs: Pair[], limit: number): Work<PairList> {
  const rows: PairList['rows'] = [];
  yield* inSteps(Math.min(limit, pairs.length), (at) => {
    const { a, b, score } = pairs[at];
    rows.push({ a: names.entity(a), b: names.entity(b), score });
  });
  return { rows, next: pairs.at(limit)?.score ?? 0 };
}
