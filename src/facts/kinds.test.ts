import { describe, expect, test } from 'vitest';
import { read } from '../catalog/testing/reading.ts';

const times = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

describe('an entity’s kind, which is also the one shown, is', () => {
  const cast = times(
    9,
    (n) => `:a${n} a :Person, :Actor . :w${n} a :Person, :Writer . :g${n} :actor :a${n} ; :writer :w${n} .`,
  );
  test.each([
    ['the wider class, not an oddity', ':x a :City, :AuditArea . :y a :City .', 'City'],
    [
      'the narrower of two with nearly the same members',
      ':x a :Animal, :Dog . :Dog rdfs:subClassOf :Animal .',
      'Dog',
    ],
    ['no upper class', ':x a owl:Thing, :Agent, :Band . :y a :Agent . :z a :Agent .', 'Band'],
    ['the everyday word among equals', ':x a :Animal, :Eukaryote, :Person .', 'Person'],
    [
      'a superclass, if its own is tiny',
      `:x a :Yawl . :Yawl rdfs:subClassOf :Boat . ${times(9, (n) => `:b${n} a :Boat .`)}`,
      'Boat',
    ],
    [
      'a person’s main occupation',
      `:x a :Person, :Writer, :Actor . :f :writer :x . ${times(28, (n) => `:f${n} :actor :x .`)} ${cast}`,
      'Actor',
    ],
    [
      'no occupation that is a side role',
      `:x a :Person, :Actor . :f :actor :x . ${times(9, (n) => `:f${n} :director :x .`)} ${cast}`,
      'Person',
    ],
    ['one of a cycle', ':x a :Aaa, :Bbb . :Aaa rdfs:subClassOf :Bbb . :Bbb rdfs:subClassOf :Aaa .', 'Aaa'],
  ])('%s', async (_, turtle, kind) => {
    const { names, id } = await read(turtle);
    expect(names.facts.kinds[id('x')]).toBe(id(kind));
    expect(names.entity(id('x')).kind).toBe(kind);
    expect(names.kinds(id('x'))[0]).toBe(id(kind));
  });

  test('guessed from its properties if it has no class, and then not shown', async () => {
    const { names, id } = await read(':x :isbn "1" . :y a :Book ; :isbn "2" . :z a :Book ; :isbn "3" .');
    expect(names.facts.kinds[id('x')]).toBe(id('Book'));
    expect(names.entity(id('x')).kind).toBe('');
  });
});

test('classes and properties have the same name by one rule', async () => {
  const { names, id } = await read(`:x a :CargoShip, wd:Q5 ; :homePort :p ; <http://a.org/12> 1 .
    :y a dbo:cargo_ship, :Q5 ; dbo:home-port :p ; <http://b.org/12> 1 .`);
  const areOne = (one, other) => names.facts.sameName[id(one)] === names.facts.sameName[id(other)];
  expect(areOne('CargoShip', 'http://dbpedia.org/ontology/cargo_ship')).toBe(true);
  expect(areOne('homePort', 'http://dbpedia.org/ontology/home-port')).toBe(true);
  expect(areOne('Q5', 'http://www.wikidata.org/entity/Q5')).toBe(false);
  expect(areOne('http://a.org/12', 'http://b.org/12')).toBe(false);
});

describe('a node with one owner', () => {
  const owned = (names, rest = '') =>
    names
      .map((name, n) => `:${['ann', 'bob', 'cy'][n]} :home ${name} . ${name} a :Home ; :town :york ${rest} .`)
      .join('\n');
  test.each([
    [[':h1', ':h2', ':h3'], '', 1],
    [[':annHome', ':bobHome', ':cyHome'], '', 1],
    [
      ['<http://example.org/ann/place>', '<http://example.org/bob/site>', '<http://example.org/cy/spot>'],
      '',
      1,
    ],
    [[':h1', ':h2', ':h3'], '; rdfs:label "Flat"', 1],
    [['_:a', '_:b', '_:c'], '', 1],
    [[':RoseCottage', ':MillHouse', ':Highfield'], '', 0],
    [[':rose_cottage_1890', ':mill_house_1702', ':highfield_1920'], '', 0],
  ])('called like %j %s is a connector: %i', async (iris, rest, isConnector) => {
    const { names, graph, id } = await read(owned(iris, rest));
    const home = graph.out.nodes[graph.out.offsets[id('ann')]];
    expect(names.facts.connectors[home]).toBe(isConnector);
  });

  test('is no connector if it has a label of its own', async () => {
    const { names, id } = await read(
      `${owned([':h1', ':h2'])} :h1 rdfs:label "Rose" . :h2 rdfs:label "Mill" .`,
    );
    expect(names.facts.connectors[id('h1')]).toBe(0);
  });
});
