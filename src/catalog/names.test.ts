import { describe, expect, it } from 'vitest';
import { labelLanguages } from './languages.ts';
import { EX, read } from './testing/reading.ts';
import { inverseWords } from './words.ts';

describe('labels', () => {
  const turtle =
    ':a rdfs:label "Farbe"@de, "colour"@en-gb, "color"@en, "cor"@pt-br . :b rdfs:label "b"@de, "plain", ""@en .';

  it.each([
    [['de', 'en'], 'Farbe'],
    [['en-GB'], 'colour'],
    [['en-us'], 'color'],
    [['pt'], 'cor'],
    [['ja'], 'color'],
  ])('follow the languages %j', async (languages, label) => {
    const { names, id } = await read(turtle, { languages });
    expect(names.node(id('a')).label).toBe(label);
  });

  it('prefer no language to a foreign one, and are never empty', async () => {
    const { names, id } = await read(turtle);
    expect(names.node(id('b')).label).toBe('plain');
  });

  it('come from the first property when its text has no language', async () => {
    const roles = { label: [`${EX}code`, 'http://www.w3.org/2000/01/rdf-schema#label'] };
    const { names, id } = await read(
      ':a :code "A-1" ; rdfs:label "a"@en . :b :code "b"@de ; rdfs:label "bee"@en .',
      { roles },
    );
    expect(['a', 'b'].map((name) => names.node(id(name)).label)).toEqual(['A-1', 'bee']);
  });

  it('have their languages listed by use', async () => {
    const { graph, roles } = await read(
      ':a rdfs:label "a"@de, "a"@fr ; :note "n"@it . :b rdfs:label "b"@fr--ltr, "x@y" .',
    );
    expect(labelLanguages(graph, roles)).toEqual(['fr', 'de']);
  });
});

it('names what has no label by its value, then by the words of its IRI, then by a prefix', async () => {
  const { names, id } = await read(
    ':a rdf:value "12 cm" ; :p :b, :Film_Red_2010, wd:Q42, dbo:x, <http://x.org/film/72>, <http://x.org/Am%C3%A9lie>, [ a :Stage ] .',
    {
      prefixes: { ex: EX, own: 'http://dbpedia.org/ontology/' },
    },
  );
  const terms = [
    'a',
    'b',
    'Film_Red_2010',
    'http://www.wikidata.org/entity/Q42',
    'http://dbpedia.org/ontology/x',
    'http://x.org/film/72',
    'http://x.org/Am%C3%A9lie',
  ];
  expect(terms.map((term) => names.node(id(term)).label)).toEqual([
    '12 cm',
    'ex:b',
    'Film Red 2010',
    'wd:Q42',
    'own:x',
    'film/72',
    'Amélie',
  ]);
  expect(names.node(names.facts.graph.blanks.start)).toMatchObject({ label: '(Stage)', shape: 'blank' });
  expect(names.term(`${EX}absent`)).toEqual({
    term: `${EX}absent`,
    label: 'absent',
    shape: 'entity',
    kind: '',
  });
});

it.each([
  ['http://dbpedia.org/ontology/musicComposer', 'music composer'],
  ['http://www.cidoc-crm.org/cidoc-crm/P14_carried_out_by', 'carried out by'],
  ['http://www.cidoc-crm.org/cidoc-crm/P108i_was_produced_by', 'was produced by'],
  [
    'http://rdf.freebase.com/ns/people.person.places_lived..people.place_lived.location',
    'places lived: location',
  ],
  ['http://rdf.freebase.com/ns/film.actor.film..film.performance.film', 'film as actor'],
  ['http://www.wikidata.org/prop/direct/P57', 'director'],
  ['http://www.wikidata.org/prop/direct/P58', 'P58'],
  ['https://schema.org/musicBy', 'music by'],
  [`${EX}hasISBNCode`, 'has ISBN code'],
])('puts the property %s in plain words', async (iri, words) => {
  const { names, id } = await read(
    `:a <${iri}> :b . wd:P57 rdfs:label "director"@en . schema:musicBy rdfs:label "musicBy" .`,
  );
  expect(names.property(id(iri)).label).toBe(words);
});

it('reads a property from its object', () => {
  expect(['director', 'directed by', 'part of', 'starring', 'based on'].map(inverseWords)).toEqual([
    'director of',
    'directed',
    'has part',
    'starring in',
    '← based on',
  ]);
});

describe('kinds', () => {
  it('make a class of every node in the hierarchy', async () => {
    const { names, id } = await read(':x a :A . :B rdfs:subClassOf :C .');
    expect(['x', 'A', 'B', 'C'].map((name) => names.node(id(name)).shape)).toEqual([
      'entity',
      'class',
      'class',
      'class',
    ]);
  });
});

it('spells out durations and dates, but only where the datatype says so', async () => {
  const { names } = await read(':a :p :b .');
  const typed = (text: string, type: string) => `"${text}"^^<http://www.w3.org/2001/XMLSchema#${type}>`;
  const terms = [
    typed('PT2H29M', 'duration'),
    typed('PT90S', 'duration'),
    typed('P1Y', 'duration'),
    typed('1994-07-06T00:00:00Z', 'dateTime'),
    '"PT2H"',
  ];
  expect(terms.map((term) => names.term(term).label)).toEqual([
    '149 min',
    '1 min 30 s',
    'P1Y',
    '1994-07-06',
    'PT2H',
  ]);
});
