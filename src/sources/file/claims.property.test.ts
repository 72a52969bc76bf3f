import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { PRESET_KEYS, PRESETS } from '../../measure/settings.ts';
import { sceneOf } from '../../ui/picture/layout/testing/scenes.ts';
import { tidy } from '../../ui/picture/layout/text.ts';
import { listAsCsv, listAsJson } from '../../ui/similar/export-list.ts';
import { createFileSource } from './file-source.ts';
import {
  confusingTriples,
  ENTITIES,
  iriOf,
  isTrueEquation,
  namedIn,
  NS,
  sidesOf,
  Triples,
} from './testing/claims.ts';
import { checkTable } from './testing/table-claims.ts';

const call = { signal: new AbortController().signal };
const ALL = { shared: 999, a: 999, b: 999 };
const NAMES = ['label', 'givenName', 'surname'];
const entities = (most) => fc.subarray(ENTITIES.slice(1), { maxLength: most });
const choices = fc.record({
  ignored: fc.subarray(['surname', 'maker', 'town', 'label'], { maxLength: 2 }),
  ignoreValue: fc.subarray([`${NS}C1`, '"5 kg"', '"A+"'], { maxLength: 1 }),
  ignoreWord: fc.subarray(['Fox'], { maxLength: 1 }),
  more: fc.oneof(fc.constant([]), entities(2)),
  less: entities(1),
});

/** Whether what a reason says of one side holds for the entity. */
function holdsFor(triples, entity, via, shown, node) {
  const names = namedIn(via);
  const isWord = /^(words?|spelling)\b/.test(via);
  const fits = (end) =>
    node.shape === 'literal' ? triples.shows(shown, end, entity, isWord) : end === node.term;
  // A reason that names one property and no path means the entity's own value.
  const own = via === 'name' ? NAMES : /^\w+( of)?$/.test(via) ? names : [];
  // A blank node's name is its value.
  const valueOf = (end) =>
    end.startsWith('_:') ? NAMES.flatMap((name) => triples.valuesOf(end, name)) : [end];
  if (own.length > 0 && node.shape === 'literal')
    return own.some((name) => triples.valuesOf(entity, name).flatMap(valueOf).some(fits));
  return triples.reach(entity).some(({ end, by }) => fits(end) && names.every((name) => by.includes(name)));
}

function checkReason(triples, { via, node }, sides) {
  if (node.label === 'a few letters') return;
  if (via === 'directly linked:') {
    const ends = (entity) => triples.reach(entity).map(({ end }) => end);
    return expect(sides[0].some((entity) => ends(entity).includes(sides[1][0]))).toBe(true);
  }
  if (via === 'both') {
    const count = Number(/(\d+) or more/.exec(node.label)[1]);
    const [name] = namedIn(node.label.replace(/^made /, 'maker '));
    const ends = (entity) =>
      new Set(triples.reach(entity).flatMap(({ end, by }) => (by.includes(name) ? [end] : [])));
    return expect(sides.every((side) => side.some((entity) => ends(entity).size >= count))).toBe(true);
  }
  expect(isTrueEquation(node.label), node.label).toBe(true);
  for (const each of via.split(' and ')) {
    const prefix = /^(words|spelling) in /.exec(each)?.[0] ?? '';
    const [first, second = first] = each.slice(prefix.length).split(' ↔ ');
    [first, second].forEach((path, side) => {
      const isTrue = sides[side].some((entity) =>
        holdsFor(triples, entity, prefix + path, sidesOf(node.label)[side], node),
      );
      expect(isTrue, `“${via} ${node.label}” of ${sides[side]}`).toBe(true);
    });
  }
}

/** Follows a row's path triple by triple, and checks that the row's label is what lies at its end. */
function checkRow(triples, { node, via }, root, side, path, examples) {
  let [at, owner] = [root, root];
  for (const hop of path) {
    if (hop.property.term === 'urn:akin:example') expect(examples).toContain((at = owner = hop.node.term));
    if (hop.property.derived) continue;
    const [subject, object] = hop.direction === 'out' ? [at, hop.node.term] : [hop.node.term, at];
    expect(triples.has(subject, hop.property.term, object), `${subject} ${hop.property.term} ${object}`).toBe(
      true,
    );
    at = hop.node.term;
  }
  if (node.shape !== 'literal') expect(at).toBe(node.term);
  else if (via !== 'both' && node.label !== 'a few letters') {
    const shown = sidesOf(node.label)[side];
    expect(triples.shows(shown, at, owner, /^(word|spelling) /.test(via)), `“${node.label}” for ${at}`).toBe(
      true,
    );
  }
}

