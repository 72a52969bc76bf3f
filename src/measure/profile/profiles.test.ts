import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { RDF } from '../../graph/namespaces.ts';
import { finish } from '../../graph/work.ts';
import { Engine } from '../../ranking/engine.ts';
import { resolveSettings } from '../resolve.ts';
import { PRESETS } from '../settings.ts';

const graph = buildGraph(
  ['film', 'book'].flatMap((kind) =>
    Array.from({ length: 1000 }, (_, n) => [
      [`x:${kind}${n}`, `${RDF}type`, `x:${kind}`],
      [`x:${kind}${n}`, 'x:about', `x:topic${n % 70}`],
      [`x:${kind}${n}`, 'x:from', `x:place${n % 9}`],
    ]).flat(),
  ),
);
const fresh = () =>
  new Engine(graph).profileRanker({ ...resolveSettings(graph, PRESETS.auto), k: 2 }).measure;

test('a kind that was begun and dropped does not hold up another, and is finished as if in one go', () => {
  const [film, film70, book, book70] = graph.findAll(['x:film0', 'x:film70', 'x:book0', 'x:book70']);
  const [broken, whole] = [fresh(), fresh()];
  const dropped = broken.prepare([broken.kindOf(film)]);
  dropped.next();
  dropped.return();
  finish(broken.prepare([broken.kindOf(book)]));
  expect(broken.kindOf(film).profiles).toBeUndefined();

  for (const measure of [broken, whole])
    finish(measure.prepare([film, book].map((node) => measure.kindOf(node))));
  expect(whole.score(film, film70)).toBeGreaterThan(0);
  expect(broken.score(film, film70)).toBe(whole.score(film, film70));
  expect(broken.score(book, book70)).toBe(whole.score(book, book70));
});
