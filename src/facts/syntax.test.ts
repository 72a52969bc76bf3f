import { expect, test } from 'vitest';
import { read } from '../catalog/testing/reading.ts';
import { localName } from '../graph/term.ts';

const some = (property, value) =>
  `[ a owl:Restriction ; owl:onProperty ${property} ; owl:someValuesFrom ${value} ]`;

test.each([
  ['a restriction', `:A rdfs:subClassOf :B, ${some(':p', ':V')} .`, ['A p V', 'A subClassOf B']],
  [
    'a definition',
    `:A owl:equivalentClass [ a owl:Class ; owl:intersectionOf ( :B ${some(':p', ':V')} ) ] . :B rdfs:subClassOf :C .`,
    ['A p V', 'A subClassOf B', 'B subClassOf C'],
  ],
  ['the class of an individual', ':a a [ owl:onProperty :p ; owl:hasValue 3 ] .', ['a p 3']],
  [
    'at least one, but not at most none',
    ':A rdfs:subClassOf [ owl:onProperty :p ; owl:minQualifiedCardinality 1 ; owl:onClass :V ], [ owl:onProperty :q ; owl:maxQualifiedCardinality 0 ; owl:onClass :W ] .',
    ['A p V', 'A q _', '_ maxQualifiedCardinality 0', '_ onClass W'],
  ],
  [
    'only, which promises no value',
    ':A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :p ; owl:allValuesFrom [ a owl:Class ; owl:unionOf ( :V :W ) ] ] .',
    ['A p _', '_ allValuesFrom _', '_ unionOf V', '_ unionOf W'],
  ],
  [
    'a negation, which stays one',
    `:A rdfs:subClassOf [ owl:complementOf ${some(':p', ':V')} ] .`,
    ['A subClassOf _', '_ complementOf _', '_ onProperty p', '_ someValuesFrom V'],
  ],
  ['lists, nested or empty', ':a :p ( :b ( :c ) ) ; :q () .', ['a p b', 'a p c']],
  ['a list that runs in a circle', ':a :p _:l . _:l rdf:first :b ; rdf:rest _:l .', ['a p b']],
  ['a container', ':a :p [ a rdf:Seq ; rdf:_1 :b ; rdf:_2 "c" ] .', ['a p b', 'a p c']],
  [
    'a reified triple only where it is not stated',
    ':a :p :b . :s rdf:subject :a ; rdf:predicate :p ; rdf:object :b ; :by :x . :t rdf:subject :a ; rdf:predicate :p ; rdf:object :c .',
    ['a p b', 's by x', 't object c', 't predicate p', 't subject a'],
  ],
])('reads %s', async (_, turtle, expected) => {
  const { graph } = await read(turtle);
  const short = (term) =>
    term.startsWith('_:') ? '_' : term.startsWith('"') ? term.split('"')[1] : localName(term);
  expect([...graph.triples()].map((triple) => triple.map(short).join(' ')).sort()).toEqual(expected);
});
