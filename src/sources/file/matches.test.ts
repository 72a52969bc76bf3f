import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { peopleGraph } from '../../../e2e/bench/people-graph.ts';
import { fixturePath } from '../../../e2e/support/shared.ts';
import { lensesOn } from '../../answers/lenses.ts';
import { finish } from '../../graph/work.ts';
import { Matcher } from './matcher.ts';
import { decision, matchFiles, matchTurtle, short } from './testing/matching.ts';

const file = (path) => ({ name: path.split('/').at(-1), content: new Blob([readFileSync(path)]) });
const sample = (name) => file(new URL(`../../../public/samples/${name}`, import.meta.url).pathname);
const catalogues = () => matchFiles(['library', 'bookshop'].map((name) => sample(`catalogues/${name}.ttl`)));
const people = (source, from, to) => [...peopleGraph(source, from, to)].join('');
const isRight = (pair) => /\/(\d+) .*\/\1$/.test(pair);

/** Model-written, as is all data here. */
const person = (id, name, born, town, more = '') =>
  `:${id} a foaf:Person ; foaf:name "${name}" ; :born "${born}" ; :town "${town}" ${more} .`;
const OTHERS = [
  person('o1', 'Ivo Prent', 1901, 'Brill'),
  person('o2', 'Lene Sandvik', 1950, 'Corve'),
  person('o3', 'Claes Dorn', 1820, 'Ashby'),
  person('o4', 'Anna Bree', 1777, 'Lier'),
].join('\n');
const THREE = ['m1', 'm2', 'm3']
  .map((id) => person(id, 'Marta Okafor', 1931, 'Ypres', id === 'm2' ? '; :trade "nurse"' : ''))
  .join('\n');

describe('the small files in cases', () => {
  const cases = JSON.parse(readFileSync(fixturePath('cases/cases.json'), 'utf8'));
  const open = (files) => matchFiles(files.map((name) => file(fixturePath(`cases/${name}`))));

  test.each(cases.filter(({ right }) => right.matches))('$files.0 is matched', async ({ files, right }) => {
    const { rows } = await (await open(files)).list();
    const suggested = rows.filter((row) => row.suggested).map(({ a, b }) => [a.term, b.term]);
    expect(suggested.sort()).toEqual(right.matches.sort());
  });

  test.each(cases.filter(({ right }) => right.topPair))(
    '$files.0 leads with its duplicate',
    async ({ files, right }) => {
      const [{ a, b }] = (await (await open(files)).list()).rows;
      expect([a.term, b.term]).toEqual(right.topPair);
    },
  );
});

