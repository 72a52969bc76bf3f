import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { richTriples } from '../../../measure/profile/testing/graphs.ts';
import { PRESETS } from '../../../measure/settings.ts';
import { randomSettings, randomTriples } from '../../../measure/testing/random.ts';
import type { Comparison } from '../../../answers/answers.ts';
import { lightingOf } from '../lighting.ts';
import { touches } from './curves.ts';
import { ACROSS } from './layout.ts';
import { boxesOf, ROOTS, SIDES, type Box, type Scene } from './scene.ts';
import { compare, sceneOf } from './testing/scenes.ts';

const label = fc.oneof(
  fc.lorem({ maxCount: 2 }),
  fc.lorem({ maxCount: 30 }),
  fc.string({ unit: 'grapheme', maxLength: 60, size: 'max' }),
);
const pages = fc.constantFrom(0, 0, 0, 25);
const cases = fc.record({
  graph: fc.oneof(
    fc.tuple(fc.oneof(randomTriples(8, 40), randomTriples(50, 300)), randomSettings),
    fc.tuple(richTriples(8, 120), fc.constant(PRESETS.auto)),
  ),
  b: fc.constantFrom('x:n0', 'x:n1', 'x:n1', 'x:n2', 'x:n3'),
  rows: fc.constantFrom(4, 60, 60),
  labels: fc.array(label, { minLength: 1 }),
  opened: fc.subarray([0, 1, 2, 3, 5, 8, 13], { maxLength: 2 }),
  options: fc.record({
    room: fc.record({
      width: fc.integer({ min: 300, max: 1600 }),
      height: fc.integer({ min: 300, max: 1000 }),
    }),
    onlyShared: fc.constantFrom(false, false, false, true),
    extra: fc.record({ shared: pages, a: pages, b: pages }),
    wholeAt: fc.constantFrom(undefined, undefined, undefined, 1600),
  }),
});

/** The labels of derived links say what those are, and stay. */
function relabel(comparison: Comparison, labels: string[]): Comparison {
  const hash = (text: string) => [...text].reduce((sum, letter) => sum * 3 + letter.charCodeAt(0), 0);
  return JSON.parse(JSON.stringify(comparison), function (key, value) {
    return key === 'label' && !this.derived ? labels[hash(value) % labels.length] : value;
  });
}

const laid = [];
beforeAll(async () => {
  for (const { graph, b, rows, labels, opened, options: plain } of fc.sample(cases, {
    seed: 7,
    numRuns: 250,
  })) {
    const comparison = relabel(await compare(graph[0], 'x:n0', b, { ...graph[1], keep: [] }, rows), labels);
    const subjects = [...sceneOf(comparison, plain).subjects.values()].filter(({ kind }) => kind !== 'fold');
    const hops = labels.map((text, at) => ({
      property: { term: 'x:more', label: text, shape: 'entity' },
      direction: 'out',
      node: { term: `x:more${at}`, label: text, shape: 'entity' },
    }));
    const expanded = new Map(
      subjects
        .filter(({ kind }, at) => kind === 'words' || opened.includes(at))
        .map(({ kind, id, node }) => (kind === 'words' ? [id, []] : [node.term, hops])),
    );
    const options = { ...plain, expanded };
    laid.push([sceneOf(comparison, options), comparison, options]);
  }
}, 120_000);

/** No scene may have a fault. A failure names the cases, by their place in the seeded sample. */
const never = (faultsOf: (scene: Scene, comparison: Comparison, options) => unknown[]) => () =>
  expect(
    laid.flatMap((each, at) =>
      faultsOf(...each)
        .slice(0, 1)
        .map((fault) => `${at}: ${fault}`),
    ),
  ).toEqual([]);

const overlap = (one: Box, other: Box) =>
  Math.abs(one.x - other.x) < (one.width + other.width) / 2 - 0.01 &&
  Math.abs(one.y - other.y) < (one.height + other.height) / 2 - 0.01;
const features = ({ nodes }: Scene) => nodes.filter(({ role }) => role === 'feature');

test('the sample has each thing that the picture can draw', () => {
  const signs = {
    hung: ({ nodes }) => nodes.some(({ under, side }) => under && side === 'shared'),
    between: ({ edges }) =>
      edges.some(({ source, target }) => /^a ./.test(source) && target.startsWith('shared')),
    words: ({ subjects }) => [...subjects.values()].some(({ kind }) => kind === 'words'),
    context: ({ nodes }) => nodes.some(({ role }) => role === 'context'),
    dashed: ({ edges }) => edges.some(({ line }) => line === 'dashed'),
    narrow: ({ width }) => width < ACROSS,
  };
  for (const [name, sign] of Object.entries(signs))
    expect(laid.filter(([scene]) => sign(scene)).length, name).toBeGreaterThan(10);
});

