import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixturePath } from '../../../e2e/support/shared.ts';
import { PRESETS } from '../../measure/settings.ts';
import { EX, openTurtle as open } from './testing/open.ts';

const fixture = (name) => readFileSync(fixturePath(`likeness/${name}`), 'utf8');

describe.each(['', 'more/'])('the small cases in likeness/%s', (folder) => {
  test.each(JSON.parse(fixture(`${folder}cases.json`)))('$file', async ({ file, entity, first }) => {
    const [best, next] = await (await open(fixture(folder + file))).rows(entity);
    expect(best.entity.term).toBe(first);
    if (next && !next.otherKind) expect(next.score).toBeLessThan(best.score);
  });
});

describe('reasons read as a person would say them', () => {
  test.each([
    ['owl-disjoint.ttl', 'margherita', 'topping mozzarella'],
    ['text-only.ttl', 'storms1', 'words hurricane ≈ hurricanes'],
    ['near-numbers.ttl', 'titan', 'length 19000 ≈ 18500'],
    ['more/near-numbers.ttl', 'q1', 'depth 8 km ≈ 9 km'],
    ['one-radius.ttl', 'beetles', 'both have albums with producer martin'],
    ['path-role.ttl', 'george', 'born › time span › year 1732'],
    ['more/path-role.ttl', 'anna', 'birth › place rome'],
    ['class-level-facts.ttl', 'margaux1', 'colour red'],
    ['more/class-level-facts.ttl', 'study1', 'about within dog'],
    ['instruments.ttl', `${EX}instruments#Oboe`, 'made of a kind of wood'],
  ])('%s', async (file, entity, reason) => {
    expect(await (await open(fixture(file))).reasons(entity)).toContain(reason);
  });

  test.each([
    [':director', 'directed'],
    [':lighting', 'are lighting in'],
    [':directedBy', 'directed'],
    ['<http://www.cidoc-crm.org/cidoc-crm/P14_carried_out_by>', 'made'],
  ])('a count of links by %s, whether its words are a noun or a verb', async (property, words) => {
    const made = (maker) =>
      [1, 2, 3]
        .map((n) => `:${maker}${n} a :Film ; rdfs:label "${maker}${n}" ; ${property} :${maker} .`)
        .join(' ');
    const { reasons } = await open(`:a a :P . :b a :P . :c a :P ; :bornIn :rome . ${made('a')} ${made('b')}`);
    expect(await reasons('a')).toContain(`both ${words} 3 or more films`);
  });

  test.each([
    [':starring', 'both have films starring x'],
    [':editedBy', 'both have films edited by x'],
    [':editing', 'both have films with editing x'],
  ])('a neighbour’s fact by %s', async (property, words) => {
    const { reasons } = await open(
      ['a', 'b', 'c', 'd']
        .map(
          (maker, at) =>
            `:${maker} a :P . :${maker}1 a :Film ; :name "${maker}1" ; :director :${maker} ; ${property} :${'xy'[at >> 1]} .`,
        )
        .join(' '),
    );
    expect(await reasons('a')).toContain(words);
  });

  test('a neighbour’s fact by two properties names the way to the neighbours once', async () => {
    const film = (maker, fact) =>
      `:${maker} a :P . :${maker}1 a :Film ; :name "${maker}1" ; :director :${maker} ; ${fact} .`;
    const { reasons } = await open(
      [
        film('a', ':writer :x'),
        film('b', ':editor :x'),
        film('c', ':writer :y'),
        film('d', ':editor :y'),
      ].join(' '),
    );
    expect(await reasons('a')).toContain('both have films: writer ↔ editor x');
  });

  test.each([
    [':Q52207399', '', 'director scott'],
    [':300041273', '', 'director scott'],
    [':Q52207399', ':Q52207399 rdfs:label "noir" .', 'genre noir'],
    [':1994', '', 'genre 1994'],
  ])('the rarer link to %s leads, unless it is a bare number (%s)', async (genre, label, first) => {
    const { reasons } =
      await open(`:a a :F ; :genre ${genre} ; :director :scott . :b a :F ; :genre ${genre} ; :director :scott .
      :c a :F ; :director :scott . :d a :F ; :director :ron . :e a :F ; :director :ron . ${label}`);
    expect((await reasons('a'))[0]).toBe(first);
  });

  test('two counts are two nodes, each with its own words', async () => {
    const made = (maker) =>
      [1, 2, 3].map((n) => `:${maker}${n} a :Film ; :director :${maker} ; :writer :${maker} .`).join(' ');
    const { compare } = await open(`:a a :P . :b a :P . :c a :P ; :bornIn :rome . ${made('a')} ${made('b')}`);
    const labels = (await compare('a', 'b')).features.shared.rows.map(({ node }) => node.label);
    expect(labels.sort()).toEqual(['directed 3 or more films', 'wrote 3 or more films']);
  });

  test.each([
    [':a skos:narrower :b .', 'b is narrower than a'],
    [':b skos:broader :a .', 'b is narrower than a'],
    [':a skos:broader :b . :b skos:narrower :a .', 'a is narrower than b'],
    [':b rdfs:subClassOf :a .', 'b is a kind of a'],
    [':b :sequelOf :a .', 'b → sequel of → a'],
  ])('a direct link says which way it runs: %s', async (link, words) => {
    const { reasons } = await open(`:a a :T ; rdfs:label "a" . :b a :T ; rdfs:label "b" . :c a :T . ${link}`);
    expect(await reasons('a')).toEqual([`directly linked: ${words}`]);
  });

  test('a permitted value is not said to be a fact', async () => {
    const choice = '[ owl:onProperty :packing ; owl:allValuesFrom [ owl:oneOf ( :tin :jar ) ] ]';
    const { reasons } = await open(
      `:a rdfs:subClassOf ${choice} . :b rdfs:subClassOf ${choice} . :c rdfs:subClassOf :d .`,
    );
    expect(await reasons('a')).toContain('packing may be tin');
  });

  test('a shared person is named with each role that both give them, in the Turtle too', async () => {
    const { reasons, subgraphs } = await open(`:a a :F ; :director :q ; :writer :q ; :year 1994 .
      :b a :F ; :director :q ; :writer :q . :c a :F ; :director :r .`);
    expect(await reasons('a')).toEqual(['director and writer q']);
    const [, both, onlyA] = (await subgraphs('a', 'b')).split(/# (?:In both|Only around .)/);
    expect(both.match(/<\S+\/[ab]> <\S+\/(director|writer)>/g)).toHaveLength(4);
    expect(onlyA).toMatch(/^\s*<\S+> <\S+year> \S+ \.\s*$/);
  });

  test('no syntax of OWL shows in an ontology', async () => {
    const { rows, compare } = await open(fixture('instruments.ttl'));
    const violin = `${EX}instruments#Violin`;
    const list = await rows(violin);
    expect(
      list
        .slice(0, 3)
        .map((row) => row.entity.label)
        .sort(),
    ).toEqual(['cello', 'double bass', 'viola']);
    const { features } = await compare(violin, list[0].entity.term);
    const said = [
      ...list.flatMap((row) => row.reasons),
      ...Object.values(features).flatMap((side) => side.rows),
    ];
    expect(said.map(({ via, node }) => `${via} ${node.label}`).join('\n')).not.toMatch(
      /nil|restriction|unnamed|member/i,
    );
  });
});

describe.each(['auto', 'recommended', 'paper'])('under %s', (preset) => {
  test('a reason gives both paths where they differ, and the common one where there is one', async () => {
    const { reasons } = await open(
      `:a a :P ; :bornIn :ulm ; :diedIn :bern ; :worksIn :bern . :b a :P ; :diedIn :ulm ; :worksIn :bern .
       :c a :P ; :bornIn :rome . :d a :P ; :diedIn :oslo .`,
      { ...PRESETS[preset], ...(preset !== 'auto' && { k: 1 }) },
    );
    expect((await reasons('a')).sort()).toEqual(['born in ↔ died in ulm', 'works in bern']);
  });
});

test('sharing only the kind is no match, whatever lies above it', async () => {
  const { rows } = await open(`:Cat rdfs:subClassOf :Pet . :Dog rdfs:subClassOf :Plant .
    :a a :Cat ; :eats :fish . :b a :Cat ; :eats :mice . :c a :Cat . :d a :Dog .`);
  expect((await rows('a')).filter((row) => !row.otherKind)).toEqual([]);
  expect(await rows('c')).toEqual([]);
});

test('a line that many repeat does not outweigh a shared maker', async () => {
  const line =
    '"Copyright the trustees, all rights reserved; reproduction needs written permission from the rights office"';
  const { rows } = await open(`:a a :T ; :by :ann ; :rights ${line} . :b a :T ; :by :ann .
    ${[1, 2, 3, 4, 5].map((n) => `:c${n} a :T ; :by :m${n} ; :rights ${line} .`).join(' ')}
    ${Array.from({ length: 40 }, (_, n) => `:d${n} a :T ; :by :m${n} .`).join(' ')}`);
  expect((await rows('a'))[0].entity.term).toBe(`${EX}b`);
});

test('the text of an IRI is no feature', async () => {
  const { compare } = await open(':red-fox-1 a :T ; :p :x . :red-fox-2 a :T ; :p :y . :c a :T .');
  expect((await compare('red-fox-1', 'red-fox-2')).score).toBe(0);
});

test('a shared first name is weak evidence, and a whole name stronger, in any vocabulary', async () => {
  const { rows } =
    await open(`:a a foaf:Person ; foaf:givenName "Albert" ; foaf:familyName "Einstein" ; :field :physics .
    :twin a schema:Person ; schema:name "Einstein, Albert" .
    :peer a foaf:Person ; foaf:name "Niels Bohr" ; :field :physics .
    :namesake a foaf:Person ; foaf:name "Albert Camus" ; :field :letters .
    ${[1, 2, 3, 4, 5].map((n) => `:x${n} a foaf:Person ; :field :f${n} .`).join(' ')}`);
  const same = (await rows('a')).filter((row) => !row.otherKind);
  expect(same.map((row) => row.entity.term.slice(EX.length))).toEqual(['peer', 'twin', 'namesake']);
});

describe('a reason shows each one’s own value', () => {
  const shown = async (turtle, settings = {}) =>
    (await open(`:a a :T . :b a :T . :c a :T . ${turtle}`, { ...PRESETS.auto, ...settings }))
      .rows('a')
      .then((rows) =>
        rows
          .filter(({ entity }) => entity.term === `${EX}b`)
          .flatMap(({ reasons }) => reasons.map(({ via, node }) => `${via} ${node.label}`)),
      );

  test.each([
    ['5 kg', '5000 g', ['p 5 kg = 5000 g']],
    ['$12', '£12', []],
    ['A+', 'A-', []],
    ['C++', 'C#', []],
    ['Antwerpen', 'Antwerpen?', ['words Antwerpen']],
    ['Oil on canvas', 'oil on canvas.', ['p Oil on canvas ≈ oil on canvas.']],
    ['1931-03-24', '24.03.1931', ['p 1931-03-24 = 24.03.1931']],
    ['10.5555/a1', 'https://doi.org/10.5555/a1', ['p 10.5555/a1 = https://doi.org/10.5555/a1']],
    ['トマトスープ', 'トマトのポタージュ', ['words トマト']],
    ['Bär', 'Baer', ['p Bär ≈ Baer']],
    ['Unknown', 'Unknown', []],
  ])('%s and %s', async (first, second, reasons) => {
    expect(await shown(`:a :p "${first}" . :b :p "${second}" .`)).toEqual(reasons);
  });

  test('and no part of a name that is ignored', async () => {
    const turtle =
      ':a foaf:givenName "Mitchell" ; :surname "Freeman" . :b foaf:givenName "Mitchell" ; :surname "Phillips" .';
    expect(await shown(turtle, { ignore: [`${EX}surname`] })).toEqual(['words Mitchell']);
  });

  test('unless the user ignores that one value or word', async () => {
    const turtle = ['a', 'b']
      .map((name) => `:${name} :by :ann, :bob ; :size "large"@en ; rdfs:comment "Red fox ${name}x" .`)
      .join(' ');
    expect((await shown(turtle, { ignoreValue: [`${EX}ann`] })).sort()).toEqual([
      'by bob',
      'size large',
      'words Red',
      'words fox',
    ]);
    expect((await shown(turtle, { ignoreValue: ['"large"'], ignoreWord: ['Fox'] })).sort()).toEqual([
      'by ann',
      'by bob',
      'words Red',
    ]);
  });
});

test('an identifier counts across kinds, as a text or as an address', async () => {
  const { rows } = await open(`:a a :Article ; :doi "10.5555/x1" . :b a :Article ; :doi "10.5555/x2" .
    :c a :Preprint ; :published <https://doi.org/10.5555/X1> . :d a :Preprint ; :published <https://doi.org/10.5555/x3> .`);
  expect((await rows('a')).map(({ entity }) => entity.term)).toEqual([`${EX}c`]);
});

test('a class without a label is named by its IRI, and OBO’s synonym nodes name their owner', async () => {
  const { reasons } =
    await open(`:CargoShip a owl:Class . <http://x.org/Cargo_ship> a owl:Class . :Berth a owl:Class .
    :T1 a owl:Class ; rdfs:label "auris" ; :hasRelatedSynonym :s1 . :s1 rdfs:label "ear" . :T2 a owl:Class ; rdfs:label "ear" .`);
  expect(await reasons('CargoShip')).toEqual(['name Cargo Ship ≈ Cargo ship']);
  expect(await reasons('T2')).toEqual(['name ear']);
});

test('properties of one name have one share, and each says which the others are', async () => {
  const { rows, settings } = await open(':a a :F ; :director :q . :b a :F ; schema:director :q . :c a :F .');
  const both = [`${EX}director`, 'http://schema.org/director'];
  expect((await rows('a'))[0].shares.map(({ property }) => property.sameName)).toEqual([both]);
  expect((await settings()).properties.filter(({ property }) => property.sameName)).toHaveLength(2);
});

test('the first screen suggests no number, code or placeholder', async () => {
  const lines = ['0', 'Q42', 'Unknown', 'n79021164', 'Alien'].map(
    (label, n) => `:t${n} a :T ; rdfs:label "${label}" ; :p :x .`,
  );
  expect((await (await open(lines.join(' '))).overview()).starts.map(({ label }) => label)).toEqual([
    'Alien',
  ]);
  const unlabelled = await open(':0 a :T ; :p 1 . :Q42 a :T ; :p 1 . :Red_Dawn a :T ; :p 1 .');
  expect((await unlabelled.overview()).starts.map(({ label }) => label)).toEqual(['Red Dawn']);
});

test('a director is like other directors before their own actors', async () => {
  const films = [1, 2, 3].flatMap((team) =>
    [1, 2, 3, 4].map(
      (n) =>
        `:f${team}${n} a :Film ; rdfs:label "F${team}${n}" ; :director :d${team} ; :genre :g${team % 2} ; :cast :a${team}${n}, :a${team}${(n % 4) + 1} .`,
    ),
  );
  const people = [1, 2, 3].flatMap((team) => [`d${team}`, ...[1, 2, 3, 4].map((n) => `a${team}${n}`)]);
  const { rows } = await open(films.join('\n') + people.map((name) => `:${name} a :Person .`).join('\n'));
  expect((await rows('d1'))[0].entity.term).toBe(`${EX}d3`);
});

test('what both have only through one shared node folds behind it', async () => {
  const { compare } =
    await open(`:a a :T ; :in :paris . :b a :T ; :in :paris . :c a :T ; :in :oslo . :d a :T ; :in :rome .
    :paris rdfs:subClassOf :france . :france rdfs:subClassOf :europe . :oslo rdfs:subClassOf :norway .`);
  const { features, score } = await compare('a', 'b');
  expect(features.shared.rows).toMatchObject([
    { via: 'in', node: { term: `${EX}paris` }, behind: { count: 2 } },
  ]);
  expect(features.shared.rows[0].contribution).toBeCloseTo(score, 9);
});

test('an ignored property adds nothing, and bookkeeping counts only if it is kept', async () => {
  const turtle =
    ':a a :T ; :p :x ; :modified "then" . :b a :T ; :p :x . :c a :T ; :modified "then" . :d a :T .';
  const listed = async (settings) =>
    (await (await open(turtle, { ...PRESETS.auto, ...settings })).rows('a'))
      .filter((row) => !row.otherKind)
      .map((row) => row.entity.term.at(-1));
  expect(await listed({})).toEqual(['b']);
  expect(await listed({ ignore: [`${EX}p`], keep: [`${EX}modified`] })).toEqual(['c']);
  expect((await listed({ ignoreDefaults: false })).sort()).toEqual(['b', 'c']);
});

test('the words of a linked concept count only for an entity without a description', async () => {
  const turtle = `:a a :T ; :about :c1 . :b a :T ; :about :c2 . :c a :T . :d a :T .
    :c1 rdfs:label "ion transport" ; rdfs:subClassOf :x . :c2 rdfs:label "lipid transport" ; rdfs:subClassOf :y .`;
  expect((await (await open(turtle)).reasons('a'))[0]).toContain('transport');
  expect((await (await open(`${turtle} :a rdfs:comment "Its own words" .`)).compare('a', 'b')).score).toBe(0);
});

test('classes are not alike for having properties with the same datatype', async () => {
  const scoreWith = async (range) => {
    const lines = [1, 2, 3, 4, 5, 6].map(
      (n) =>
        `:C${n} a rdfs:Class . :p${n} a :Property ; rdfs:label "P${n}" ; rdfs:domain :C${n} ; rdfs:range ${n < 3 ? range : `:R${n}`} .`,
    );
    return (await (await open(lines.join('\n'))).compare('C1', 'C2')).score;
  };
  expect(await scoreWith(':Place')).toBeGreaterThan(0);
  expect(await scoreWith('<http://www.w3.org/2001/XMLSchema#string>')).toBe(0);
});

test('the main language is the most used, however often its texts repeat', async () => {
  const lines = [1, 2, 3, 4, 5].map(
    (n) => `:t${n} a :T ; :note "${n < 3 ? 'red' : 'blue'}"@en, "ton${n}"@de .`,
  );
  expect((await (await open(lines.join('\n'))).reasons('t1'))[0]).toBe('note red');
});

test('the worked example of docs/measure.md', async () => {
  const { compare } = await open(`:alien a :Film ; :director :scott ; :genre :horror .
    :legend a :Film ; :director :scott ; :genre :fantasy .
    :halloween a :Film ; :genre :horror . :carrie a :Film ; :genre :horror . :willow a :Film ; :genre :fantasy .`);
  const horror = (Math.log(6 / 3) / Math.log(6 / 2)) ** 1.4;
  const own = (facts) => 1 + (0.6 * (0.55 + 0.45 / (1 + facts / 4))) ** 2;
  const [alien, legend, carrie] = [own(2) + 1 + horror, own(2) + 1 + 1, own(1) + horror];
  expect((await compare('alien', 'legend')).score).toBeCloseTo(2 / (alien + legend), 6);
  expect((await compare('alien', 'carrie')).score).toBeCloseTo((2 * horror) / (alien + carrie), 6);
});