describe('two files', () => {
  test('the 25 books that both catalogues have lead the list', async () => {
    const { rows, counts, alignments } = await (await catalogues()).list();
    const titles = rows.slice(0, 25).map(({ a, b }) => `${a.label} = ${b.label}`);
    // A near miss by the same author may follow them.
    expect([25, 26]).toContain(counts.same);
    expect(counts.open).toBe(counts.same);
    expect(titles).toContain('Twenty thousand leagues under the seas = 20,000 Leagues Under the Sea');
    expect(titles.join()).not.toMatch(/Kidnapped|Huckleberry|Musketeers|Persuasion/);
    expect(alignments.map(({ a, b }) => `${a.label} = ${b.label}`).sort()).toEqual([
      'creator = written by',
      'issued = first published',
      'title = name',
    ]);
  });

  test('1813 matches 1813 under two properties, until the user parts them', async () => {
    const open = await catalogues();
    const yearRow = async (corrections) =>
      (
        await open.evidence('http://example.org/library/b101', 'http://example.org/bookshop/item21', {
          corrections,
        })
      ).table.rows.find(({ path }) => path.startsWith('issued'));
    expect(await yearRow([])).toMatchObject({ path: 'issued ↔ first published', verdict: 'same' });
    expect((await yearRow([])).evidence).toBeGreaterThan(1);
    const { a, b } = (await open.list()).alignments.find((each) => each.a.label === 'issued');
    expect(await yearRow([{ a: a.key, b: b.key, aligned: false }])).toMatchObject({
      verdict: 'only a',
      evidence: 0,
    });
  });

  test('the user can align two properties', async () => {
    const open = await catalogues();
    const { paths } = await open.list();
    const [a, b] = [
      paths.a.find(({ label }) => label === 'subject'),
      paths.b.find(({ label }) => label === 'category'),
    ];
    const corrections = [
      { a: a.key, b: b.key, aligned: true },
      { a: 'gone', b: b.key, aligned: true },
    ];
    const { alignments } = await open.list({ corrections });
    expect(alignments.filter(({ by }) => by === 'user')).toEqual([{ a, b, by: 'user' }]);
  });

  test('unrelated files give nothing', async () => {
    const open = await matchFiles([
      sample('films.ttl'),
      { name: 'people.nt', content: new Blob([people('a', 0, 200)]) },
    ]);
    expect(await open.suggested()).toEqual([]);
  });

  test('the suggestion does not depend on the limit', async () => {
    const { list, source, ask, call } = await matchTurtle(people('a', 0, 300), people('b', 100, 400));
    const [few, all] = [await list({ limit: 5 }), await list()];
    expect(few.rows).toEqual(all.rows.slice(0, 5));
    expect(few.counts).toEqual(all.counts);
    expect(await source.suggestedMatches(ask, call)).toHaveLength(all.counts.same);
    expect(all.rows.filter((row) => row.suggested && isRight(short(row))).length).toBeGreaterThan(195);
    expect(all.counts.same).toBeLessThan(203);
  });

  test('a rejection frees a record for its next candidate', async () => {
    const open = await matchTurtle(
      person('a', 'Marta Okafor', 1931, 'Ypres') + OTHERS,
      person('x', 'Marta Okafor', 1931, 'Ypres') +
        person('y', 'Martha Okafor', 1931, 'Ypres') +
        OTHERS.replaceAll(':o', ':p'),
    );
    expect(await open.suggested()).toContain('a x');
    const decisions = [decision('x a', 'rejected')];
    expect(await open.suggested({ decisions })).toContain('a y');
    const last = (await open.list({ decisions })).rows.at(-1);
    expect([short(last), last.chance, last.suggested]).toEqual(['a x', 0, false]);
  });

  test('an accepted pair helps its neighbours', async () => {
    const shelf = (side, authors) =>
      authors
        .map(
          (name, n) =>
            `:${side}${n} a :Author ; rdfs:label "${name}" . :${side}w${n} a :Work ; rdfs:label "Poems" ; :by :${side}${n} .`,
        )
        .join('\n');
    const open = await matchTurtle(
      shelf('a', ['Ivo Prent', 'Anna Bree', 'Quill']),
      shelf('b', ['Owl', 'Nemo', 'Lark']),
    );
    expect(await open.suggested()).not.toContain('aw0 bw1');
    expect(await open.suggested({ decisions: [decision('a0 b1', 'accepted')] })).toContain('aw0 bw1');
  });

  test('a class is not matched with an instance of its name', async () => {
    const open = await matchTurtle(
      ':Ferry a owl:Class ; rdfs:label "Ferry" . ' + OTHERS,
      ':f a :Boat ; rdfs:label "Ferry" . ' + OTHERS.replaceAll(':o', ':p'),
    );
    expect((await open.list()).rows.map(short).sort()).toEqual(['o1 p1', 'o2 p2', 'o3 p3', 'o4 p4']);
  });
});

