import { describe, expect, test } from 'vitest';
import { file, read } from '../testing/read.ts';

const E = 'http://e/';
const json = (name, value) => file(name, JSON.stringify(value, null, 1));
const data = json('data.jsonld', { '@context': `${E}context.jsonld`, '@id': `${E}a`, name: 'A' });
const context = { '@context': { name: `${E}name` } };
const NAMED = [[`${E}a`, `${E}name`, '"A"']];

describe('the schema.org context', () => {
  test.each(['https://schema.org', 'http://schema.org/', 'https://schema.org/docs/jsonldcontext.json'])(
    'works offline as %s',
    async (url) => {
      const person = {
        '@context': url,
        id: `${E}a`,
        type: 'Person',
        name: 'A',
        sameAs: `${E}b`,
        birthDate: '1956-07-09',
      };
      expect((await read(json('data.json', person))).triples).toEqual([
        [`${E}a`, 'http://schema.org/birthDate', '"1956-07-09"^^<http://schema.org/Date>'],
        [`${E}a`, 'http://schema.org/name', '"A"'],
        [`${E}a`, 'http://schema.org/sameAs', `${E}b`],
        [`${E}a`, 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type', 'http://schema.org/Person'],
      ]);
    },
  );

  test.each(['productReturnLink', 'shippingSettingsLink'])('reads %s as a link', async (key) => {
    const offer = json('data.json', { '@context': 'https://schema.org', '@id': `${E}a`, [key]: `${E}b` });
    expect((await read(offer)).triples).toEqual([[`${E}a`, `http://schema.org/${key}`, `${E}b`]]);
  });

  test('works in every line of JSON Lines', async () => {
    const lines = ['a', 'b'].map((name) =>
      JSON.stringify({ '@context': ['https://schema.org', { '@language': 'en' }], name }),
    );
    expect((await read(file('data.jsonl', lines.join('\n')))).triples.map((triple) => triple[2])).toEqual([
      '"a"@en',
      '"b"@en',
    ]);
  });
});

describe('another remote context', () => {
  test('is named, not fetched', async () => {
    await expect(read(data)).rejects.toMatchObject({ cause: { url: `${E}context.jsonld` } });
  });

  test('may name and import further ones, relative to itself', async () => {
    const contexts = {
      [`${E}context.jsonld`]: '{"@context": ["second"]}',
      [`${E}second`]: '{"@context": {"@version": 1.1, "@import": "third"}}',
    };
    await expect(read(data, { contexts })).rejects.toThrow(`${E}third`);
    expect(
      (await read(data, { contexts: { ...contexts, [`${E}third`]: JSON.stringify(context) } })).triples,
    ).toEqual(NAMED);
  });

  test('can be dropped with the data', async () => {
    const { triples, notes } = await read([data, json('saved.json', context)]);
    expect(triples).toEqual(NAMED);
    expect(notes).toMatchObject([{ action: 'guessed', cause: expect.stringContaining('saved.json') }]);
  });

  test.each([
    ['its own URL as @id', 'saved.json', { '@id': `${E}context.jsonld`, name: ['Terms'], ...context }],
    ['the name of its URL', 'context.json', { ...context, '@id': `${E}v2`, '@type': `${E}Context` }],
    ['only notes on itself', 'terms.json', { comments: { generated: 'today' }, ...context }],
  ])('can be dropped with further keys, if it has %s', async (_, name, document) => {
    for (const files of [
      [data, json(name, document)],
      [json(name, document), data],
    ])
      expect((await read(files)).triples).toEqual(NAMED);
  });

  test('is not taken from other data', async () => {
    const other = json('other.json', { ...context, '@id': `${E}b`, name: 'B' });
    await expect(read([other, data])).rejects.toMatchObject({ cause: { url: `${E}context.jsonld` } });
  });

  test.each([
    ['<html>', /not JSON with a @context/],
    ['{"@context": "context.jsonld"}', /includes itself/],
  ])('is refused as %s', async (text, message) => {
    await expect(read(data, { contexts: { [`${E}context.jsonld`]: text } })).rejects.toThrow(message);
  });
});

test('keys that the context does not define are left out, and said', async () => {
  const { triples, notes } = await read(
    json('data.json', { ...context, '@id': `${E}a`, name: 'A', nmae: ['B', 'C'] }),
  );
  expect(triples).toEqual(NAMED);
  expect(notes).toMatchObject([
    { action: 'skipped', line: 7, text: '"nmae"', cause: expect.stringContaining('2 values') },
  ]);
});

test('odd IRIs and language tags load', async () => {
  const { triples } = await read(
    json('data.json', { '@id': `${E}a b>c`, [`${E}p`]: { '@value': 'd', '@language': 'en_US' } }),
  );
  expect(triples).toEqual([[`${E}a b>c`, `${E}p`, '"d"@en_us']]);
});

test('a context alone is refused', async () => {
  await expect(read(json('data.json', context))).rejects.toThrow(/a context alone/);
});

test.each([
  ['{"@context": {"name": "a:name"},\n"@id": "a:a",\n"name": "An', 3],
  ['{"@context": {"name": "a:name"},\n"@graph": [', 2],
  ['{"@context": {"name": "a:name"},\n"@id": "a:a", "name": ?? }', 2],
  ['{"@context": {"name": "a:na', 1],
  ['{"@cont', 1],
])('damage before the first triple is named, and not the context: %j', async (text, line) => {
  await expect(read(file('data.json', text))).rejects.toThrow(
    `breaks before its first triple. On line ${line},`,
  );
});
