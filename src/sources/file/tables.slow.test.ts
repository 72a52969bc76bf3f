import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { judgeMatching } from '../../../e2e/bench/quality/matching.ts';
import { readSet } from '../../../e2e/bench/quality/sets.ts';
import { needs, sharedPath } from '../../../e2e/support/shared.ts';
import { rowIdOf } from '../../graph/table-iris.ts';
import { fileAt, read } from '../../read/testing/read.ts';

test('two tables match as well as their RDF form', async ({ skip }) => {
  skip(...needs('matching/tables', 'matching/walmart-amazon'));
  const { graph, triples } = await read(
    ['walmart', 'amazon'].map((name) => fileAt(sharedPath(`matching/tables/${name}.csv.gz`))),
  );
  const rows = new Map(triples.map(([row]) => [`${/\w+(?=\/)/.exec(row)} ${rowIdOf(row)}`, row]));
  const [, ...lines] = readFileSync(sharedPath('matching/tables/true-pairs.csv'), 'utf8').trim().split(/\s+/);
  const reference = lines
    .map((line) => line.split('|'))
    .map(([a, b]) => [rows.get(`walmart ${a}`), rows.get(`amazon ${b}`)]);
  const asRdf = await readSet(sharedPath('matching/walmart-amazon'));
  const [tables, rdf] = [
    await judgeMatching(graph, reference),
    await judgeMatching(asRdf.graph, asRdf.tasks[0].rows),
  ];
  expect(tables.f1).toBeGreaterThan(rdf.f1 - 0.03);
});