describe('one file', () => {
  test('records of one thing are a group, with the fullest first', async () => {
    const { rows, groups, counts } = await (await matchTurtle(THREE + OTHERS)).list();
    expect(counts).toMatchObject({ same: 2, groups: 1 });
    expect(rows.slice(0, 2).map(({ group }) => group)).toEqual([0, 0]);
    expect(groups[0].members.map(({ term }) => term.slice(-2))).toEqual(['m2', 'm1', 'm3']);
  });

  test('what is rejected or stated to differ never shares a group', async () => {
    const membersOf = ({ groups }) =>
      groups.map(({ members }) =>
        members
          .map(({ term }) => term.slice(-2))
          .sort()
          .join(),
      );
    const decisions = [decision('m1 m3', 'rejected'), decision('m2 m3', 'rejected')];
    expect(membersOf(await (await matchTurtle(THREE + OTHERS)).list({ decisions }))).toEqual(['m1,m2']);
    const stated = await matchTurtle(`${THREE + OTHERS} :m1 owl:differentFrom :m2, :m3 .`);
    expect(membersOf(await stated.list())).toEqual(['m2,m3']);
    expect((await stated.list()).rows.map(short).join()).not.toContain('m1');
  });

  test('namesakes are told apart, and the reasons say how', async () => {
    const open = await matchTurtle(
      person('a', 'John Hill', 1782, 'Ypres') + person('b', 'John Hill', 1889, 'Ghent') + OTHERS,
    );
    const { chance, reasons, apart, suggested } = await open.explain('a', 'b');
    expect([suggested, chance < 0.1]).toEqual([false, true]);
    expect(reasons.map(({ text }) => text)).toEqual(
      expect.arrayContaining(['same name', 'born 1782 against 1889']),
    );
    expect(apart).toEqual({ a: 'born 1782', b: 'born 1889' });
  });

  test('sequels and members of one household are not duplicates', async () => {
    expect(await (await matchFiles([sample('films.ttl')])).suggested()).toEqual([]);
    const households = ['Prent', 'Sandvik', 'Dorn', 'Bree', 'Okafor', 'Lindt'].flatMap((family, n) =>
      ['Ivo', 'Lene', 'Casper'].map((given, m) =>
        person(
          `h${n}${m}`,
          `${given} ${family}`,
          1900 + 7 * n + 20 * m,
          `Town ${n}`,
          `; :phone "0123 45${n}${n}${n}" ; :street "${family} Lane"`,
        ),
      ),
    );
    expect(await (await matchTurtle(households.join('\n'))).suggested()).toEqual([]);
  });

  test('prints of one picture, each with its own number, are not duplicates', async () => {
    const titles = [
      'Harbour',
      'Mill Pond',
      'Old Bridge',
      'Orchard',
      'Dunes',
      'Market Day',
      'Ferry',
      'Quarry',
    ];
    const prints = (numberOf) =>
      titles.flatMap((title, n) =>
        [0, 1].map(
          (copy) =>
            `:p${n}${copy} a :Print ; rdfs:label "${title}" ; :maker "Ivo Prent" ; :number "P1990.${numberOf(n, copy)}" .`,
        ),
      );
    expect(await (await matchTurtle(prints((n, copy) => `${n}.${copy}`).join('\n'))).suggested()).toEqual([]);
    expect(await (await matchTurtle(prints((n) => `${n}.0`).join('\n'))).suggested()).toHaveLength(8);
  });

  test('a file that was merged from two vocabularies has its duplicates found', async () => {
    const content = new Blob(['library', 'bookshop'].map((name) => sample(`catalogues/${name}.ttl`).content));
    const { rows } = await (await matchFiles([{ name: 'merged.ttl', content }])).list();
    const suggested = rows.filter((row) => row.suggested);
    expect(suggested.length).toBeGreaterThanOrEqual(15);
    expect(suggested.filter(({ a, b }) => a.kind === b.kind)).toEqual([]);
  });

  test('a shared ISBN finds a duplicate under another title', async () => {
    const book = (id, title, isbn) =>
      `:${id} a :Book ; rdfs:label "${title}" ; :isbn "${isbn}" ; :shelf "${isbn[0]}" .`;
    const books = [
      book('a', 'Collected Poems', '1955510148'),
      book('b', 'Verses', '1955510148'),
      book('c', 'Selected Letters', '3422299815'),
      book('d', 'Short Stories', '0555833429'),
    ];
    expect(short((await (await matchTurtle(books.join('\n'))).list()).rows[0])).toBe('a b');
  });

  test('twin properties stay out of a list about people, unless all kinds are asked for', async () => {
    const twins = ['town', 'town2'].map(
      (id) => `:${id} a owl:DatatypeProperty ; rdfs:label "town" ; rdfs:comment "Where one lives." .`,
    );
    const open = await matchTurtle(THREE + OTHERS + twins.join('\n'));
    expect((await open.list()).rows.map(short)).not.toContain('town town2');
    expect((await open.list({ kind: undefined })).rows.map(short).indexOf('town town2')).toBe(2);
  });

  test('files with nothing to pair give an empty list', async () => {
    for (const texts of [[':a :p "x" .'], [':a :p :b .', ':a :q :b .']])
      expect((await (await matchTurtle(...texts)).list()).counts.rows).toBe(0);
  });
});

