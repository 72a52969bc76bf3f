import { expect, test } from 'vitest';
import { PRESETS } from '../../../measure/settings.ts';
import { lightingOf } from '../lighting.ts';
import type { Scene } from './scene.ts';
import { compare, sceneOf, triplesOf } from './testing/scenes.ts';

const names = (scene: Scene, side: string, role = 'feature') =>
  scene.nodes.filter((node) => node.role === role && node.side === side).map(({ texts }) => texts[0].whole);
const at = (scene: Scene, name: string) => scene.nodes.find(({ term }) => term === `x:${name}`)!;
const captions = (scene: Scene, name: string) =>
  at(scene, name)
    .texts.slice(1)
    .map(({ whole }) => whole);
const into = (scene: Scene, name: string) =>
  scene.edges.filter(({ target }) => target === at(scene, name).id);
const star = (count: number, prefix: string, ...roots: string[]) =>
  roots.flatMap((root) => Array.from({ length: count }, (_, place) => `${root} p ${prefix}${place}`));
const walk = (lines: string[], settings = {}) => compare(triplesOf(...lines), 'x:a', 'x:b', settings);

test('a node on the way lies between its root and the middle, and one that leads nowhere outside', async () => {
  const scene = sceneOf(await walk(['a p m', 'm q v', 'b p n', 'n q v', 'a p own', 'b p other']));
  const across = ['own', 'a', 'm', 'v', 'n', 'b', 'other'].map((name) => at(scene, name).x);
  expect(across).toEqual(across.toSorted((one, other) => one - other));
  expect(into(scene, 'v').map(({ source }) => source)).toEqual([at(scene, 'm').id, at(scene, 'n').id]);
  expect(at(scene, 'a').y).toBe(at(scene, 'b').y);
  expect(Math.abs(at(scene, 'a').y - scene.height / 2)).toBeLessThan(12);
});

test('what lies behind a shared node hangs under it by one edge, and shape tells what it is', async () => {
  const lines = ['a p near', 'b p near', 'near type Far', 'a q "text"'];
  const scene = sceneOf(await walk(lines, { roles: { type: ['x:type'] } }));
  expect(into(scene, 'Far')).toMatchObject([{ source: at(scene, 'near').id, side: 'shared' }]);
  expect(at(scene, 'Far').under).toBe(at(scene, 'near').id);
  const shapes = scene.nodes.filter(({ role }) => role === 'feature').map(({ symbol }) => symbol!.shape);
  expect(shapes).toEqual(['literal', 'entity', 'class']);
});

test('a caption names the property twice only where the two differ, beside the distances', async () => {
  const scene = sceneOf(await walk(['a p v', 'b p v', 'a p m', 'm q w', 'b r w']));
  expect(['v', 'w', 'm'].map((name) => captions(scene, name))).toEqual([
    ['p', '1 | 1'],
    ['q ↔ r', '2 | 1'],
    ['1 · p'],
  ]);
});

test('an edge is as wide as all that it leads to', async () => {
  const scene = sceneOf(await walk(['a p m', 'm q v', 'm q w', 'b p n', 'n q v', 'n q w', 'a p own']));
  const [stem, twig, own] = ['m', 'v', 'own'].map((name) => into(scene, name)[0].width);
  expect(stem).toBeGreaterThan(twig);
  expect(twig).toBeGreaterThan(own);
});

test('an arrow points the way of its triple', async () => {
  const scene = sceneOf(await walk(['a p v', 'v q b'], { k: 1, steps: ['out', 'in'] }));
  expect(scene.edges).toMatchObject([
    { side: 'a', arrowAtStart: false, arrowAtEnd: true },
    { side: 'b', arrowAtStart: true, arrowAtEnd: false },
  ]);
});

test('a blank node that is passed through becomes one edge with both properties', async () => {
  const scene = sceneOf(await walk(['a cast _:c', '_:c actor v', 'b actor v'], { k: 1, blanks: 'pass' }));
  expect(captions(scene, 'v')).toEqual(['cast › actor ↔ actor']);
  expect(scene.edges.map(({ line }) => line)).toEqual(['solid', 'solid']);
});

test('an edge through a node that is not drawn is dashed', async () => {
  const comparison = await walk(['a p m', 'm q v', 'b q v']);
  const dashed = (onlyShared: boolean) =>
    sceneOf(comparison, { onlyShared }).edges.flatMap((edge) => (edge.line === 'dashed' ? edge.side : []));
  expect([dashed(false), dashed(true)]).toEqual([[], ['a']]);
});

