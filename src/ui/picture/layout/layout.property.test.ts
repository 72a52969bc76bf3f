import fc from 'fast-check';
import { expect, test } from 'vitest';
import { richTriples } from '../../../measure/profile/testing/graphs.ts';
import { PRESETS } from '../../../measure/settings.ts';
import { randomSettings, randomTriples } from '../../../measure/testing/random.ts';
import type { Comparison } from '../../../answers/answers.ts';
import type { LayoutOptions } from './layout.ts';
import { labelBox, ROOTS, SIDES, type Box, type Scene } from './scene.ts';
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
  b: fc.constantFrom('x:n0', 'x:n1', 'x:n2', 'x:n3'),
  rows: fc.constantFrom(4, 60, 60),
  labels: fc.array(label, { minLength: 1 }),
  options: fc.record({
    room: fc.record({
      width: fc.integer({ min: 300, max: 1600 }),
      height: fc.integer({ min: 280, max: 1000 }),
    }),
    onlyShared: fc.constantFrom(false, false, true),
    extra: fc.record({ shared: pages, a: pages, b: pages }),
  }),
});

function relabel(comparison: Comparison, labels: string[]): Comparison {
  const hash = (text: string) => [...text].reduce((sum, letter) => sum * 3 + letter.charCodeAt(0), 0);
  return JSON.parse(JSON.stringify(comparison), (key, value) =>
    key === 'label' ? labels[hash(value) % labels.length] : value,
  );
}

type Check = (scene: Scene, comparison: Comparison, options: Omit<LayoutOptions, 'ruler'>) => void;

const always = (check: Check) => () =>
  fc.assert(
    fc.asyncProperty(cases, async ({ graph: [triples, settings], b, rows, labels, options }) => {
      const answer = await compare(triples, 'x:n0', b, { ...settings, keep: [] }, rows);
      const comparison = relabel(answer, labels);
      check(sceneOf(comparison, options), comparison, options);
    }),
    { seed: 7, numRuns: 250, endOnFailure: true },
  );

const overlap = (one: Box, other: Box) =>
  Math.abs(one.x - other.x) < (one.width + other.width) / 2 - 0.01 &&
  Math.abs(one.y - other.y) < (one.height + other.height) / 2 - 0.01;

test(
  'no label overlaps another label or symbol, leaves the scene, or is below 11 px',
  always((scene) => {
    const boxes = scene.nodes.flatMap((node) => {
      const symbol =
        node.role === 'feature' || node.role === 'root' ? [{ id: node.id, box: node as Box }] : [];
      return node.label && node.role !== 'letter'
        ? [...symbol, { id: node.id, box: labelBox(node)! }]
        : symbol;
    });
    const clashes = boxes.flatMap((one, at) =>
      boxes.slice(at + 1).flatMap((other) => (overlap(one.box, other.box) ? `${one.id} ${other.id}` : [])),
    );
    expect(clashes).toEqual([]);
    const inside = ({ x, y, width, height }: Box) =>
      x >= width / 2 && x + width / 2 <= scene.width && y >= height / 2 && y + height / 2 <= scene.height;
    expect(boxes.filter(({ box }) => !inside(box))).toEqual([]);
    expect(scene.nodes.filter((node) => node.label && node.label.font.size < 11)).toEqual([]);
  }),
);

test(
  'until it is opened, the scene fits its room and has at most 60 features',
  always((_, comparison, { room, onlyShared }) => {
    const scene = sceneOf(comparison, { room, onlyShared });
    expect(scene.width).toBeLessThanOrEqual(room.width);
    expect(scene.height).toBeLessThanOrEqual(room.height);
    expect(scene.nodes.filter(({ role }) => role === 'feature').length).toBeLessThanOrEqual(60);
  }),
);

test(
  'every feature is drawn or counted in its fold',
  always((scene, { features }, { onlyShared }) => {
    for (const side of onlyShared ? (['shared'] as const) : SIDES) {
      const { rows, rest } = features[side];
      const homes = rows.map((row) => scene.nodes.find(({ id }) => id === scene.homes.get(row.id))!);
      expect(homes.filter((home) => home.side !== side)).toEqual([]);
      const folded = rest.count + homes.filter(({ role }) => role === 'fold').length;
      const fold = scene.nodes.find((node) => node.role === 'fold' && node.side === side);
      expect(Number(fold?.label!.lines[0].replace(/\D/g, '') ?? 0)).toBe(folded);
    }
  }),
);

test(
  'A lies left, B right and the shared between, each column of a walk ordered by distance',
  always((scene, { measure, features }) => {
    const drawn = (side: string) =>
      scene.nodes.filter((node) => node.role === 'feature' && node.side === side);
    const places = ['a', 'shared', 'b'].flatMap((side) => drawn(side).map(({ x }) => x));
    expect(places).toEqual(places.toSorted((one, other) => one - other));
    for (const side of measure === 'walk' ? SIDES : []) {
      const distances = drawn(side)
        .sort((one, other) => one.y - other.y)
        .map(({ id }) => features[side].rows.find((row) => scene.homes.get(row.id) === id)!)
        .map(({ a, b }) => Math.max(a?.distance ?? 0, b?.distance ?? 0));
      expect(distances).toEqual(distances.toSorted());
    }
  }),
);

test(
  'a lit feature is joined by lit edges to each root that reaches it, and to no other',
  always((scene) => {
    for (const { id, side } of scene.nodes.filter(({ role }) => role === 'feature')) {
      const lit = scene.edges.filter((edge) => scene.trails.get(id)!.includes(edge.id));
      for (const root of ROOTS) {
        const reached = new Set<string>([root]);
        for (const from of reached)
          for (const edge of lit) if (edge.side === root && edge.source === from) reached.add(edge.target);
        expect(reached.has(id)).toBe(side === 'shared' || side === root);
      }
    }
  }),
);

test(
  'edges run across or down, and through no label',
  always((scene) => {
    const labels = scene.nodes.filter((node) => node.label);
    const faults = [...scene.edges, ...[...scene.detours.values()].flat()].flatMap(({ id, points }) =>
      points.slice(1).flatMap((to, at) => {
        const from = points[at];
        const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
        const run = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, width, height };
        if (width > 0 === height > 0) return `${id} is slanted or has no length`;
        return labels
          .filter((node) => overlap(run, labelBox(node)!))
          .map((node) => `${id} crosses ${node.id}`);
      }),
    );
    expect(faults).toEqual([]);
  }),
);
