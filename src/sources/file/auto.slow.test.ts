import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { judge, readSet } from '../../../e2e/bench/quality/sets.ts';
import { LIST_TARGETS } from '../../../e2e/bench/quality/targets.ts';
import { TASKS } from '../../../e2e/bench/quality/tasks.ts';
import { needs, sharedPath } from '../../../e2e/support/shared.ts';
import { FAMILIES, SHAPED, siblingsIn } from '../../../e2e/virtuoso/shaped.ts';
import { Graph } from '../../graph/graph.ts';
import { PRESETS } from '../../measure/settings.ts';
import { readFiles } from '../../read/read-files.ts';
import { createFileSource } from './file-source.ts';

const call = { signal: new AbortController().signal };
const lens = { settings: PRESETS.auto, languages: ['en'] };

test.for(Object.keys(LIST_TARGETS))('the judged set of %s reaches its figure', async (name, { skip }) => {
  skip(...needs(`judged/${name}`, 'data/freebase.nt.gz'));
  const { graph, tasks } = await readSet(sharedPath(`judged/${name}`));
  const figure = TASKS[tasks[0].name](tasks[0].rows, judge(graph, PRESETS.auto));
  expect(figure).toBeGreaterThanOrEqual(LIST_TARGETS[name]);
});

async function graphOf(name) {
  const { data } = await readFiles([{ name, content: new Blob([readFileSync(sharedPath(`data/${name}`))]) }]);
  return new Graph(data);
}

test.for(Object.keys(SHAPED))('every film of %s lists 8 of its 9 siblings', async (name, { skip }) => {
  skip(...needs(`data/${name}.nt.gz`));
  const { top10 } = judge(await graphOf(`${name}.nt.gz`), PRESETS.auto);
  for (let film = 0; film < 10 * FAMILIES; film++)
    expect(siblingsIn(top10(SHAPED[name](film)), name, film), `film ${film}`).toBeGreaterThanOrEqual(8);
});

async function listFor(name, text) {
  const source = createFileSource(await graphOf(name));
  const [hit] = await source.search({ text, limit: 1, ...lens }, call);
  const { rows } = await source.similar(
    { entity: hit.term, limit: 10, filters: [], effort: 1, ...lens },
    call,
  );
  return rows.map(({ entity, reasons }) => ({
    label: entity.label,
    reasons: reasons.map(({ via, node }) => `${via} ${node.label}`).join(' · '),
  }));
}

test('Einstein is like physicists, and like nobody for being called Albert', async ({ skip }) => {
  skip(...needs('data/nobel.ttl.gz'));
  const rows = await listFor('nobel.ttl.gz', 'albert einstein');
  expect(rows).toHaveLength(10);
  for (const { reasons } of rows.slice(0, 5)) expect(reasons).toContain('category physics');
  for (const { reasons } of rows) expect(reasons).not.toContain('Albert');
});

test.for([
  ['amon-carter.n3.zip', 'a dash for the timber', 'An Indian Trapper', 'production by Frederic Remington'],
  ['unesco.ttl.gz', 'urban warfare', 'Air warfare', 'broader Warfare'],
  ['unesco.ttl.gz', 'france', 'Belgium', 'broader European Union'],
  ['amon-carter.n3.zip', 'frederic remington', 'Charles M. Russell', '1861 ≈ 1864'],
  ['schemaorg.ttl.gz', 'birthDate', 'deathDate', 'range includes Date'],
  ['schemaorg.ttl.gz', 'author', 'creator', 'domain includes CreativeWork'],
  ['schemaorg.ttl.gz', 'recipe', 'MenuItem', 'in domain of nutrition'],
  ['30kmoviedata.nq.gz', 'the godfather', 'The Godfather Part II', 'directed by Francis Ford Coppola'],
  ['wikidata-shaped.nt.gz', 'film 0', 'Film 9', 'director Director 0'],
])('in %s, “%s” is like %s', async ([name, text, label, reason], { skip }) => {
  skip(...needs(`data/${name}`));
  const rows = await listFor(name, text);
  expect(rows.slice(0, 3)).toContainEqual({ label, reasons: expect.stringContaining(reason) });
});
