import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { elsewhere, file, read } from './testing/read.ts';

const E = 'http://e/';
const PREFIX = `@prefix : <${E}> .\n`;
const short = (triples) => triples.map((triple) => triple.join(' ').replaceAll(E, '')).sort();

describe('a damaged file loses only its broken statements', () => {
  const iri = (name) => `<${E}${name}>`;
  const LINE_FAULTS = [
    `${iri('x')} ${iri('p')} "never closed .`,
    `${iri('x')} ${iri('p')} "never closed`,
    `${iri('x')} ${iri('p')} <${E}open .`,
    `<${E}x ${iri('p')} ${iri('o')} ${iri('g')} .`,
    `${iri('x')} ${iri('p')} .`,
    `${iri('x')} ${iri('p')} "bad \\q escape" .`,
    `${iri('x')} ${iri('p')} "a "quoted" word" .`,
    `${iri('x')} _:p ${iri('o')} .`,
    `"literal" ${iri('p')} ${iri('o')} .`,
    "Warning: the export didn't finish",
    '<<<<<<< HEAD',
    '\0\0\0',
  ];
  const TURTLE_FAULTS = [
    ...LINE_FAULTS,
    ':x :p :y :z .',
    ':x :p [ :q :y .',
    ':x :p ( 1 2 .',
    ':x :p :y ] .',
    ':x :p """never closed .',
    ':x :p { .',
    'unknown:x :p :y .',
    '@prefix broken <http://e/> .',
    ':x :p :y ;\n  :q "never closed ;\n  :r :z .',
  ];
  const FORMATS = {
    nt: { faults: LINE_FAULTS, head: '', good: (i) => `_:n ${iri('p')} "${i}" .` },
    ttl: {
      faults: TURTLE_FAULTS,
      head: PREFIX,
      good: (i) => (i % 3 ? `_:n :p "${i}" .` : `_:n\n  :p """${i}""" ;\n  .`),
    },
    trig: {
      faults: TURTLE_FAULTS.filter((fault) => !fault.includes('{')),
      head: `${PREFIX}:g {\n`,
      tail: '}',
      good: (i) => `_:n :p "${i}" .`,
    },
  };

  test.each(Object.entries(FORMATS))('%s', async (format, { faults, head, tail = '', good }) => {
    const count = 30;
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.tuple(fc.nat(count / 2 - 1), fc.constantFrom(...faults)), {
          minLength: 1,
          maxLength: 3,
          selector: ([place]) => place,
        }),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.constantFrom(50, 1e6),
        async (damage, lineEnd, batchBytes) => {
          const faultAt = new Map(damage.map(([place, fault]) => [place * 2, fault]));
          let text = head;
          const lines = [];
          for (let i = 0; i < count; i++) {
            const fault = faultAt.get(i);
            if (fault) lines.push(text.split('\n').length + Number(fault.includes('\n')));
            text += `${fault ? `${fault}\n` : ''}${good(i)}\n`;
          }
          const { triples, notes } = await read(
            file(`data.${format}`, (text + tail).replaceAll('\n', lineEnd)),
            { batchBytes, elsewhere },
          );
          expect(short(triples)).toEqual(Array.from({ length: count }, (_, i) => `_:b0 p "${i}"`).sort());
          expect(notes.map(({ action, line }) => [action, line])).toEqual(
            lines.map((line) => ['skipped', line]),
          );
        },
      ),
      { seed: 4, numRuns: Number(process.env.AKIN_RUNS ?? 80) },
    );
  });

  test('far into a large file, with every fault counted and the first ones shown', async () => {
    const lines = Array.from(
      { length: 20_000 },
      (_, i) => `${iri(i)} ${iri('p')} "${i >= 15_000 && i % 50 === 0 ? 'open' : 'closed"'} .\n`,
    );
    const { graph, report, notes } = await read(file('large.nt', lines.join('')));
    expect([graph.tripleCount, report.counts.skipped, notes.length, notes[0].line]).toEqual([
      19_900, 100, 50, 15_001,
    ]);
  });
});

