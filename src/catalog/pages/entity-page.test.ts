import { describe, expect, it } from 'vitest';
import { EX, read } from '../testing/reading.ts';
import { entityPage, requireEntity } from './entity-page.ts';
import { FIRST_PAGE, linkGroup } from './link-groups.ts';

async function pageOf(turtle: string, name: string) {
  const reading = await read(turtle);
  const page = entityPage(reading, reading.id(name));
  const lines = page.attributes.map(({ label, nodes }) => [
    label,
    nodes.map((node) => node.label).join(', '),
  ]);
  return { ...page, lines: Object.fromEntries(lines) };
}

const VOCABULARIES = {
  LinkedMDB: `:f a movie:film ; movie:actor :p ; movie:director :p ; movie:writer :w ; movie:editor :e ; movie:runtime "142" ;
    movie:initial_release_date "1994-07-06" ; movie:genre :drama .`,
  DBpedia: `:f a dbo:Film ; dbo:starring :p ; dbo:director :p ; dbo:writer :w ; dbo:editing :e ; dbo:runtime 8520e0 ;
    <http://dbpedia.org/ontology/Work/runtime> 142 ; dbo:releaseDate "1994-07-06" ; dbo:genre :drama .`,
  Wikidata: `:f wdt:P31 :Kind ; wdt:P161 :p ; wdt:P57 :p ; wdt:P58 :w ; wdt:P1040 :e ; wdt:P2047 142 ;
    wdt:P577 "1994-07-06T00:00:00Z" ; wdt:P136 :drama . :Kind wdt:P279 wd:Q11424 .`,
  'schema.org': `:f a schema:Movie ; schema:actor [ schema:actor :p ] ; schema:director :p ; schema:author :w ; schema:editor :e ;
    schema:duration "PT2H22M" ; schema:datePublished "1994-07-06" ; schema:genre "drama" .`,
};

describe.each(Object.entries(VOCABULARIES))('%s', (_, turtle) => {
  it('gives a film its page', async () => {
    const { pageTypes, lines } = await pageOf(turtle, 'f');
    expect(pageTypes).toEqual(['Film']);
    expect(lines).toEqual({
      Released: '1994-07-06',
      Runtime: '142 min',
      Genres: 'drama',
      Directors: 'p',
      Writers: 'w',
      Actors: 'p',
      Editors: 'e',
    });
  });

  it('derives every job of a person from the links', async () => {
    expect(await pageOf(turtle, 'p')).toMatchObject({
      pageTypes: ['Actor', 'Director'],
      lines: { 'Acted in': 'f', Directed: 'f' },
    });
    expect(await pageOf(turtle, 'w')).toMatchObject({ pageTypes: ['Writer'], lines: { Wrote: 'f' } });
    expect(await pageOf(turtle, 'e')).toMatchObject({ pageTypes: ['Editor'], lines: { Edited: 'f' } });
  });
});

it('shows rating and tagline', async () => {
  const { lines } = await pageOf(
    ':f a schema:Movie ; schema:slogan "Run" ; schema:aggregateRating [ schema:ratingValue 8.8 ] .',
    'f',
  );
  expect(lines).toEqual({ Tagline: 'Run', Rating: '8.8' });
});

it('takes a job from a class or an occupation, and adds birth and nationality', async () => {
  const page = await pageOf(
    ':p wdt:P106 wd:Q33999 ; a dbo:ScreenWriter ; wdt:P569 "1956-07-09" ; wdt:P19 :Concord ; wdt:P27 :USA .',
    'p',
  );
  expect(page.pageTypes).toEqual(['Actor', 'Writer']);
  expect(page.lines).toEqual({ Born: '1956-07-09', Birthplace: 'Concord', Nationality: 'USA' });
});

it('gives a book and its author the general page', async () => {
  const turtle = ':book a schema:Book ; schema:author :p . :note schema:author :p .';
  for (const name of ['book', 'note', 'p'])
    expect(await pageOf(turtle, name)).toMatchObject({ pageTypes: [], attributes: [] });
});

it('lets an attribute stand for a link group only when it shows all of it', async () => {
  const turtle =
    ':f a schema:Movie ; schema:author :p ; schema:director :p . :b a schema:Book ; schema:author :p .';
  const { attributes } = await pageOf(turtle, 'p');
  expect(attributes.flatMap(({ gathers }) => gathers)).toEqual([
    { property: 'https://schema.org/director', direction: 'in' },
  ]);
});

it('links out only over http and https', async () => {
  const page = await pageOf(
    `:a foaf:homepage <javascript:alert(1)>, <https://a.example/> ; schema:url "http://b.example/x", "file:///x", "http://" ;
      schema:image <javascript:alert(2)>, [ schema:contentUrl "https://a.example/p.png" ] ; owl:sameAs :twin . :other owl:sameAs :a .`,
    'a',
  );
  expect(page).toMatchObject({
    webPages: ['https://a.example/', 'http://b.example/x'],
    image: 'https://a.example/p.png',
    twins: [`${EX}other`, `${EX}twin`],
  });
});

