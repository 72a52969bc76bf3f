import { UnionFind } from '../facts/same-as.ts';
import { inSteps, stage, type Work } from '../graph/work.ts';
import { pairKey } from './pair-keys.ts';
import { BIAS, LINKED } from './comparer.ts';
import type { Constraints, Decision } from './constraints.ts';
import { fitLogistic, type Example } from './logistic.ts';
import { kindOf, logOddsOf, thingsOf, type Model } from './model.ts';
import { neighbourVectors } from './neighbours.ts';

/** How firmly the weights that the whole file gave hold against a few answers. */
const RIDGE = { bias: 4, score: 40, other: 8 };
/** In log odds. An answer against a surer chance is mostly an exception, which must not overturn the rule. */
const SUREST = 2;
/** Two hubs have too many neighbours to pair each with each. */
const MOST_NEW_PAIRS = 100;

/**
 * Moves the weights towards the user's answers. `before` gives a pair's log odds without them. What its rivals made of
 * those stays fixed, or the weights would be blamed for it.
 */
export function refit(model: Model, decisions: Decision[], before: (pair: Decision) => number): Model {
  const byKind = new Map<number, Example[]>();
  for (const decision of decisions.filter(({ teaches }) => teaches)) {
    const features = model.comparer.compare(decision.a, decision.b, model.known);
    const offset = Math.max(-SUREST, Math.min(SUREST, before(decision))) - logOddsOf(model, features);
    const example = { features, label: Number(decision.isSame), weight: 1, offset };
    const kind = kindOf(model.found.records, decision.a);
    if (!byKind.get(kind)?.push(example)) byKind.set(kind, [example]);
  }
  const weights = new Map(model.weights);
  const ridge = (column: number): number =>
    column === BIAS ? RIDGE.bias : column < LINKED ? RIDGE.score : RIDGE.other;
  for (const [kind, examples] of byKind) weights.set(kind, fitLogistic(examples, weights.get(kind)!, ridge));
  return { ...model, weights };
}

/** Compares again the records that link to a decided one, and pairs the neighbours of each accepted pair. */
export function* tellNeighbours(model: Model, { decisions, accepted }: Constraints): Work<Model> {
  const { records, links, partners: before } = model.found;
  const { offsets, items } = links;
  const neighboursOf = (record: number): number[] =>
    [...items.subarray(offsets[record], offsets[record + 1])].filter((_, at) => at % 2 === 1);
  const news = decisions.filter(
    ({ a, b, isSame }) => isSame !== (model.known.things[a] === model.known.things[b]),
  );
  const touched = new Set(
    news
      .flatMap(({ a, b }) => [a, b, before[a], before[b]])
      .filter((record) => record >= 0)
      .flatMap(neighboursOf),
  );
  if (touched.size === 0) return model;

  const known = { ...model.known };
  if (records.across) {
    const partners = before.slice();
    for (const { a, b, isSame } of news) {
      if (!isSame && partners[a] !== b) continue;
      for (const record of [partners[a], partners[b], a, b]) if (record >= 0) partners[record] = -1;
      if (isSame) [partners[a], partners[b]] = [b, a];
    }
    known.things = thingsOf(partners);
    known.neighbours = yield* stage(neighbourVectors(records, links, partners), 0, 0.5);
  } else {
    const groups = new UnionFind(records.rows.length);
    for (const { a, b } of accepted) groups.parents[groups.rootOf(b)] = groups.rootOf(a);
    known.things = known.things.map((record) => groups.rootOf(record));
  }

  const candidates = [...model.candidates];
  const listed = new Set<number>();
  const again = (at: number): void => {
    const { a, b } = candidates[at];
    if (!touched.has(a) && !touched.has(b)) return;
    candidates[at] = model.comparer.compare(a, b, known);
    listed.add(pairKey(a, b));
  };
  yield* stage(inSteps(candidates.length, again), 0.5, 1);
  for (const decision of news.filter(({ isSame }) => isSame)) {
    const [xs, ys] = [neighboursOf(decision.a), neighboursOf(decision.b)];
    for (const x of xs.length * ys.length <= MOST_NEW_PAIRS ? xs : [])
      for (const y of ys) {
        if (x === y || records.rows[x].sort !== records.rows[y].sort || listed.has(pairKey(x, y))) continue;
        listed.add(pairKey(x, y));
        candidates.push(model.comparer.compare(Math.min(x, y), Math.max(x, y), known));
      }
  }
  return { ...model, known, candidates };
}
