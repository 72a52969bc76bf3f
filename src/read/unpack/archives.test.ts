import { zipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { file, read } from '../testing/read.ts';

const lines = (name, count = 1) =>
  Buffer.from(Array.from({ length: count }, (_, i) => `<a:${name}> <a:p> "${i}" .\n`).join(''));
const tar = (entries: Record<string, Uint8Array>) =>
  packTar(Object.entries(entries).map(([name, body]) => ({ header: { name, size: body.length }, body })));

/** The subjects, and the files that the report names. */
async function summary(files) {
  const { triples, notes } = await read(files);
  return [[...new Set(triples.map(([subject]) => subject))], notes.map((note) => note.file)];
}

describe('a tar archive', () => {
  const long = `${'folder/'.repeat(40)}c.nt`;
  const entries = {
    './._a.nt': Buffer.from('\0\x05\x16\x07'),
    './a.nt': lines('a', 9000),
    'big.pdf': Buffer.from('%PDF-'.repeat(99_000)),
    'b.nt.gz': gzipSync(lines('b')),
    [long]: lines('c'),
  };

  test.each([
    ['all.tar', (bytes) => bytes],
    ['all.tgz', gzipSync],
  ])('gives its RDF files, and names the others: %s', async (name, pack) => {
    expect(await summary(file(name, pack(await tar(entries))))).toEqual([
      ['a:a', 'a:b', 'a:c'],
      [`${name}/big.pdf`],
    ]);
  });

  test('gives a file the base that it would have unpacked', async () => {
    const archive = gzipSync(await tar({ 'a.ttl': Buffer.from('@prefix : <a:> . <#me> :p 1 .') }));
    expect((await summary(file('all.tar.gz', archive)))[0]).toEqual(['file:///a.ttl#me']);
  });

  test.each([
    ['all.tar', (bytes) => bytes],
    ['all.tgz', gzipSync],
  ])('that is cut off gives the files that are whole: %s', async (name, pack) => {
    const archive = pack(await tar({ 'a.nt': lines('a', 9000), 'b.nt': lines('b', 90_000) }));
    expect(await summary(file(name, archive.subarray(0, archive.length * 0.8)))).toEqual([
      ['a:a'],
      [`${name}/b.nt`, name],
    ]);
  });
});

describe('a damaged file is left out whole, and the others open', () => {
  const zip = (middle) =>
    Buffer.from(zipSync({ 'a.nt': lines('a'), b: middle, 'c.nt': lines('c') }, { level: 0 }));
  const changed = (bytes) => bytes.fill('x', bytes.indexOf('a:b'), bytes.indexOf('a:b') + 1);
  /** Sets a byte in the second entry of a zip's directory. */
  const flagged = (offset, value) => {
    const bytes = zip(lines('b'));
    bytes[bytes.indexOf('PK\x01\x02', bytes.indexOf('PK\x01\x02') + 1) + offset] = value;
    return bytes;
  };

  test.each([
    ['a wrong checksum', changed(zip(lines('b')))],
    ['a wrong checksum, found after its triples were read', changed(zip(lines('b', 30_000)))],
    ['a password', flagged(8, 1)],
    ['an unknown method', flagged(10, 14)],
    ['gzip that is cut off', zip(gzipSync(lines('b', 30_000)).subarray(0, -99))],
    ['an unknown encoding', zip(Buffer.from('<?xml version="1.0" encoding="x-none"?><a/>'))],
  ])('in a zip: %s', async (_, bytes) => {
    expect(await summary(file('all.zip', bytes))).toEqual([['a:a', 'a:c'], ['all.zip/b']]);
  });

  test.each([0, 6])('in a zip of level %i that is cut off', async (level) => {
    const bytes = zipSync({ 'a.nt': lines('a', 9000), 'b.nt': lines('b', 90_000) }, { level });
    expect(await summary(file('all.zip', bytes.subarray(0, bytes.length * 0.8)))).toEqual([
      ['a:a'],
      ['all.zip'],
    ]);
    expect(await summary(file('all.zip', bytes.subarray(0, -30)))).toEqual([['a:a', 'a:b'], ['all.zip']]);
  });

  test('beside others', async () => {
    const cut = file('b.gz', gzipSync(lines('b', 30_000)).subarray(0, -99));
    expect(await summary([cut, file('a.nt', lines('a'))])).toEqual([['a:a'], ['b.gz']]);
  });

  test('but a limit holds for all files', async () => {
    await expect(read(file('all.zip', zip(lines('b', 99))), { limits: { triples: 50 } })).rejects.toThrow(
      /50 triples/,
    );
  });
});

describe('a JSON-LD context is found inside an archive', () => {
  const json = (value) => Buffer.from(JSON.stringify(value));
  const data = (id, context) => json({ '@context': context, '@id': `a:${id}`, name: id });
  const terms = (property, more = {}) => json({ ...more, '@context': { name: `a:${property}` } });

  test('each by its own path, where two have one name', async () => {
    const entries = {
      'x/context.jsonld': terms('p'),
      'x/data.jsonld': data('x', 'context.jsonld'),
      'y/data/a.jsonld': data('y', '../context.jsonld'),
      'y/context.jsonld': terms('q', { version: 2 }),
    };
    const { triples, notes } = await read(file('all.tar.gz', gzipSync(await tar(entries))));
    expect(triples.map((triple) => triple.join(' '))).toEqual(['a:x a:p "x"', 'a:y a:q "y"']);
    expect(notes).toEqual([]);
  });

  test('for a remote one, also from data outside the archive', async () => {
    const packed = file('terms.zip', zipSync({ 'v1/terms.json': terms('p'), 'b.nt': lines('b') }));
    const { triples, notes } = await read([file('data.json', data('a', 'http://e/terms')), packed]);
    expect([triples.length, notes.map(({ action }) => action)]).toEqual([2, ['guessed']]);
  });

  test('and is asked for if it is not there', async () => {
    const packed = file(
      'all.zip',
      zipSync({ 'a.json': data('a', 'http://e/terms'), 'b.json': data('b', { name: 'a:p' }) }),
    );
    await expect(read(packed)).rejects.toMatchObject({ cause: { url: 'http://e/terms' } });
  });
});