test('the pairs on one node are drawn as one node, but a shared pair stays apart from an own one', async () => {
  const scene = sceneOf(await walk(['a p v', 'a q v', 'a r v', 'b p v', 'b q v'], { match: 'pairs', k: 1 }));
  const drawn = scene.nodes.filter(({ role }) => role === 'feature');
  expect(drawn.map(({ side, texts }) => [side, texts[1].whole])).toEqual([
    ['a', 'r'],
    ['shared', 'p, q'],
  ]);
});

test('each of the two is marked where it is a feature of the other', async () => {
  const scene = sceneOf(await walk(['a p b', 'b p a']));
  expect(names(scene, 'a')).toEqual([expect.stringMatching(/^B: /)]);
  expect(names(scene, 'b')).toEqual([expect.stringMatching(/^A: /)]);
  expect(names(scene, 'shared', 'note')).toEqual(['Nothing in common']);
});

test('a second shortest path lights up too', async () => {
  const comparison = await walk(['a p m', 'a p n', 'm q v', 'n q v']);
  const scene = sceneOf(comparison);
  const [m, n, v] = ['m', 'n', 'v'].map((name) => at(scene, name).id);
  const { trail, detours } = lightingOf(comparison, scene, v);
  expect([...trail]).toEqual(expect.arrayContaining([m, n]));
  expect(detours).toMatchObject([{ source: n, target: v }]);
});

test('shared nodes get the room first', async () => {
  const scene = sceneOf(
    await walk([...star(14, 'v', 'a', 'b'), ...star(50, 'w', 'a'), ...star(50, 'u', 'b')]),
  );
  expect(names(scene, 'shared')).toHaveLength(14);
  expect(names(scene, 'a').length).toBeLessThanOrEqual(14);
});

test('less room folds more, and a fold opens or yields one feature on demand', async () => {
  const comparison = await walk(star(100, 'v', 'a', 'b'));
  const drawn = (options: Parameters<typeof sceneOf>[1]) => names(sceneOf(comparison, options), 'shared');
  const first = drawn({});
  expect(drawn({ room: { width: 750, height: 300 } }).length).toBeLessThan(first.length);
  expect(drawn({ extra: { shared: 25, a: 0, b: 0 } })).toHaveLength(first.length + 25);
  const last = comparison.features.shared.rows.at(-1)!;
  expect(drawn({ feature: last.id })).toEqual([...first, last.node.label]);
});

test('the words of one pair of texts are one node, which opens', async () => {
  const texts = {
    a: 'walnut cabinet with brass hinges',
    b: 'brass hinges on a small walnut desk',
    c: 'plain chair of pine wood',
  };
  const triples = Object.entries(texts).map(([name, text]) => [`x:${name}`, 'x:description', `"${text}"`]);
  const comparison = await compare(triples, 'x:a', 'x:b', PRESETS.auto);
  const closed = sceneOf(comparison);
  const group = closed.nodes.find(({ id }) => closed.subjects.get(id)?.kind === 'words')!;
  expect(group.texts[1].whole).toBe('3 words in description');
  expect(names(closed, 'shared').filter((name) => name.includes('“'))).toHaveLength(1);
  const opened = sceneOf(comparison, { expanded: new Map([[group.id, []]]) });
  const words = opened.nodes.filter(({ under }) => under === group.id).map((node) => node.texts[0].whole);
  expect(words.toSorted()).toEqual(['“brass”', '“hinges”', '“walnut”']);
});

test('an expanded node shows its links as context, but not those that are drawn already', async () => {
  const comparison = await walk(['a p v', 'b p v'], { k: 1 });
  const ref = (name: string) => ({ term: `x:${name}`, label: name, shape: 'entity' });
  const hops = ['a', 'c'].map((name) => ({ property: ref('p'), direction: 'in', node: ref(name) }));
  const scene = sceneOf(comparison, { expanded: new Map([['x:v', hops]]) });
  expect(names(scene, 'shared', 'context')).toEqual(['c']);
  expect(into(scene, 'c')).toMatchObject([{ source: at(scene, 'v').id, line: 'dotted', arrowAtStart: true }]);
  expect(names(scene, 'shared', 'note')).toEqual(['1 in common']);
});
