import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { browse } from './browse/browse.ts';
import { overview } from './browse/overview.ts';
import { labelLanguages } from './languages.ts';
import { search } from './search/search.ts';
import { EX, read } from './testing/reading.ts';

// All data here is model-written.
const field = (name: string) => readFileSync(fixturePath(`field/${name}`), 'utf8');
const HEAD = `@prefix xl: <http://www.w3.org/2008/05/skos-xl#> . @prefix v: <http://www.w3.org/2006/vcard/ns#> .
  @prefix crm: <http://www.cidoc-crm.org/cidoc-crm/> . @prefix gnd: <https://d-nb.info/standards/elementset/gnd#> .
  @prefix bf: <http://id.loc.gov/ontologies/bibframe/> . @prefix obo: <http://purl.obolibrary.org/obo/> .\n`;
const refOf = async (turtle: string, options = {}) => {
  const { names, id } = await read(HEAD + turtle, options);
  return { ...names.entity(id('x1')), description: names.description(id('x1')) };
};

it.each(JSON.parse(field('cases.json')).filter(({ kind }) => kind === 'no names'))(
  '$files.0 has its name',
  async ({ files, right: { entity, search: words, ...wanted } }) => {
    const reading = await read(field(files[0]));
    expect(reading.names.term(entity)).toMatchObject(wanted);
    if (words) expect(search(reading, words, 9).map(({ term }) => term)).toEqual([entity]);
  },
);

describe('a name', () => {
  it.each([
    ['in a vCard', ':x1 v:hasName [ v:family-name "Lee" ; v:given-name "Ann" ] .'],
    ['in three parts', ':x1 :last_name "Lee" ; :middle_name "Ann" ; :firstName "" .'],
    [
      'in a GND name entity',
      ':x1 gnd:preferredNameEntityForThePerson [ gnd:forename "Ann" ; gnd:surname "Lee" ] ; gnd:variantNameEntityForThePerson [ gnd:forename "Aa" ] .',
    ],
    [
      'beside a variant',
      ':x1 xl:altLabel :a ; xl:prefLabel :b . :a xl:literalForm "A" . :b xl:literalForm "Ann Lee" .',
    ],
    [
      'beside an identifier',
      ':x1 crm:P1_is_identified_by :a, :b . :a a crm:E42_Identifier ; rdfs:label "7" . :b rdfs:label "Ann Lee" .',
    ],
    ['in a BIBFRAME title', ':x1 bf:title [ bf:mainTitle "Ann Lee" ] .'],
    [
      'called after the class',
      ':x1 a :Ship ; :shipName "Ann Lee" ; :portName "Hull" . :x2 a :Ship ; :shipName "Bo" ; :portName "Hull" .',
    ],
    ['under a numbered property', ':x1 :p17 "Ann Lee" . :p17 rdfs:label "full name" .'],
    [
      'known by its behaviour',
      ':x1 :a "red" ; :b "A-7" ; :c "Ann Lee" . :x2 :a "red" ; :b "A-8" ; :c "Bo" . :x3 :a "blue" ; :b "A-9" ; :c "Cy" .',
    ],
    ['with markup', ':x1 rdfs:label "<b>Ann</b>&#32;Lee"^^rdf:HTML .'],
  ])('%s is shown and found', async (_, turtle) => {
    const reading = await read(HEAD + turtle);
    expect(search(reading, 'lee ann', 9)).toEqual([
      expect.objectContaining({ term: `${EX}x1`, label: 'Ann Lee' }),
    ]);
  });

  it.each([
    [
      'a job that many have',
      ':x1 :designation "Clerk" . :x2 :designation "Clerk" . :x3 :designation "Clerk" .',
    ],
    [
      'whoever identified a specimen',
      ':x1 :identifiedBy :p . :p foaf:givenName "Ann" ; foaf:name "Ann Lee" .',
    ],
    ['a record label', ':x1 :label :emi . :emi a :Label ; rdfs:label "EMI" .'],
    [
      'the street of an address',
      ':a :at :x1 . :b :at :x2 . :c :at :x3 . :x1 :streetName "Elm Row" . :x2 :streetName "Oak Row" . :x3 :streetName "Ash Row" .',
    ],
    ['an identifier', ':x1 crm:P1_is_identified_by [ a crm:E42_Identifier ; rdf:value "A 7" ] .'],
  ])('is not taken from %s', async (_, turtle) => {
    expect((await refOf(turtle)).label).toBe('x1');
  });

  it('comes only from the properties that the user chose', async () => {
    const turtle = ':x1 foaf:givenName "Ann" ; :hasName "Lee" ; :code [ rdf:value "A7" ] .';
    expect((await refOf(turtle, { roles: { label: [`${EX}code`] } })).label).toBe('A7');
    expect((await refOf(turtle, { roles: { label: [] } })).label).toBe('x1');
  });

  it('follows three-letter language tags', async () => {
    const turtle = ':x1 rdfs:label "Oak"@eng, "Eiche"@ger, "Chêne"@fra . :x2 rdfs:label "Ulme"@de .';
    expect((await refOf(turtle, { languages: ['de-AT'] })).label).toBe('Eiche');
    const { graph, roles } = await read(turtle);
    expect(labelLanguages(graph, roles)).toEqual(['de', 'fr', 'en']);
  });
});

it.each([
  [':x1 obo:IAO_0000115 "A tree." .', 'A tree.'],
  [':x1 :desc "<p>Caf&eacute; &amp; <i>bar</i></p><p>Open</p>" .', 'Café & bar Open'],
  [':x1 skos:definition [ rdf:value "See [[Tree]]." ] .', 'See Tree.'],
  [':x1 rdfs:comment "A List<T> with a < b" .', 'A List<T> with a < b'],
  [`:x1 :tekst "${'long words '.repeat(10)}end" .`, `${'long words '.repeat(10)}end`],
])('finds the description in %s', async (turtle, description) => {
  expect((await refOf(turtle)).description).toBe(description);
});

it('takes the most telling class for the kind', async () => {
  expect((await refOf(':x1 a gnd:AuthorityResource, :Poet . :x2 a gnd:AuthorityResource .')).kind).toBe(
    'Poet',
  );
});

it('reads any Wikibase, and keeps its statements and sitelinks in the background', async () => {
  const reading =
    await read(`@prefix e: <${EX}entity/> . @prefix d: <${EX}prop/direct/> . @prefix p: <${EX}prop/> .
    e:P5 rdfs:label "Instance of"@en . e:P6 rdfs:label "subclass of"@en . e:P7 rdfs:label "height"@en .
    e:Q1 rdfs:label "Oak" ; d:P5 e:Q3 ; d:P7 30 ; p:P7 :Q1-s . :Q1-s <${EX}prop/statement/P7> 30 .
    e:Q3 rdfs:label "tree" ; d:P6 e:Q4 . e:Q4 rdfs:label "plant" .
    ${['en', 'de', 'fr', 'nl'].map((wiki) => `:${wiki} schema:about e:Q1 ; schema:name "Oak" ; :a 1, 2, 3, 4, 5, 6 .`).join('')}`);
  expect(reading.names.term(`${EX}prop/direct/P7`).label).toBe('height');
  const plants = browse(reading, { filters: [{ value: `${EX}entity/Q4` }], offset: 0, limit: 9 });
  expect(plants.entities).toMatchObject([{ label: 'Oak', kind: 'tree' }]);
  const hits = search(reading, 'oak', 9);
  expect([hits[0].term, hits.length]).toEqual([`${EX}entity/Q1`, 3]);
  expect(overview(reading).starts.filter(({ term }) => !term.includes('/entity/'))).toEqual([]);
});