describe('what is plainly meant is repaired, and said', () => {
  test.each([
    ['a missing dot', ':a :p :b\n:c :p :d .', ['a p b', 'c p d']],
    ['a semicolon for a dot', ':a :p :b ;\n:c :p :d .', ['a p b', 'c p d']],
    [
      'a missing dot with no indentation',
      ':a :p :b ;\n:q :c\n:d :p :e ;\n:q :f .',
      ['a p b', 'a q c', 'd p e', 'd q f'],
    ],
    [
      'a missing dot before a directive',
      ':a :p :b\n@prefix x: <http://e/x> .\nx:c :p :d .',
      ['a p b', 'xc p d'],
    ],
    ['a missing dot after a long string', ':a :p """b\nc"""\n:d :p """e""" .', ['a p "b\nc"', 'd p "e"']],
    ['a missing dot before a graph', ':a :p :b\n:g { :c :p :d . :e :p :f }', ['a p b', 'c p d', 'e p f']],
    ['a directive without its dot', '@prefix x: <http://e/x>\nx:a :p :b .', ['xa p b']],
    [
      'an apostrophe in a name',
      ":Schindler's_List :p :b .\n:c :p 'd' .",
      ["Schindler's_List p b", 'c p "d"'],
    ],
    [
      'brackets, commas and slashes in names',
      ':Heat_(film) :p :Paris,_Texas,:AC/DC.',
      ['Heat_(film) p AC/DC', 'Heat_(film) p Paris,_Texas'],
    ],
    ['a hash in a name', ':a :p :b#c .\n:d :p :e .', ['a p b#c', 'd p e']],
    ['an underscore in a language tag', ':a :p "b"@en_US .', ['a p "b"@en-us']],
    ['a backslash in an IRI', ':a :p <http://e/b\\c> .', ['a p b\\c']],
    [
      'several faults at once',
      ':a–b rdf:x "c"@en_GB\n:d :p :e .',
      ['a–b http://www.w3.org/1999/02/22-rdf-syntax-ns#x "c"@en-gb', 'd p e'],
    ],
    ['a graph that is never closed', ':g { :a :p :b .', ['a p b']],
  ])('%s', async (_, text, expected) => {
    const { triples, report } = await read(file('data.ttl', `${PREFIX}${text}\n`));
    expect(short(triples)).toEqual(expected);
    expect(report.counts.skipped).toBe(0);
    expect(report.counts.repaired).toBeGreaterThan(0);
  });

  test('a prefix that a repair uncovers holds for batches that were parsed ahead', async () => {
    const text = `${PREFIX}:a :p :b\n@prefix : <${E}x> .\n:c :p :d .\n`;
    const { triples } = await read(file('data.ttl', text), { batchBytes: 1, elsewhere });
    expect(short(triples)).toEqual(['a p b', 'xc xp xd']);
  });

  test('a last statement that may be cut short is not completed', async () => {
    const { triples, notes } = await read(file('data.ttl', `${PREFIX}:a :p :b .\n:c :p :dra`));
    expect(short(triples)).toEqual(['a p b']);
    expect(notes).toMatchObject([{ action: 'skipped', line: 3 }]);
  });
});

describe('what is not a triple is left out, and said', () => {
  test.each([
    ['rules.n3', '{ ?x :p :b . } => { ?x :q :c } .', /formulas/],
    ['rules.ttl', '{ :x :p :b . } => { :x :q :c } .', /formulas/],
    ['quotes.ttl', ':x :says { :y :p :b . :z :p :b } .', /formulas/],
    ['terms.ttl', ':x :says <<( :y :p "b" )>> .', /triple term/],
  ])('%s', async (name, text, cause) => {
    const { triples, notes } = await read(file(name, `${PREFIX}:a :p :b .\n${text}\n:c :p :d .\n`));
    expect(short(triples)).toEqual(['a p b', 'c p d']);
    expect(notes).toMatchObject([{ action: 'skipped', line: 3, cause: expect.stringMatching(cause) }]);
  });

  test('N3 shorthand is read', async () => {
    const { triples } = await read(file('data.n3', `${PREFIX}:a is :p of :b .\n:a = :c .`));
    expect(short(triples)).toEqual(['a http://www.w3.org/2002/07/owl#sameAs c', 'b p a']);
  });
});
