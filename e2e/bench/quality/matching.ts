import type { Graph } from '../../../src/graph/graph.ts';
import { finish } from '../../../src/graph/work.ts';
import { resolveSettings } from '../../../src/measure/resolve.ts';
import { PRESETS, PROFILE_RADIUS } from '../../../src/measure/settings.ts';
import { Engine } from '../../../src/ranking/engine.ts';
import { closestPairs } from '../../../src/ranking/pairs/closest-pairs.ts';
import { sidesOf } from '../../../src/sources/file/pair-sides.ts';

/** Matches the first file with the others, one to one, among the kinds that the reference covers. */
export function judgeMatching(graph: Graph, reference: string[][]): Record<string, string> {
  const settings = { ...resolveSettings(graph, PRESETS.auto), k: PROFILE_RADIUS };
  const { measure } = new Engine(graph).profileRanker(settings);
  const nodes = reference.map((terms) =>
    graph.findAll(terms).map((node) => measure.facts.representative(node)),
  );
  const covered = new Set(nodes.flat().map((node) => measure.kindOf(node)));
  const among = (side: Uint32Array) => side.filter((node) => covered.has(measure.kindOf(node)));
  const { first, second } = sidesOf(graph, measure.facts, measure.entities, { across: true });
  const pairs = finish(
    closestPairs(measure, { first: among(first), second: among(second!) }, first.length, true),
  );

  const right = new Set(nodes.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  let [found, best] = [0, { f1: 0, cut: 0, precision: 0, recall: 0 }];
  pairs.forEach(({ a, b, score }, at) => {
    if (right.has(`${a} ${b}`)) found++;
    const f1 = (2 * found) / (at + 1 + reference.length);
    // No cut parts a tie.
    if (f1 > best.f1 && score !== pairs[at + 1]?.score)
      best = { f1, cut: score, precision: found / (at + 1), recall: found / reference.length };
  });
  const { f1, cut, precision, recall } = best;
  return {
    Cut: cut.toFixed(3),
    Precision: precision.toFixed(3),
    Recall: recall.toFixed(3),
    F1: f1.toFixed(3),
  };
}
