import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toBytes, toText } from '../bytes.ts';
import { LIMITS } from '../limits.ts';
import { jsonDocument } from '../testing/documents.ts';
import { elsewhere, file, outcome, read } from '../testing/read.ts';
import { mendSyntax } from './mend-syntax.ts';
import { survey } from './survey.ts';

const CONTEXT =
  '"@context": {"@base": "http://e/", "p": "http://e/p", "q": "http://e/q", "link": {"@id": "http://e/link", "@type": "@id"}, "v": "@value"}';
const readJson = async (text, options?) => outcome(await read(file('data.json', text), options));

/** Line 3 holds `content`, between two good nodes that must survive, whether or not they are parsed apart. */
async function readBetween(content) {
  const text = `{${CONTEXT}, "@graph": [\n{"@id": "y", "p": "1"},\n${content},\n{"@id": "z", "p": "2"}\n]}`;
  const [triples, notes] = await readJson(text);
  expect(await readJson(text, { batchBytes: 1, elsewhere })).toEqual([triples, notes]);
  expect(triples.splice(-2)).toEqual(['y p "1"', 'z p "2"']);
  return [triples, notes];
}

describe('what is plainly meant is repaired, and said with its line', () => {
  test.each([
    ['{"@id": "a", "p": ["b",]}', 'a p "b"'],
    ['{"@id": "a",, "p": "b"}', 'a p "b"'],
    ['{"@id": "a" "p": "b"}', 'a p "b"'],
    ['{"@id": "a", /* why */ "p": "b"}', 'a p "b"'],
    ['{"@id": "a", // why\n"p": "b"}', 'a p "b"'],
    ['{"@id": "a", p: "b"}', 'a p "b"'],
    [`{"@id": "a", "p": 'say "b"'}`, 'a p "say "b""'],
    ['{"@id": "a", "p": "the "b", he said"}', 'a p "the "b", he said"'],
    ['{"@id": "a", "p": "b\n\tc"}', 'a p "b\n\tc"'],
    ['{"@id": "a", "p": "C:\\data"}', 'a p "C:\\data"'],
    ['{"@id": "a", "p": "b\\ud83d"}', 'a p "b\ufffd"'],
    ['{"@id": "a", "p": True}', 'a p "true"^^<boolean>'],
    ['{"@id": "a", "p": "b"', 'a p "b"'],
    ['{"@id": "a", "p": ["b"}', 'a p "b"'],
    ['{"@id": "a", "p": "b"}}', 'a p "b"'],
    ['{"@id": "a"}, "p": "b"}', 'a p "b"'],
    ['{"@id": "a", "@reverse": [], "p": "b"}', 'a p "b"'],
    ['{"@id": 7, "p": "b"}', '7 p "b"'],
    ['{"@id": "a", "link": " http://e/b "}', 'a link b'],
    ['{"@id": "a", "@type": null, "p": "b"}', 'a p "b"'],
    ['{"@id": "a", "p": {"@value": "b", "@language": null}}', 'a p "b"'],
    ['{"@id": "a", "@value": "b"}', 'a value "b"'],
  ])('%s', async (content, triple) => {
    expect(await readBetween(content)).toEqual([[triple], ['repaired 3']]);
  });

  test('an empty language is none', async () => {
    expect(await readBetween('{"@id": "a", "p": {"@value": "b", "@language": ""}}')).toEqual([
      ['a p "b"'],
      [],
    ]);
  });
});