test(
  'no label overlaps another label or symbol, leaves the scene, or is below 11 px',
  never(({ nodes, width, height }) => {
    const boxes = nodes.flatMap((node) => boxesOf(node).map((box) => ({ id: node.id, box })));
    const isInside = ({ x, y, ...size }: Box) =>
      Math.abs(x - width / 2) <= (width - size.width) / 2 &&
      Math.abs(y - height / 2) <= (height - size.height) / 2;
    return [
      ...boxes.flatMap((one, at) =>
        boxes
          .slice(at + 1)
          .flatMap((other) => (overlap(one.box, other.box) ? `${one.id} on ${other.id}` : [])),
      ),
      ...boxes.flatMap(({ id, box }) => (isInside(box) ? [] : `${id} is outside`)),
      ...nodes.flatMap(({ id, texts }) => (texts.some(({ font }) => font.size < 11) ? `${id} is small` : [])),
    ];
  }),
);

test(
  'no edge runs through a label, or through a node or a card that is not its own',
  never(({ nodes, edges }) => {
    const headOf = (id) => {
      const { under } = nodes.find((node) => node.id === id);
      return under ? headOf(under) : id;
    };
    return edges.flatMap(({ id, source, target, points }) => {
      if (!points.every(({ x, y }) => Number.isFinite(x + y))) return `${id} has no place`;
      const heads = [source, target].map(headOf);
      return nodes.flatMap((node) => {
        const { x, y, plate, role } = node;
        const boxes = boxesOf(node).slice([source, target].includes(node.id) ? 1 : 0);
        if (plate && role !== 'region' && !heads.includes(node.id))
          boxes.push({ ...plate, x: x + plate.x, y: y + plate.y });
        return touches(points, boxes, -0.5) ? `${id} crosses ${node.id}` : [];
      });
    });
  }),
  60_000,
);

test(
  'the same input gives the same picture',
  never((scene, comparison, options) => {
    const written = (each) => JSON.stringify(each, (_, value) => (value instanceof Map ? [...value] : value));
    return written(sceneOf(structuredClone(comparison), options)) === written(scene) ? [] : ['differs'];
  }),
  60_000,
);

test(
  'each node has a drawn path, which lights up with it, from each root that reaches it and from no other',
  never((scene, comparison) =>
    features(scene).flatMap(({ id, side }) => {
      const { trail } = lightingOf(comparison, scene, id);
      const lit = scene.edges.filter((edge) => trail.has(edge.id));
      return ROOTS.flatMap((root) => {
        const reached = new Set<string>([root]);
        for (const from of reached)
          for (const edge of lit)
            if ([root, 'shared'].includes(edge.side) && edge.source === from) reached.add(edge.target);
        return reached.has(id) === (side === 'shared' || side === root) ? [] : `${id} from ${root}`;
      });
    }),
  ),
);

test(
  'until it is opened, the scene fits its room, unless one shared node is too much for that',
  never((_, comparison, { room, onlyShared }) => {
    const scene = sceneOf(comparison, { room, onlyShared });
    const least = sceneOf(comparison, { room: { ...room, height: 0 }, onlyShared });
    return scene.width <= room.width && scene.height <= Math.max(room.height, least.height)
      ? []
      : ['too large'];
  }),
  60_000,
);

test(
  'every feature is drawn or counted in its fold',
  never((scene, comparison, { onlyShared }) =>
    (onlyShared ? (['shared'] as const) : SIDES).flatMap((side) => {
      const { rows, rest } = comparison.features[side];
      const homes = rows.map((row) => scene.nodes.find(({ id }) => id === scene.homes.get(row.id))!);
      const folded = rest.count + homes.filter(({ role }) => role === 'fold').length;
      const fold = scene.nodes.find((node) => node.role === 'fold' && node.side === side);
      return Number(fold?.texts[0].whole.replace(/\D/g, '') ?? 0) === folded ? [] : side;
    }),
  ),
);

test(
  'a shared node lies in both regions, and any other in its own alone',
  never((scene) =>
    features(scene).flatMap((node) =>
      ROOTS.flatMap((root) => {
        const { plate } = scene.nodes.find(({ id }) => id === `region-${root}`)!;
        const isInside = overlap(plate!, boxesOf(node)[0]);
        return isInside === [root, 'shared'].includes(node.side) ? [] : `${node.id} and ${root}`;
      }),
    ),
  ),
);
