import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { RDFS } from '../../graph/namespaces.ts';
import { detectRoles, RDF_TYPE } from '../../facts/roles.ts';
import { Facts } from '../../facts/facts.ts';
import { Names } from '../names.ts';
import { EX, read } from '../testing/reading.ts';
import type { BrowseAsk } from '../types.ts';
import type { Filter } from '../../facts/filters.ts';
import { browse } from './browse.ts';
import { overview } from './overview.ts';

const reading = await read(`
  :Cartoon rdfs:subClassOf :Film .
  :f1 a :Film, :Cartoon ; rdfs:label "One" ; :director :ann ; :year "1994" ; :recordId "7" ; :cast [ :actor :cy ] .
  :f2 a :Film ; rdfs:label "Two" ; :director :ann ; :year "1995" ; :recordId "7" ; :made <${EX}f2/making> .
  :f3 a :Cartoon ; rdfs:label "Three" ; :director :bob ; :year "1994" ; :cast [ :actor :cy ], [ :actor :cy ] .
  <${EX}f2/making> :by :bob .
  :ann a :Person ; rdfs:label "Ann" . :bob a :Person ; rdfs:label "Bob" . :cy rdfs:label "Cy" .`);
const ask = (filters: Filter[], rest: Partial<BrowseAsk> = {}) =>
  browse(reading, { filters, offset: 0, limit: 10, ...rest });
const passing = (...filters: Filter[]) =>
  ask(filters)
    .entities.map(({ label }) => label)
    .sort();
const having = (property: string, value: string): Filter => ({
  property: EX + property,
  direction: 'out',
  value,
});
const FILM = { value: `${EX}Film` };
const facets = (filters: Filter[], find?: string) =>
  ask(filters, { find })
    .facets.flatMap(({ property, values }) =>
      values.map(({ node, count }) => `${property?.label ?? 'kind'} ${node.label} ${count}`),
    )
    .sort();

it('counts each class with its subclasses, and starts with what the graph is about', () => {
  const { classes, starts, totals } = overview(reading);
  expect(classes.map(({ node, count }) => `${node.label} ${count}`)).toEqual([
    'Film 3',
    'Cartoon 2',
    'Person 2',
  ]);
  expect(starts[0].label).toBe('One');
  expect(totals?.classes).toBe(3);
});

it('has starting points in a graph without classes or labels', async () => {
  expect(overview(await read(':a :p :b . :c :p :a, :b .')).starts.map(({ label }) => label)).toEqual([
    'c',
    'a',
    'b',
  ]);
});

it('narrows by class, by value, by a link in, and by all at once', () => {
  expect(passing(FILM)).toEqual(['One', 'Three', 'Two']);
  expect(passing(having('year', '"1994"'))).toEqual(['One', 'Three']);
  expect(passing({ property: `${EX}director`, direction: 'in', value: `${EX}f3` })).toEqual(['Bob']);
  expect(passing(FILM, having('year', '"1994"'), having('director', `${EX}ann`))).toEqual(['One']);
});

it('lets nothing pass a filter that the graph lacks', () => {
  expect(passing({ value: `${EX}Nothing` })).toEqual([]);
  expect(passing(having('nothing', `${EX}ann`))).toEqual([]);
});

it('looks through blank nodes and unnamed parts', () => {
  expect(passing(having('cast', `${EX}cy`))).toEqual(['One', 'Three']);
  expect(passing(having('made', `${EX}bob`))).toEqual(['Two']);
});

it('offers the values that divide the members, and no bookkeeping', () => {
  expect(facets([FILM])).toEqual(['cast › actor Cy 2', 'director Ann 2', 'kind Cartoon 2', 'year 1994 2']);
});

it('finds a value that only one member has', () => {
  expect(facets([FILM], 'bo')).toEqual(['director Bob 1', 'made by Bob 1']);
  expect(facets([FILM], '1995')).toEqual(['year 1995 1']);
});

it('promises for each facet value exactly what choosing it leaves', () => {
  const node = fc.constantFrom('x:a', 'x:b', 'x:c', 'x:d', 'x:a/part', '_:m', '_:n');
  const property = fc.constantFrom('x:p', 'x:q', RDF_TYPE, `${RDFS}subClassOf`);
  let checked = 0;
  fc.assert(
    fc.property(
      fc.array(fc.tuple(node, property, fc.oneof(node, fc.constant('"v"'))), { minLength: 6, maxLength: 25 }),
      (triples) => {
        const graph = buildGraph(triples);
        const roles = detectRoles(graph);
        const random = { graph, roles, names: new Names(new Facts(graph, roles), { languages: [] }) };
        for (const { filter, count } of browse(random, { filters: [], offset: 0, limit: 0 }).facets.flatMap(
          ({ values }) => values,
        )) {
          expect(browse(random, { filters: [filter], offset: 0, limit: 0 }).total).toBe(count);
          checked++;
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
  expect(checked).toBeGreaterThan(300);
});

it('tells apart two paths that end on one value', async () => {
  const people = await read(`:a :life [ :born [ :year 1799 ] ] . :b :life [ :born [ :year 1799 ] ] .
    :c :life [ :died [ :year 1799 ] ] .`);
  const page = { offset: 0, limit: 9 };
  const [{ property, values }] = browse(people, { ...page, filters: [] }).facets;
  expect(property?.label).toBe('life › born › year');
  expect(browse(people, { ...page, filters: [values[0].filter] })).toMatchObject({
    entities: [{ label: 'a' }, { label: 'b' }],
    paths: ['life › born › year'],
  });
});

it('matches a filter on the triples as stated, where the facts now read otherwise', async () => {
  const stated = await read(`:a rdfs:subClassOf [ owl:onProperty :has ; owl:someValuesFrom :v ] .
    :b :list ( :v ) . :c :author [ foaf:givenName "Ann" ; :town :v ] .`);
  const matches = [`${RDFS}subClassOf`, `${EX}list`, `${EX}author`].map((property) =>
    browse(stated, { filters: [{ property, value: `${EX}v` }], offset: 0, limit: 9 }).entities.map(
      ({ label }) => label,
    ),
  );
  expect(matches).toEqual([['a'], ['b'], ['c']]);
});