/** The picture draws the rows that were checked, and nodes of their paths, each on its own side. Counts its nodes. */
function checkPicture(comparison, rows) {
  const { nodes, edges, subjects } = sceneOf(comparison);
  const drawn = nodes.filter(({ role }) => role === 'feature');
  const reached = (root) => rows.flatMap((row) => row[root]?.path.map((hop) => hop.node.term) ?? []);
  for (const { id, side, texts } of drawn) {
    const { kind, feature, node } = subjects.get(id);
    expect(texts[0].whole).toContain(tidy(node.label));
    if (kind === 'feature')
      expect(comparison.features[side].rows.find((row) => row.id === feature).node).toEqual(node);
    else
      for (const root of side === 'shared' ? ['a', 'b'] : [side]) expect(reached(root)).toContain(node.term);
    const shared = rows.filter((row) => row.a && row.b).map((row) => row.node.label);
    if (kind === 'words') for (const word of node.label.match(/“.*?”/g) ?? []) expect(shared).toContain(word);
  }
  // A solid edge between two things is a stretch of a checked path, and its arrow runs as that does.
  for (const { source, target, line, side, arrowAtStart, arrowAtEnd } of edges) {
    const [from, to] = [source, target].map((id) => subjects.get(id).node);
    if (line !== 'solid' || to.shape === 'literal') continue;
    const root = side === 'shared' ? 'a' : side;
    const last = rows.flatMap((row) =>
      (row[root]?.path ?? []).filter(
        ({ node }, at, path) =>
          node.term === to.term &&
          [comparison[root], ...path.slice(0, at).map((hop) => hop.node)].some(
            ({ term }) => term === from.term,
          ),
      ),
    );
    const directions = [arrowAtEnd && 'out', arrowAtStart && 'in'];
    expect(
      last.some(({ direction }) => directions.includes(direction)),
      `${from.term} ${to.term}`,
    ).toBe(true);
  }
  return drawn.length;
}

test.each(PRESET_KEYS)(
  'under %s, each reason, row, verdict, drawn node and export is true of the triples',
  async (preset) => {
    const seen = { reasons: 0, rows: 0, drawn: 0, exported: 0, differing: 0 };
    const inTables = {};
    const check = async (stated, { ignored, ignoreValue, ignoreWord, more, less }) => {
      const isAuto = preset === 'auto';
      const settings = {
        ...PRESETS[preset],
        ignore: ignored.map(iriOf),
        ...(isAuto && { ignoreValue, ignoreWord }),
      };
      const steering = isAuto ? { more, less } : {};
      const ask = { settings, languages: ['en'], ...steering };
      const triples = new Triples(stated, ignored);
      const source = createFileSource(buildGraph(stated, ENTITIES));
      const [a] = ENTITIES;
      const examples = [a, ...(steering.more ?? [])];
      const list = await source.similar({ entity: a, limit: 4, filters: [], effort: 1, ...ask }, call);
      const context = { dataset: 'test', settings, filters: [], steering };
      const json = JSON.parse(await listAsJson(list, context).text());
      const csv = Papa.parse(await listAsCsv(list, context).text(), {
        header: true,
        delimiter: ',',
        newline: '\r\n',
      }).data;

      for (const [place, { entity, reasons }] of list.rows.entries()) {
        const b = entity.term;
        for (const reason of reasons) checkReason(triples, reason, [examples, [b]]);
        const said = reasons.map(({ via, node }) => `${via} ${node.label}`.trim());
        expect(json.rows[place].reasons.map(({ via, label }) => `${via} ${label}`.trim())).toEqual(said);
        expect(csv[place].reasons.replace(/^'/, '')).toBe(said.join('; '));

        const comparison = await source.compare(
          { a, b, rows: ALL, table: { rows: 999, values: 999 }, ...ask },
          call,
        );
        if (isAuto) checkTable(triples, comparison, examples, inTables);
        else expect(comparison.table).toBeUndefined();
        const rows = Object.values(comparison.features)
          .flatMap((side) => side.rows)
          .flatMap((row) => [row, ...(row.behind?.rows ?? [])]);
        for (const row of rows) {
          if (row.a) checkRow(triples, row, a, 0, row.a.path, examples);
          if (row.b) checkRow(triples, row, b, 1, row.b.path, []);
          expect(isTrueEquation(row.node.label), row.node.label).toBe(true);
          expect(settings.ignoreValue).not.toContain(row.node.term);
          if (settings.ignoreWord.length > 0) expect(row.node.label).not.toMatch(/^“fox”$/i);
        }
        for (const row of comparison.features.shared.rows) expect(row.a && row.b).toBeTruthy();
        for (const { subject, property, object } of comparison.links)
          expect(triples.has(subject, property.term, object)).toBe(true);
        seen.drawn += checkPicture(comparison, rows);
        const lines = (await source.subgraphs({ a, b, ...ask }, call))
          .split('\n')
          .filter((line) => /^[<_]/.test(line));
        for (const line of lines) {
          const terms = /^(\S+) (\S+) (.*) \.$/
            .exec(line)
            .slice(1)
            .map((term) => term.replace(/^<(.*)>$/, '$1'));
          expect(triples.has(...terms), line).toBe(true);
        }
        seen.reasons += reasons.length;
        seen.rows += rows.length;
        seen.exported += lines.length;
        seen.differing += rows.filter(({ node }) => / [=≈↔] /.test(node.label)).length;
      }
    };
    await fc.assert(fc.asyncProperty(confusingTriples, choices, check), {
      seed: 19,
      numRuns: preset === 'auto' ? 200 : 45,
      endOnFailure: true,
    });
    for (const count of [seen.reasons, seen.rows, seen.drawn, seen.exported])
      expect(count).toBeGreaterThan(200);
    if (preset !== 'auto') return;
    expect(seen.differing).toBeGreaterThan(200);
    for (const verdict of ['same', 'close', 'overlap', 'different', 'only a', 'only b'])
      expect(inTables[verdict], verdict).toBeGreaterThan(30);
    expect(inTables['links passed']).toBeLessThan(inTables['links shown'] / 10);
  },
);
