import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { judgeMatching, shareRight } from '../../../e2e/bench/quality/matching.ts';
import { readSet } from '../../../e2e/bench/quality/sets.ts';
import { INCOMPLETE, MATCHING_TARGETS } from '../../../e2e/bench/quality/targets.ts';
import { needs, sharedPath } from '../../../e2e/support/shared.ts';
import { matchFiles } from './testing/matching.ts';

const judged = new Map();

/** Each set is matched once, for its F1 and for its chances. */
async function judge(path) {
  if (!judged.has(path)) {
    const { graph, tasks } = await readSet(sharedPath(path));
    judged.set(path, await judgeMatching(graph, tasks[0].rows));
  }
  return judged.get(path);
}

test.for(Object.keys(MATCHING_TARGETS))('what is suggested for %s reaches its F1', async (path, { skip }) => {
  skip(...needs(path));
  expect((await judge(path)).f1).toBeGreaterThanOrEqual(MATCHING_TARGETS[path]);
});

test('of the pairs given 0.9 or more, nine in ten are right', async ({ skip }) => {
  const complete = Object.keys(MATCHING_TARGETS).filter((path) => !INCOMPLETE.test(basename(path)));
  skip(...needs(...complete));
  const sure = [];
  for (const path of complete) sure.push(...(await judge(path)).rows.filter(({ chance }) => chance >= 0.9));
  expect(shareRight(sure)).toBeGreaterThanOrEqual(0.9);
});

test.for([
  [['data/nobel.ttl.gz'], /./, 1],
  [['data/dbpedia-films.nt.gz'], /movie|film/i, 1],
  [['data/amon-carter.n3.zip'], /./, 3],
  [['judged/products/a.nt.gz', 'judged/papers/b.nt.gz'], /./, 0],
  // They do share some countries.
  [['data/nobel.ttl.gz', 'data/dbpedia-films.nt.gz'], /^(?!country)/i, 5],
])('almost nothing is suggested in %s', async ([paths, kind, most], { skip }) => {
  skip(...needs(...paths));
  const open = await matchFiles(
    paths.map((path) => ({ name: basename(path), content: new Blob([readFileSync(sharedPath(path))]) })),
  );
  const { rows } = await open.list();
  expect(rows.filter(({ a, suggested }) => suggested && kind.test(a.kind)).length).toBeLessThanOrEqual(most);
});