describe('only the smallest broken part is skipped', () => {
  test.each([
    '"p": {"note": "c", "@value": "b"}',
    '"p": {"@value": "b", "q": "c"}',
    '"p": {"note": "c", "v": "b"}',
    '"p": {"note": "c", "@set": ["b"]}',
    '"p": {"@value": "b", "@annotation": {"q": "c"}}',
    '"p": ["b", {"@value": {"c": 1}}]',
    '"p": ["b", NaN]',
    '"p": "b", "@language": "en"',
    '"p": "b", "@label": "c"',
    '"p": "b", "@type": 5',
    '"p": "b", "@reverse": {"q": "c"}',
    '"p": "b", "q": "never closed,\n"@index": "c"',
    '"p": "b", "@context": {"r": 5}',
  ])('%s', async (members) => {
    expect(await readBetween(`{"@id": "a",\n${members}}`)).toEqual([['a p "b"'], ['skipped 4']]);
  });

  test.each(['"b"', '{"@value": "b"}', '{"@list": ["b"]}'])(
    '%s, to which no property leads',
    async (content) => {
      expect(await readBetween(content)).toEqual([[], ['skipped 3']]);
    },
  );

  test('a key beside values gets one note, with its first line and its count', async () => {
    const value = (text) => `{"type": "literal", "is_public": true, "@value": "${text}", "@language": "en"}`;
    const items = ['a', 'b', 'c'].map(
      (id) => `{${CONTEXT}, "@id": "${id}",\n"p": [${value('x')}, ${value('y')}], "@reverse": {}}`,
    );
    const { graph, notes } = await read(file('items.json', `[${items.join(',\n')}]`), {
      batchBytes: 1,
      elsewhere,
    });
    expect(graph.tripleCount).toBe(6);
    expect(notes).toMatchObject(
      ['"type"', '"is_public"'].map((text) => ({
        line: 2,
        text,
        cause: expect.stringContaining('6 values'),
      })),
    );
  });

  test.each([1, 1e6])('a fault in a shared context is told once, with batches of %i', async (batchBytes) => {
    const nodes = ['a', 'b'].map((id) => `{"@id": "http://e/${id}", "p": "c"}`);
    const text = `{"@context": {\n"p": {"@id": "http://e/p",\n"comment": "?"}}, "@graph": [${nodes}]}`;
    expect(await readJson(text, { batchBytes, elsewhere })).toEqual([['a p "c"', 'b p "c"'], ['skipped 3']]);
  });

  test('a second context in one object', async () => {
    const text = `{${CONTEXT},\n${CONTEXT}, "@id": "a", "p": "b"};`;
    expect(await readJson(text)).toEqual([['a p "b"'], ['repaired 2', 'skipped 2']]);
  });

  test('of a file that is cut off', async () => {
    const text = `{${CONTEXT}, "@graph": [\n{"@id": "a", "p": "b",\n"q": "cut he`;
    expect(await readJson(text)).toEqual([['a p "b"'], ['skipped 3']]);
  });

  test('of a line that is cut off in JSON Lines', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((id) => `{${CONTEXT}, "@id": "${id}", "p": "d", "q": ["e"]}`);
    expect(await readJson([a, b.slice(0, -4), c].join('\n'))).toEqual([
      ['a p "d"', 'a q "e"', 'b p "d"', 'c p "d"', 'c q "e"'],
      ['skipped 2'],
    ]);
  });
});

describe('mending', () => {
  const mend = (text, notify = () => {}) => toText(mendSyntax(toBytes(text), LIMITS, notify));
  const RUNS = { seed: 13, numRuns: 300 };

  test('leaves valid JSON alone', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          jsonDocument,
          fc.json().map((json) => `[${json}]`),
        ),
        (text) => void expect(mend(text)).toBe(text),
      ),
      RUNS,
    );
  });

  test('makes valid JSON with the same lines of any damage, and says so', () => {
    const change = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...'{}[],:"\'\\/\n'));
    fc.assert(
      fc.property(jsonDocument, fc.array(change, { maxLength: 3 }), (valid, changes) => {
        const text = toText(
          toBytes(
            changes.reduce(
              (text, [place, length, added]) =>
                text.slice(0, place % text.length) + added + text.slice((place % text.length) + length),
              valid,
            ),
          ),
        );
        const notes = [];
        const mended = mend(text, (note) => notes.push(note));
        expect(survey(toBytes(mended), LIMITS)).toBeDefined();
        expect(mended.split('\n')).toHaveLength(text.split('\n').length);
        expect(notes.length > 0).toBe(mended !== text);
      }),
      RUNS,
    );
  });
});
