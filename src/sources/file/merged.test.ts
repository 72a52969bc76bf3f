import { expect, test } from 'vitest';
import { finish } from '../../graph/work.ts';
import { file, read } from '../../read/testing/read.ts';
import { writeMerged } from './merged.ts';

const E = 'http://e/';
const turtle = (text) =>
  read(file('t.ttl', `@prefix : <${E}> . @prefix owl: <http://www.w3.org/2002/07/owl#> . ${text}`));
const SOURCE = `:a :name "Ann\\n\\"A\\""@en ; :born 1900 ; :knows :x {| :since 1990 |} . :b :name "Anne" ; :born 1900 ; owl:sameAs :c .
  :x :likes :b, <${E}odd.> ; :at [ :town "Hull" ] . :c :knows :a .`;
const pairs = ['a b', 'c b', 'a gone']
  .map((pair) => pair.split(' '))
  .map(([a, b]) => ({ a: E + a, b: E + b }));
const merged = (
  s,
) => `:${s} :name "Ann\\n\\"A\\""@en, "Anne" ; :born 1900 ; :knows :${s}, :x {| :since 1990 |} .
  :x :likes :${s}, <${E}odd.> ; :at [ :town "Hull" ] .`;
const withoutLabels = ({ triples, data }) => [
  triples.map((triple) => triple.join().replace(/_:\w+/g, '_')).sort(),
  data.reifiers.length,
];

test.each([
  ['Turtle, into the record that says most', { '': E, 'bad name': 'x:' }, [], 'a'],
  ['N-Triples, into the one chosen', undefined, [`${E}c`], 'c'],
])('merges as %s, and loses nothing else', async (_, prefixes, chosen, survivor) => {
  const blob = finish(writeMerged((await turtle(SOURCE)).graph, pairs, chosen, prefixes));
  const back = await read({ name: 'merged', content: blob });
  expect(back.notes).toEqual([]);
  expect(withoutLabels(back)).toEqual(withoutLabels(await turtle(merged(survivor))));
  expect((await blob.text()).split('1900')).toHaveLength(2);
});
