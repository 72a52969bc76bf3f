import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildGraph } from '../../graph/builder.ts';
import { RDFS } from '../../graph/namespaces.ts';
import { detectRoles } from '../../facts/roles.ts';
import { Facts } from '../../facts/facts.ts';
import { Names } from '../names.ts';
import { EX, read } from '../testing/reading.ts';
import { search } from './search.ts';
import { wordsIn } from '../../facts/tokenizer.ts';

const reading = await read(
  `:gump rdfs:label "Forrest Gump"@en ; rdfs:comment "A film of 1994" ; a :Film .
  :amelie rdfs:label "Amélie"@fr .
  :strasse rdfs:label "Große Straße in Łódź" .
  :war skos:prefLabel "World war"@en, "Мировая война"@ru, "第二次世界大戦"@ja, "الحَرْب"@ar, "전쟁 영화"@ko, "ΠΌΛΕΜΟΣ"@el ; skos:altLabel "Global conflict"@en .
  :spider rdfs:label "Spider-Man" . :keeffe rdfs:label "Georgia O’Keeffe" .
  :travolta rdfs:label "John Travolta" . :voight rdfs:label "Jon Voight" . :matrix rdfs:label "The Matrix" .
  :wars rdfs:label "Star Wars" . :fellas rdfs:label "Goodfellas" . :rings rdfs:label "The Lord of the Rings" .
  :iron rdfs:label "Iron Man" . :race rdfs:label "Ironman Triathlon" . :mash rdfs:label "MASH" .
  :apollo rdfs:label "Apollo 13" . :jay rdfs:label "Jay Z unplugged" .
  :DaVinciCode :p </en/tom_hanks>, <http://x.org/wiki/S%C3%A3o_Paulo>, <http://x.org/wiki/Köln>, wd:Q42, [ rdfs:label "Named blank" ], [ skos:altLabel "Joint" ] .
  :alien rdfs:label "Alien (film)" . :nation rdfs:label "Alien Nation" ; :p :a, :b, :c . :aliens rdfs:label "Aliens" .
  :paris1 rdfs:label "Paris" . :paris2 rdfs:label "Paris" ; :p :a, :b, :c . :hilton rdfs:label "Paris Hilton" ; :p :a, :b, :c, :d, :e .`,
  { prefixes: { ex: EX } },
);
const find = (text: string) => search(reading, text, 10).map(({ term }) => term.replace(EX, ''));

it.each([
  ['forrest gump', 'gump'],
  ['FORR', 'gump'],
  ['gump for', 'gump'],
  ['forest gump', 'gump'],
  ['forrest gmup', 'gump'],
  ['ofrrest', 'gump'],
  ['the forrest gump', 'gump'],
  ['the forrest gu', 'gump'],
  ['the forest gump', 'gump'],
  ['jon travolta', 'travolta'],
  ['john voight', 'voight'],
  ['teh matrix', 'matrix'],
  ['lord fo teh rings', 'rings'],
  ['starwars', 'wars'],
  ['starw', 'wars'],
  ['starwras', 'wars'],
  ['thelordoftherings', 'rings'],
  ['lordof the rings', 'rings'],
  ['apollo13', 'apollo'],
  ['ironman', 'iron'],
  ['good fellas', 'fellas'],
  ['good fe', 'fellas'],
  ['good felas', 'fellas'],
  ['m a s h', 'mash'],
  ['the goodfellas', 'fellas'],
  ['amelie', 'amelie'],
  ['AME\u0301LIE', 'amelie'],
  ['grosse strasse lodz', 'strasse'],
  ['мировая ВОЙН', 'war'],
  ['世界大戦', 'war'],
  ['الحرب', 'war'],
  ['영화', 'war'],
  ['πολεμος', 'war'],
  ['global conf', 'war'],
  ['spiderman', 'spider'],
  ['spider man', 'spider'],
  ["o'keeffe", 'keeffe'],
  ['keeffe', 'keeffe'],
  ['vinci code', 'DaVinciCode'],
  ['davincicode', 'DaVinciCode'],
  ['sao paulo', 'http://x.org/wiki/S%C3%A3o_Paulo'],
])('finds by the words "%s"', (text, name) => expect(find(text)[0]).toBe(name));

it.each([
  [`${EX}gump`, 'gump'],
  [` <${EX}gump> .`, 'gump'],
  ['https://example.org/gump/', 'gump'],
  [`${EX}gu`, 'gump'],
  ['ex:gump', 'gump'],
  ['wd:Q42', 'http://www.wikidata.org/entity/Q42'],
  ['https://www.wikidata.org/wiki/Q42', 'http://www.wikidata.org/entity/Q42'],
  ['http://x.org/wiki/São_Paulo', 'http://x.org/wiki/S%C3%A3o_Paulo'],
  ['http://x.org/wiki/K%C3%B6ln', 'http://x.org/wiki/Köln'],
  ['</en/tom_hanks>', 'file:///en/tom_hanks'],
  ['http://elsewhere.org/Forrest_Gump', 'gump'],
])('finds the pasted IRI %s', (text, name) => expect(find(text)[0]).toBe(name));

it.each([
  '',
  '  ',
  '?!',
  '<>',
  '"',
  '%',
  '\ud800',
  'zzzzzz',
  'joint',
  'film of 1994 x y',
  'for whom gums',
  'teh',
  'apollo 14',
  'ringslord',
  'jon zzzzzz',
])('finds nothing for %j', (text) => expect(find(text)).toEqual([]));

it('ranks the exact name first, and of namesakes the better connected', () => {
  expect(find('paris')).toEqual(['paris2', 'paris1', 'hilton']);
  expect(find('alien')).toEqual(['alien', 'nation', 'aliens']);
  expect(find('the paris')[0]).toBe('paris2');
});

it('gives the kind, the description and the other name that matched', () => {
  expect(search(reading, 'gump', 1)).toMatchObject([
    { label: 'Forrest Gump', kind: 'Film', description: 'A film of 1994' },
  ]);
  expect(search(reading, 'global', 1)).toMatchObject([
    { label: 'World war', description: 'Also “Global conflict”' },
  ]);
  expect(search(reading, 'named blank', 1)).toMatchObject([{ label: 'Named blank', shape: 'entity' }]);
});

it('follows a corrected label role', () => {
  const roles = { ...reading.roles, label: [`${RDFS}comment`] };
  const names = new Names(new Facts(reading.graph, roles), { languages: ['en'] });
  expect(search({ ...reading, roles, names }, '1994', 1)).toMatchObject([{ term: `${EX}gump` }]);
  expect(find('1994')).toEqual([]);
});

it('finds any label by its own text', () => {
  const labels = fc.oneof(fc.string({ unit: 'grapheme', maxLength: 30 }), fc.string({ maxLength: 30 }));
  fc.assert(
    fc.property(labels, (label) => {
      fc.pre(wordsIn(label).length > 0);
      const graph = buildGraph([['_:x', `${RDFS}label`, `"${label}"`]]);
      const roles = detectRoles(graph);
      const hits = search(
        { graph, roles, names: new Names(new Facts(graph, roles), { languages: [] }) },
        label,
        5,
      );
      expect(hits.map(({ term }) => term)).toContain('_:x');
    }),
    { seed: 1, numRuns: 2000 },
  );
});
