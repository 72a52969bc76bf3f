import { readFileSync } from 'node:fs';
import { Store } from 'oxigraph';
import { describe, expect, it } from 'vitest';
import { PRESETS } from '../measure/settings.ts';
import { call, open as openSource } from '../sources/file/testing/expected.ts';
import { SAMPLES } from './samples.ts';

const read = (path) => readFileSync(new URL(`../../public/${path}`, import.meta.url), 'utf8');

function open(path) {
  const store = new Store();
  store.load(read(path), { format: 'text/turtle' });
  return store;
}

describe.each(SAMPLES.filter(({ path }) => path.endsWith('.ttl')))('sample $name', ({ path, fragment }) => {
  it('is strict Turtle, and describes the entities that it opens on', () => {
    const store = open(path);
    for (const iri of [fragment.entity, fragment.compare].filter(Boolean)) {
      expect(store.query(`ASK { <${iri}> ?p ?o }`), iri).toBe(true);
    }
  });
});

describe('the film sample', () => {
  const store = open('samples/films.ttl');
  const find = (pattern) =>
    store
      .query(
        `PREFIX : <http://example.org/films/> PREFIX s: <http://schema.org/>
         PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
         SELECT DISTINCT ?x { ${pattern} }`,
      )
      .map((row) => row.get('x').value);

  it('opens on a film, followed by its sequel and its director’s other films', async () => {
    const { path, fragment } = SAMPLES.find(({ name }) => name === 'films');
    const source = await openSource(`public/${path}`);
    const lens = { settings: PRESETS.recommended, languages: ['en'] };
    const { rows } = await source.similar(
      { entity: fragment.entity, limit: 10, filters: [], effort: 1, ...lens },
      call,
    );
    const names = rows.map((row) => row.entity.term.split('/').at(-1));
    expect(names[0]).toBe('Angels_and_Demons');
    expect(names).toEqual(expect.arrayContaining(['Inferno', 'A_Beautiful_Mind', 'Apollo_13']));
  });

  it('says that it is model-written', () => {
    expect(read('samples/films.ttl').slice(0, 200)).toContain('Model-written');
    expect(SAMPLES.find(({ name }) => name === 'films').credit).toContain('Model-written');
  });

  it.each([
    ['films with a runtime', 150, '?x a s:Movie ; s:duration []'],
    ['films with a source book', 90, '?x s:isBasedOn []'],
    ['people with a full biography', 250, '?x s:birthDate [] ; s:birthPlace [] ; s:nationality []'],
    ['classes two levels deep', 10, '?x rdfs:subClassOf/rdfs:subClassOf []'],
  ])('has enough %s', (_, least, pattern) => {
    expect(find(pattern).length).toBeGreaterThanOrEqual(least);
  });

  it("holds the paper's ten seed entities", () => {
    expect(find('[] a s:Movie ; s:name ?x')).toEqual(
      expect.arrayContaining([
        'Angels & Demons',
        'The Da Vinci Code',
        'That Thing You Do!',
        'Original Sin',
        'Jude',
        'Catch Me If You Can',
      ]),
    );
    expect(find('[] a s:Person ; s:birthDate [] ; s:name ?x')).toEqual(
      expect.arrayContaining(['Leonardo DiCaprio', 'Tom Hanks', 'Phil Alden Robinson', 'Joe Dante']),
    );
  });

  it.each([
    'description',
    'datePublished',
    'actor',
    'director',
    'author',
    'editor',
    'genre',
    'countryOfOrigin',
  ])('gives every film its %s', (property) =>
    expect(find(`?x a s:Movie MINUS { ?x s:${property} [] }`)).toEqual([]),
  );

  it.each([
    ['s:actor', ':Actor'],
    ['s:director', ':Director'],
    ['s:editor', ':FilmEditor'],
    ['s:author', ':Writer'],
    ['s:genre', ':Genre'],
    ['s:isBasedOn', 's:Book'],
    ['s:birthPlace', 's:Place'],
    ['s:countryOfOrigin|s:nationality|s:containedInPlace', 's:Country'],
  ])('leads from %s only to a %s', (path, range) => {
    expect(find(`[] ${path} ?x`)).not.toEqual([]);
    expect(find(`[] ${path} ?x MINUS { ?x a/rdfs:subClassOf* ${range} }`)).toEqual([]);
  });

  it.each([
    ['a thing without a name', '?x ?p [] MINUS { ?x s:name|rdfs:label [] }'],
    ['an undeclared class', '[] a|rdfs:subClassOf ?x FILTER(?x != rdfs:Class) MINUS { ?x a rdfs:Class }'],
    [
      'two things under one IRI',
      'VALUES ?p { s:name s:datePublished s:birthDate } ?x ?p ?a, ?b FILTER(!sameTerm(?a, ?b))',
    ],
    ['a person without work', '?x a s:Person MINUS { [] ?p ?x }'],
    ['an impossible birth date', '?x s:birthDate ?date FILTER(!COALESCE(YEAR(?date) > 1700, false))'],
    [
      'work older than its maker',
      '?x s:datePublished ?made ; ?role [ s:birthDate ?born ] FILTER(STR(?made) <= STR(?born))',
    ],
    [
      'a film older than its book',
      '?x s:datePublished ?made ; s:isBasedOn [ s:datePublished ?written ] FILTER(STR(?made) < STR(?written))',
    ],
    [
      'a film that shares nobody with another',
      '?x a s:Movie MINUS { ?x ?p ?person . ?person a s:Person . ?other ?q ?person FILTER(?other != ?x) }',
    ],
  ])('is free of %s', (_, pattern) => expect(find(pattern)).toEqual([]));
});
