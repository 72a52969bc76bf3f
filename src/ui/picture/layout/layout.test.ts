import { expect, test } from 'vitest';
import type { Scene } from './scene.ts';
import { compare, sceneOf, triplesOf } from './testing/scenes.ts';

const texts = (scene: Scene, role: string, side: string) =>
  scene.nodes
    .filter((node) => node.role === role && node.side === side)
    .map((node) => node.label!.lines.join(' '));
const named = (scene: Scene, text: string) => scene.nodes.find((node) => node.label?.lines[0] === text)!;
const star = (count: number, ...roots: string[]) =>
  roots.flatMap((root) => Array.from({ length: count }, (_, at) => `${root} p v${at}`));

test('shape tells the kinds of node apart, and area follows contribution', async () => {
  const roles = { type: ['x:type'] };
  const triples = triplesOf('a p near', 'b p near', 'near type Far', 'a q "text"');
  const scene = sceneOf(await compare(triples, 'x:a', 'x:b', { roles }));
  const [near, far, text] = ['near', 'Far', 'text'].map((name) =>
    scene.nodes.find((node) => node.label?.lines[0].endsWith(name))!,
  );
  expect([near.shape, far.shape, text.shape]).toEqual(['circle', 'diamond', 'square']);
  expect((near.width / far.width) ** 2).toBeCloseTo(2);
});

test('an arrow points the way of its triple', async () => {
  const scene = sceneOf(
    await compare(triplesOf('a p v', 'v q b'), 'x:a', 'x:b', { k: 1, steps: ['out', 'in'] }),
  );
  const arrows = scene.edges.filter(({ id }) => id.startsWith('twig'));
  expect(arrows).toMatchObject([
    { side: 'a', arrowAtStart: false, arrowAtEnd: true },
    { side: 'b', arrowAtStart: true, arrowAtEnd: false },
  ]);
});

test('a blank node that is passed through becomes one edge with both properties', async () => {
  const triples = triplesOf('a cast _:c', '_:c actor v', 'b actor v');
  const scene = sceneOf(await compare(triples, 'x:a', 'x:b', { k: 1, blanks: 'pass' }));
  expect([texts(scene, 'tag', 'a'), texts(scene, 'tag', 'b')]).toEqual([['cast › actor'], ['actor']]);
  expect(scene.edges.filter(({ dashed }) => dashed)).toEqual([]);
});

test('an edge through a folded node is dashed', async () => {
  const comparison = await compare(triplesOf('a p m', 'm q v', 'b q v'), 'x:a', 'x:b');
  const dashed = (onlyShared: boolean) =>
    sceneOf(comparison, { onlyShared }).edges.flatMap((edge) => (edge.dashed ? edge.side : []));
  expect([dashed(false), dashed(true)]).toEqual([[], ['a', 'a']]);
});

test('the pairs on one node are drawn as one node, but a shared pair stays apart from an own one', async () => {
  const triples = triplesOf('a p v', 'a q v', 'a r v', 'b p v', 'b q v');
  const scene = sceneOf(await compare(triples, 'x:a', 'x:b', { match: 'pairs' }));
  expect(texts(scene, 'tag', 'a')).toEqual(['r', 'p, q']);
  expect(['a', 'shared', 'b'].map((side) => texts(scene, 'feature', side).length)).toEqual([1, 1, 0]);
});

test('each of the two is marked where it is a feature of the other', async () => {
  const scene = sceneOf(await compare(triplesOf('a p b', 'b p a'), 'x:a', 'x:b'));
  expect(texts(scene, 'feature', 'a')).toEqual([expect.stringMatching(/^B: /)]);
  expect(texts(scene, 'feature', 'b')).toEqual([expect.stringMatching(/^A: /)]);
  expect(texts(scene, 'caption', 'shared')).toEqual(['Nothing in common']);
});

test('a second shortest path lights up too', async () => {
  const scene = sceneOf(await compare(triplesOf('a p m', 'a p n', 'm q v', 'n q v'), 'x:a', 'x:b'));
  const [m, n, v] = scene.nodes.filter(({ role }) => role === 'feature').map(({ id }) => id);
  expect(scene.trails.get(v)).toEqual(expect.arrayContaining([m, n]));
  expect(scene.detours.get(v)).toHaveLength(1);
});

test('less room folds more, and a fold opens or yields one feature on demand', async () => {
  const comparison = await compare(triplesOf(...star(100, 'a', 'b')), 'x:a', 'x:b');
  const drawn = (options: Parameters<typeof sceneOf>[1]) =>
    texts(sceneOf(comparison, options), 'feature', 'shared');
  const first = drawn({});
  expect(drawn({ room: { width: 750, height: 300 } }).length).toBeLessThan(first.length);
  expect(drawn({ extra: { shared: 25, a: 0, b: 0 } })).toHaveLength(first.length + 25);
  const last = comparison.features.shared.rows.at(-1)!;
  expect(drawn({ feature: last.id })).toEqual([...first, last.node.label]);
});

test('a phone shows the shared column, and widens once an own side is opened', async () => {
  const comparison = await compare(triplesOf('a p v', 'b p v', 'a p w'), 'x:a', 'x:b');
  const room = { width: 360, height: 430 };
  const closed = sceneOf(comparison, { room });
  expect(named(closed, '+ 1 more of A').role).toBe('fold');
  const opened = sceneOf(comparison, { room, extra: { shared: 0, a: 25, b: 0 } });
  expect(texts(opened, 'feature', 'a')).toHaveLength(1);
  expect(opened.width).toBeGreaterThan(closed.width);
});