describe.each([
  ['across files', () => [people('a', 0, 300), people('b', 200, 500)]],
  ['within one file', () => [people('a', 0, 300) + people('b', 0, 100) + people('c', 0, 40)]],
])('%s', (_, texts) => {
  test('the evidence adds up to the log odds of the listed chance', async () => {
    const open = await matchTurtle(...texts());
    const { rows } = await open.list();
    for (const { a, b, chance } of [...rows.slice(0, 10), ...rows.slice(-20)]) {
      const { table, beyond, logOdds } = await open.evidence(b.term, a.term, { table: { rows: 3 } });
      const terms = [
        ...table.rows.map((row) => row.evidence),
        table.rest.evidence,
        ...beyond.map(({ weight }) => weight),
      ];
      expect(terms.reduce((sum, term) => sum + term)).toBeCloseTo(logOdds, 6);
      expect(1 / (1 + Math.exp(-logOdds))).toBeCloseTo(chance, 9);
    }
  });

  test('the order of the triples changes nothing', async () => {
    const reversed = texts().map((text) => text.trim().split('\n').reverse().join('\n'));
    expect(await (await matchTurtle(...reversed)).list()).toEqual(
      await (await matchTurtle(...texts())).list(),
    );
  });

  test('one odd answer does not overturn the rest', async () => {
    const open = await matchTurtle(...texts());
    const { rows, counts } = await open.list();
    const after = await open.list({
      decisions: [decision(`${rows[0].a.term} ${rows[0].b.term}`, 'rejected')],
    });
    expect(after.counts.same).toBeGreaterThan(counts.same - 4);
  });

  test('work that is dropped at any step leaves the next whole', async () => {
    const { graph, ask } = await matchTurtle(...texts());
    const fresh = () => new Matcher({ graph, lenses: lensesOn(graph, {}) });
    const matcher = fresh();
    for (const stop of [0.2, 0.5, 0.8]) for (const fraction of matcher.match(ask)) if (fraction > stop) break;
    expect(finish(matcher.match(ask)).outcome.matches).toEqual(finish(fresh().match(ask)).outcome.matches);
  });
});

test('the doubtful are asked about with no record twice, and an answer teaches the like of it', async () => {
  const names = ['Prent', 'Sandvik', 'Dorn', 'Bree', 'Okafor', 'Lindt', 'Varga', 'Holt'];
  const records = names.map((name) =>
    ['a', 'b'].map((side) => `:${side}${name} a :Firm ; rdfs:label "${name}" .`),
  );
  const { source, ask, call } = await matchTurtle(records.flat().join('\n'));
  const asked = await source.doubtfulMatches({ ...ask, limit: 5 }, call);
  expect(new Set(asked.flatMap(({ a, b }) => [a.term, b.term])).size).toBe(10);
  const [last] = asked.splice(-1);
  const chanceAfter = async (verdict, by = 'pair') => {
    const decisions = asked.map((row) => ({ ...decision(short(row), verdict), by }));
    return (
      await source.explainMatches({ ...ask, decisions, pairs: [{ a: last.a.term, b: last.b.term }] }, call)
    )[0].chance;
  };
  expect(await chanceAfter('accepted')).toBeGreaterThan(last.chance + 0.05);
  expect(await chanceAfter('rejected')).toBeLessThan(last.chance - 0.02);
  expect(await chanceAfter('accepted', 'cut')).toBe(last.chance);
});
