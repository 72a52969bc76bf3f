import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildGraph, GraphBuilder } from './builder.ts';
import { fingerprint } from './fingerprint.ts';
import { Graph } from './graph.ts';
import { follow } from './links.ts';
import { isBlank, isLiteral, literalTerm, parseLiteral } from './term.ts';

const text = fc.string({
  unit: fc.constantFrom('a', 'b', '"', '\0', 'é', '\uFEFF', '\uFF5E', '😀'),
  maxLength: 6,
});
const iri = text.map((name) => `x:${name}`);
const node = fc.oneof(
  iri,
  text.map((name) => `_:${name}`),
);
const triples = fc.array(
  fc.tuple(
    node,
    iri,
    fc.oneof(
      node,
      text.map((value) => `"${value}"`),
    ),
  ),
  { maxLength: 300, size: 'max' },
);
const asSet = (list) => new Set([...list].map((triple) => JSON.stringify(triple)));

test('a graph holds its distinct triples both ways, with ids in code point order', () => {
  const property = fc.property(triples, (given) => {
    const graph = buildGraph([...given, ...given]);
    expect(graph.tripleCount).toBe(asSet(given).size);
    expect(asSet(graph.triples())).toEqual(asSet(given));
    const terms = [...new Set(given.flat())].sort((x, y) => Buffer.compare(Buffer.from(x), Buffer.from(y)));
    expect(terms.map((term) => graph.find(term))).toEqual([...terms.keys()]);
    expect(terms.map((_, id) => [graph.isLiteral(id), graph.isBlank(id)])).toEqual(
      terms.map((term) => [isLiteral(term), isBlank(term)]),
    );
    for (const [s, p, o] of given)
      expect(follow(graph.in, graph.find(o), graph.find(p))).toContain(graph.find(s));
  });
  fc.assert(property, { seed: 3, numRuns: 50 });
});

test('the fingerprint follows the triples, not their order or how they were added', () => {
  const property = fc.property(triples, (given) => {
    const builder = new GraphBuilder();
    builder.addGraph(buildGraph(given.toReversed()).data);
    const print = fingerprint(new Graph(builder.finish()).data);
    expect(print).toBe(fingerprint(buildGraph(given).data));
    expect(print).not.toBe(fingerprint(buildGraph([...given, ['y:s', 'y:p', 'y:o']]).data));
  });
  fc.assert(property, { seed: 5, numRuns: 30 });
});

test('a literal keeps quotes and marks in its text', () => {
  for (const rest of [{}, { language: 'en-gb' }, { datatype: 'x:type' }]) {
    const literal = { text: 'say "hi"@fr and "1"^^<x>', ...rest };
    expect(parseLiteral(literalTerm(literal))).toEqual(literal);
  }
});
