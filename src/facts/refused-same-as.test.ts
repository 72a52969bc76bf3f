import { expect, test } from 'vitest';
import { Graph } from '../graph/graph.ts';
import { localName } from '../graph/term.ts';
import { file, read } from '../read/testing/read.ts';
import { findRoles } from './find-roles.ts';
import { readFacts } from './read-facts.ts';
import { refusedSameAs } from './refused-same-as.ts';

const PREFIXES = `@prefix : <http://e/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
  @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n`;
const SHIPS = ['Northern Gull', 'Esperanza', 'Old Tom', 'Vrouw Maria', 'Kittiwake', 'Duke of Fife', 'Zephyr'];

/** Ships `:s0`, `:s1`… with these names, all the same as one node. */
const tied = (names, to) =>
  names.map((name, i) => `:s${i} a :Ship ; rdfs:label "${name}" ; owl:sameAs ${to} .`).join('\n');

/** Why links were refused, and the groups that `:s0`, `:s1`… fall into. */
async function joining(turtle) {
  const graph = new Graph((await read(file('data.ttl', PREFIXES + turtle))).data);
  const facts = readFacts(graph, findRoles(graph), 'join');
  const ships = [...Array(graph.nodeCount).keys()].filter((node) =>
    /^s\d+$/.test(localName(graph.term(node))),
  );
  const reasons = new Set(refusedSameAs(graph).map(({ because }) => because));
  return [[...reasons], new Set(ships.map((ship) => facts.representative(ship))).size];
}

test.each([
  ['a namespace', tied(SHIPS.slice(0, 2), '<http://viaf.org/viaf/>'), 'namespace', 2],
  ['an address without its id', tied(SHIPS.slice(0, 2), '<http://r.org/ship?id=>'), 'namespace', 2],
  [
    'a namespace, even for namesakes',
    `${tied(['Gull', 'Gull'], '<http://r.org/id/>')} :x owl:sameAs <http://r.org/id/7> .`,
    'namespace',
    2,
  ],
  ['their class', tied(['Gull', 'Gull'], ':Ship'), 'class', 2],
  ['a declared class', `${tied(['Gull', 'Gull'], ':Boat')} :Boat a owl:Class .`, 'class', 2],
  ['a placeholder', tied(SHIPS.slice(0, 3), '<http://r.org/id/Q0>'), 'hub', 3],
  [
    'a placeholder, for numbered names',
    tied(['Barge 1', 'Barge 2', 'Barge 3'], '<http://r.org/id/null>'),
    'hub',
    3,
  ],
  [
    'a record for all that are unknown',
    `${tied(SHIPS, ':unknown')} :unknown a :Ship ; rdfs:label "Unknown" .`,
    'hub',
    7,
  ],
  [
    'a hub that points to them',
    SHIPS.map((name, i) => `:all owl:sameAs :s${i} . :s${i} rdfs:label "${name}" .`).join(''),
    'hub',
    7,
  ],
  ['owl:differentFrom', ':s0 owl:sameAs :s1 ; owl:differentFrom :s1 .', 'different', 2],
  [
    'owl:differentFrom, by way of twins',
    ':s0 owl:sameAs :s1 . :s1 owl:sameAs :s2 . :s2 owl:sameAs :s3 . :s3 owl:differentFrom :s0 .',
    'different',
    2,
  ],
  [
    'owl:AllDifferent',
    `${tied(['Gull', 'Gull', 'Gull'], ':x')} [] a owl:AllDifferent ; owl:members ( :s0 :s1 :s2 ) .`,
    'different',
    3,
  ],
])('nothing is joined through or against %s', async (_, turtle, reason, groups) => {
  expect(await joining(turtle)).toEqual([[reason], groups]);
});

const SPELLINGS = [
  'Vrouw Maria',
  'Vrow Maria',
  'VROUW MARIA',
  'Maria, Vrouw',
  'De Vrouwe Maria',
  'Vr. Maria',
  'Frau Marie',
  'Lady Mary',
];

test.each([
  [
    'many duplicates of a surviving record',
    `${tied([...SPELLINGS, ...SPELLINGS, ...SPELLINGS], ':kept')} :kept a :Ship ; rdfs:label "Vrouw Maria" .`,
  ],
  ['many duplicates of an outside id', tied(SPELLINGS, '<http://r.org/id/7>')],
  [
    'a record and its earlier names',
    `${tied(SHIPS.slice(0, 4), ':kept')} :kept a :Ship ; rdfs:label "Phoenix" .`,
  ],
  [
    'a record of another file’s class',
    `${tied(SHIPS.slice(0, 4), ':kept')} :kept a :Vessel ; rdfs:label "Esperanza" .`,
  ],
  ['an id that ends in a slash', tied(SHIPS.slice(0, 2), '<https://sws.geonames.org/2759794/>')],
  ['a home page', tied(SPELLINGS.slice(0, 2), '<https://maria.example/>')],
  ['records without names', SHIPS.map((_, i) => `:s${i} :tons ${i} ; owl:sameAs :kept .`).join('')],
  [
    'names in other languages',
    ['de', 'fr', 'fi']
      .map((tag, i) => `:s${i} rdfs:label "${SHIPS[i]}"@${tag} ; owl:sameAs :kept .`)
      .join(''),
  ],
  [
    'names in other sources',
    SHIPS.map((name, i) => `<http://h${i}.org/s${i}> rdfs:label "${name}" ; owl:sameAs :kept .`).join(''),
  ],
  ['classes', ':a a :s0 . :b a :s1 . :s2 a owl:Class . :s0 owl:sameAs :s1, :s2, :s3 .'],
])('%s are still joined', async (_, turtle) => {
  expect(await joining(turtle)).toEqual([[], 1]);
});