it('spells out what an unnamed node stands for, from either side', async () => {
  const turtle = ':f rdfs:label "F" ; :cast [ :actor :p ; :character "Forrest" ] .';
  const details = async (name: string) =>
    (await pageOf(turtle, name)).links
      .find(({ minor }) => !minor)
      ?.nodes[0].details?.flatMap(({ nodes }) => nodes.map(({ label }) => label));
  expect(await details('f')).toEqual(['p', 'Forrest']);
  expect(await details('p')).toEqual(['Forrest', 'F']);
});

it('pages through a hub without gaps or repeats, the best connected first', async () => {
  const reading = await read(
    `:n77 :p :x . ${Array.from({ length: 130 }, (_, n) => `:n${n} :in :hub .`).join('')}`,
  );
  const [first] = entityPage(reading, reading.id('hub')).links;
  const paged = [0, 50, 100].flatMap(
    (offset) => linkGroup(reading, reading.id('hub'), reading.id('in'), 'in', { offset, limit: 50 }).nodes,
  );
  expect(first).toMatchObject({ direction: 'in', total: 130, nodes: paged.slice(0, FIRST_PAGE) });
  expect(paged[0].label).toBe('n77');
  expect([paged.length, new Set(paged.map(({ term }) => term)).size]).toEqual([130, 130]);
});

it('names the entity that the graph lacks', async () => {
  const { graph } = await read(':a :p :b .');
  expect(() => requireEntity(graph, `${EX}c`)).toThrow(`holds nothing about ${EX}c`);
});

describe('an expression reads on one line', () => {
  const lines = async (turtle: string, name: string) =>
    (await pageOf(turtle, name)).links.flatMap(({ property, direction, nodes }) =>
      nodes.map(({ label, phrase = [label] }) => {
        const words = phrase.map((part) => (typeof part === 'string' ? part : part.label)).join('');
        return `${direction === 'in' ? property.inverse : property.label} | ${words}`;
      }),
    );
  const on = (rest: string) => `[ a owl:Restriction ; owl:onProperty :topping ; ${rest} ]`;
  const ONLY = on('owl:allValuesFrom [ owl:unionOf ( :ham :egg ) ]');

  it.each([
    [ONLY, 'topping | only ham or egg'],
    [on('owl:minCardinality 3'), 'topping | at least 3'],
    [on('owl:maxQualifiedCardinality 2 ; owl:onClass :ham'), 'topping | at most 2 ham'],
    [`[ owl:complementOf ${on('owl:someValuesFrom :ham')} ]`, 'subclass of | not (topping some ham)'],
    [
      on('owl:someValuesFrom [ owl:intersectionOf ( :ham [ owl:complementOf :egg ] ) ]'),
      'topping | Ham and not egg',
    ],
    [
      on(
        'owl:someValuesFrom [ owl:withRestrictions ( [ <http://www.w3.org/2001/XMLSchema#minInclusive> 4 ] ) ]',
      ),
      'topping | ≥ 4',
    ],
  ])('%s', async (expression, line) => {
    expect(await lines(`:pizza rdfs:subClassOf ${expression} .`, 'pizza')).toEqual([line]);
  });

  it('also on the page of a class that it names', async () => {
    expect(await lines(`:pizza rdfs:subClassOf ${ONLY} .`, 'ham')).toEqual([
      'mentioned in | pizza: topping only ham or egg',
    ]);
  });
});

it('shows nested connectors inline, and folds noise away from both sides', async () => {
  const work = (
    n: number,
  ) => `:w${n} a :Work ; rdfs:label "W${n}" ; :made :m${n} ; owl:differentFrom :w${3 - n} .
    :m${n} a :Making ; :artist :ann ; :when :t${n} . :t${n} a :Span ; :year 190${n} .`;
  const { links } = await pageOf(`${work(1)} ${work(2)} :ann a :Person ; rdfs:label "Ann" .`, 'w1');
  expect(links.filter(({ minor }) => !minor)).toMatchObject([
    {
      nodes: [
        {
          details: [
            { path: 'artist', nodes: [{ label: 'Ann' }] },
            { path: 'when › year', nodes: [{ label: '1901' }] },
          ],
        },
      ],
    },
  ]);
});

it('shows a list as its members, in their order', async () => {
  const { links } = await pageOf(':paper :authors ( :zoe :ann :max ) . :max :knows :ann .', 'paper');
  expect(links.flatMap(({ nodes }) => nodes.map(({ label }) => label))).toEqual(['zoe', 'ann', 'max']);
});
