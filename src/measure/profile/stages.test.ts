import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findRoles } from '../../facts/find-roles.ts';
import { readFacts } from '../../facts/read-facts.ts';
import { buildGraph } from '../../graph/builder.ts';
import { NodeSet } from '../../graph/node-set.ts';
import { finish } from '../../graph/work.ts';
import { Accumulator } from './accumulator.ts';
import { Frequencies } from './count.ts';
import { extractAll } from './extract/extract.ts';
import { Extractor } from './extract/extractor.ts';
import { richTriples } from './testing/graphs.ts';

const NOTHING_IGNORED = { ignore: [], ignoreValue: [], ignoreWord: [] };

/** Extracts and counts with a dictionary of its own, as another worker would, and gives the counts by key. */
function countByKey(facts, entities, counts = new Map()) {
  const extractor = new Extractor(facts, NOTHING_IGNORED);
  const { own } = structuredClone(
    finish(
      extractAll(
        extractor,
        entities,
        new Accumulator(extractor.paths),
        new NodeSet(extractor.facts.graph.nodeCount),
      ),
    ),
  );
  const frequencies = new Frequencies(0);
  frequencies.add(own);
  const { indexes, values, count } = frequencies.holders;
  for (const feature of indexes.subarray(0, count)) {
    const key = `${extractor.dictionary.highOf(feature)} ${extractor.dictionary.lowOf(feature)}`;
    counts.set(key, (counts.get(key) ?? 0) + values[feature]);
  }
  return counts;
}

test('a feature’s key follows from its content, so the counts of parts add up to those of the whole', () => {
  let shared = 0;
  const check = (triples) => {
    const graph = buildGraph(triples);
    const facts = readFacts(graph, findRoles(graph), 'join');
    const entities = new Uint32Array(graph.nodeCount)
      .map((_, node) => node)
      .filter((node) => facts.isListed(node));
    const half = entities.length >> 1;
    const whole = countByKey(facts, entities);
    expect(
      countByKey(facts, entities.slice(0, half).reverse(), countByKey(facts, entities.slice(half))),
    ).toEqual(whole);
    shared += [...whole.values()].filter((count) => count > 1).length;
  };
  fc.assert(fc.property(richTriples(14, 90), check), { seed: 3, numRuns: 40 });
  expect(shared).toBeGreaterThan(500);
});
