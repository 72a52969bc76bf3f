import type { ExplainedPair, PairList, PairMethods } from '../../answers/pairs.ts';
import { ProfileExplainer } from '../../answers/profile-explainer.ts';
import type { Lens } from '../../answers/source.ts';
import type { Names } from '../../catalog/names.ts';
import { requireEntity } from '../../catalog/pages/entity-page.ts';
import type { Call } from '../../graph/progress.ts';
import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import type { ResolvedSettings } from '../../measure/settings.ts';
import { closestPairs } from '../../ranking/pairs/closest-pairs.ts';
import type { Pair } from '../../ranking/pairs/pair.ts';
import { kindChoices, sidesOf } from './pair-sides.ts';
import type { FileParts } from './similarity-answers.ts';

const REASONS = 4;

export function pairAnswers({ graph, lenses, engine, scheduler }: FileParts): PairMethods {
  /** The measure is taken when the work's turn comes, since an earlier question may have had other settings. */
  async function run<T>(
    lens: Lens,
    call: Call,
    message: string,
    work: (measure: Profiles, names: Names) => Work<T>,
  ): Promise<T> {
    const resolved = await resolve(lens, call);
    function* inTurn(): Work<T> {
      return yield* work(engine.profileRanker(resolved).measure, lenses.names(lens));
    }
    return scheduler.run(inTurn(), call, message);
  }
  async function resolve(lens: Lens, call: Call): Promise<ResolvedSettings> {
    if (lens.settings.measure !== 'profile')
      throw new Error('Pairs are found with the Automatic measure only.');
    return (await scheduler.resolve(lens, call)).resolved;
  }
  return {
    async pairKinds(ask, call) {
      const { measure } = engine.profileRanker(await resolve(ask, call));
      return kindChoices(measure, lenses.names(ask), sidesOf(graph, measure, { across: ask.across }));
    },
    pairs: (ask, call) =>
      run(ask, call, 'Finding the closest pairs', function* (measure, names) {
        const search = closestPairs(measure, sidesOf(graph, measure, ask), ask.limit + 1, ask.oneToOne);
        return yield* stage(present(names, yield* stage(search, 0, 0.95), ask.limit), 0.95, 1);
      }),
    explainPairs(ask, call) {
      const nodes = (): number[][] =>
        ask.pairs.map(({ a, b }) => [a, b].map((term) => requireEntity(graph, term)));
      return run(ask, call, 'Gathering the reasons', (measure, names) => explain(measure, names, nodes()));
    },
    held: async ({ terms }) => terms.filter((term) => graph.find(term) !== undefined),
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

function* explain(measure: Profiles, names: Names, pairs: number[][]): Work<ExplainedPair[]> {
  yield* stage(measure.prepare(pairs.flat().map((node) => measure.kindOf(node))), 0, 0);
  const explainer = new ProfileExplainer(measure, names);
  const rows: ExplainedPair[] = [];
  for (const [a, b] of pairs) {
    const { reasons } = explainer.reasons(a, b, REASONS);
    rows.push({ a: names.entity(a), b: names.entity(b), score: measure.score(a, b), reasons });
    yield rows.length / pairs.length;
  }
  return rows;
}
