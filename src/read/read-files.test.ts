import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { fixturePath } from '../../e2e/support/shared.ts';
import { checkForecast, LIMITS } from './limits.ts';
import { choppedFile, file, read } from './testing/read.ts';

const E = 'http://e/';
const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://e/"';
const line = (subject, text = 'x') => `<${E}${subject}> <${E}p> "${text}" .\n`;
const lines = (count) => Array.from({ length: count }, (_, i) => line(i)).join('');
const zip = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, content]) => [name, Buffer.from(content)])));
const objects = ({ triples }) => triples.map((triple) => triple[2]);

describe('several files', () => {
  const named = (text) => file(`${text}.ttl`, `@prefix ${text}: <${E}> .\n_:x ${text}:p "${text}" .`);
  const apart = ['a', 'b'].map((text, i) => [`_:b${i}`, `${E}p`, `"${text}"`]);

  test('keep their blank nodes apart', async () => {
    expect((await read([named('a'), named('b')])).triples).toEqual(apart);
  });

  test('can be added later, and earlier labels and prefixes stay', async () => {
    const { triples, prefixes, report } = await read(named('b'), { into: await read(named('a')) });
    expect([triples, prefixes, report.files.length]).toEqual([apart, { a: E, b: E }, 2]);
  });

  test('are not spoilt by one that is not RDF', async () => {
    const readme = file('README.md', `Use it so:\n\n${line('example')}`);
    const { triples, notes } = await read([readme, named('a')]);
    expect(triples).toEqual([apart[0]]);
    expect(notes).toMatchObject([{ action: 'skipped', file: 'README.md' }]);
  });
});

describe('relative IRIs', () => {
  test('stay as written in line formats', async () => {
    expect((await read(file('a.nq', '</en/heat> <name> "Heat" .\n'))).triples).toEqual([
      ['/en/heat', 'name', '"Heat"'],
    ]);
  });

  test('are resolved against an odd base too', async () => {
    expect((await read(file('a.ttl', '@base <http://e/a b/> . <c> <d> <e> .'))).triples[0][0]).toBe(
      `${E}a b/c`,
    );
  });

  test('are otherwise resolved against the URL', async () => {
    const { triples, notes } = await read({
      ...file('a.ttl', '<#a> <p> <../b>, <c> .'),
      url: `${E}x/a.ttl?q=a|b`,
    });
    expect([triples[0], notes]).toEqual([[`${E}x/a.ttl?q=a%7Cb#a`, `${E}x/p`, `${E}b`], []]);
  });
});

test('a file that begins as N-Triples may go on as Turtle', async () => {
  const { graph, notes } = await read(
    file('data.nt', `${lines(3000)}@prefix : <${E}> .\n:a :p :b ;\n :q :c .\n`),
  );
  expect([graph.tripleCount, notes]).toEqual([3002, []]);
});

describe('encodings', () => {
  test('a legacy byte far into a UTF-8 file spoils neither it nor the rest', async () => {
    const bytes = Buffer.concat([
      Buffer.from(line('a', 'é😀') + lines(5000)),
      Buffer.from(line('b', '\x93\xe9 \x80\x94'), 'latin1'),
    ]);
    const result = await read(choppedFile('data.nt', bytes, [70_001, 3, 1]));
    expect(objects(result).slice(-2)).toEqual(['"é😀"', '"“é €”"']);
    expect(result.notes).toMatchObject([{ action: 'guessed', line: 5002 }]);
  });

  test('legacy text is not taken for UTF-8 where it happens to fit', async () => {
    expect(objects(await read(file('data.nt', Buffer.from(line('a', '\x84Spa\xdf\x93'), 'latin1'))))).toEqual(
      ['"„Spaß“"'],
    );
  });

  test.each([
    ['ISO-8859-2', '\xb3', 'ł', 0],
    ['Shift_JIS', '\x93\xfa', '日', 0],
    ['ISO-8859-1', '\xc3\xa9', 'é', 1],
    ['UTF-16', '\xc3\xa9', 'é', 1],
    ['UTF-8', '\xe9', 'é', 1],
  ])('XML that declares %s', async (encoding, bytes, text, guessed) => {
    const xml = `<?xml version="1.0" encoding="${encoding}"?>\r\n<rdf:Description ${RDF} rdf:about="${E}a"><e:p>${bytes}\r\n.</e:p></rdf:Description>`;
    const result = await read(file('data', Buffer.from(xml, 'latin1')));
    expect([objects(result), result.report.counts.guessed]).toEqual([[`"${text}\n."`], guessed]);
  });
});

describe('packing', () => {
  const bzip2 = readFileSync(fixturePath('inputs/packed.ttl.bz2'));

  test('may be layered, and a zip may hold many files', async () => {
    const archive = zip({
      'a.nt.gz': gzipSync(Buffer.from(`\ufeff${line('a')}`, 'utf16le')),
      'b.bz2': Buffer.concat([bzip2, bzip2]),
      'c.png': '\x00\x01'.repeat(99) + '\x01'.repeat(400),
      'd.nt': lines(9000),
    });
    const { graph, notes } = await read(file('all', gzipSync(archive)));
    expect([graph.tripleCount, notes.map((note) => note.file)]).toEqual([9011, ['all/c.png']]);
  });

  const flip = (bytes, at) =>
    Buffer.from(bytes).fill(
      bytes.at(at) ^ 1,
      (at + bytes.length) % bytes.length,
      ((at + bytes.length) % bytes.length) + 1,
    );
  test.each([
    ['gzip with a wrong checksum', flip(gzipSync(lines(9)), -6)],
    ['gzip cut far in', gzipSync(lines(20_000)).subarray(0, -500)],
    ['bzip2 cut short', bzip2.subarray(0, -20)],
    ['zip cut short', zip({ 'a.nt': lines(9) }).subarray(0, 50)],
    ['zip with a changed byte', flip(zipSync({ 'a.nt': Buffer.from(lines(9)) }, { level: 0 }), 45)],
  ])('%s is refused', async (_, bytes) => {
    await expect(read(file('data', bytes))).rejects.toThrow(/damaged/);
  });
});

test.each([
  ['%PDF-1.7', /PDF/],
  [Buffer.from('fd377a585a00', 'hex'), /xz file.*Unpack it/],
  [Buffer.from(Array.from({ length: 999 }, (_, i) => (i * 37) % 251)), /binary/],
  [zip({ '[Content_Types].xml': '' }), /spreadsheet/],
  [zip({}), /empty zip/],
  ['<html><head><title>404</title></head></html>', /web page/],
  ['<!doctype html><meta charset=utf-8>', /web page/],
  ['<films><film>Heat</film></films>', /XML with the root element <films>/],
  ['PREFIX : <http://e/>\nSELECT * { ?s ?p ?o }', /SPARQL query/],
  ['{"head": {}, "results": {"bindings": []}}', /SPARQL results/],
  ['Prefix(:=<http://e/>)\nOntology()', /functional syntax/],
  ['http://e/a,http://e/p,b\nhttp://e/c,http://e/p,d\n', /table of triples/],
  ['format-version: 1.4\ndata-version: releases/2026\n', /OBO file.*\.owl release/],
  ['! trees\n[Term]\nid: T:1\nname: oak\n', /OBO file/],
  ['{"graphs": [{"nodes": [{"id": "http://e/a", "lbl": "oak"}]}]}', /OBO Graphs/],
  ['{"http://e/a": {"http://e/p": [{"type": "literal", "value": "b"}]}}', /RDF\/JSON/],
  ['{"name": "x", "version": 1, "files": {"http://e/a": 1}}', /plain JSON/],
  ['<id1>\t<a>\t<p>\t<b>\n<id2>\t<a>\t<q>\t"1.5"^^<m>\t1.5\n', /table \(TSV\)/],
  ['404: Not Found', /plain text.*404: Not Found/],
  ['@prefix : <http://e/> .\n# nothing more', /no triples/],
  ['ex:a ex:p ex:b .', /line 1.*prefix ex: has not been declared/],
])('what is not RDF is named: %s', async (content, message) => {
  await expect(read(file('data.ttl', content))).rejects.toThrow(message);
});

describe('input past a limit is refused, and pointed to endpoints', () => {
  const deep = (open, close) => open.repeat(100_000) + close.repeat(100_000);
  test.each([
    [/100 triples/, lines(101), { triples: 100 }],
    [/1 MB of data, unpacked/, gzipSync(' '.repeat(2e6)), { bytes: 1e6 }],
    [/1 MB of data, unpacked/, zip({ 'a.nt': ' '.repeat(2e6) }), { bytes: 1e6 }],
    [/distinct names/, lines(101), { termBytes: 1000 }],
    [/single statement/, `@prefix : <${E}> . :a :p ${':b, '.repeat(1e5)}:c .`, { statementBytes: 1e5 }],
    // Each of these ends before the text that is held back for it has passed the limit.
    [/single statement/, `${line('a')}${line('b', 'x'.repeat(1.1e5))}${line('c')}`, { statementBytes: 1e5 }],
    [
      /single statement/,
      `<rdf:RDF ${RDF}><e:A e:p="${'x'.repeat(1.1e5)}"/></rdf:RDF>`,
      { statementBytes: 1e5 },
    ],
    [/single statement/, `{"@id": "a:a", "a:p": "${'x'.repeat(1.1e5)}"}`, { statementBytes: 1e5 }],
    [
      /triple-quoted string of more than 1 MB/,
      `<a:a> <a:p> """${'x'.repeat(1.1e6)}""" .`,
      { stringBytes: 1e6 },
    ],
    [/triple-quoted string/, `<a:a> <a:p> '''${'One line.\n'.repeat(4e5)}''' .`, { stringBytes: 1e6 }],
    [/more than 9 values/, `<a:a> <a:p> ${'1, '.repeat(10)}2 .`, { statementValues: 9 }],
    [
      /more than 9 values/,
      `<rdf:RDF ${RDF}><e:A>${'<e:p/>'.repeat(10)}</e:A></rdf:RDF>`,
      { statementValues: 9 },
    ],
    [/more than 9 values/, `{"@id": "a:a", "a:p": [${'1, '.repeat(10)}2]}`, { statementValues: 9 }],
    [
      /more than 9 tags/,
      `<rdf:RDF ${RDF}><e:A>${'<e:p>&nbsp;</e:p>'.repeat(10)}</e:A></rdf:RDF>`,
      { rewrittenTags: 9 },
    ],
    [/MB of JSON-LD/, '{"@id": "a:a", "a:p": "b"}', { jsonBytes: 10 }],
    [/packed more than 3/, gzipSync(gzipSync(gzipSync(gzipSync(line('a'))))), {}],
    [/200 levels/, `<a:a> <a:p> ${deep('[ <a:p> ', ']')} .`, {}],
    [/200 levels/, `<a:a> <a:p> ${deep('(', ')')} .`, {}],
    [/200 levels/, `<rdf:RDF ${RDF}>${deep('<e:A><e:p>', '</e:p></e:A>')}</rdf:RDF>`, {}],
    [/200 levels/, `{"@id": "a:a", "a:p": ${deep('[', ']')}}`, {}],
  ])('%s', async (message, content, limits) => {
    await expect(read(file('data', content), { limits })).rejects.toThrow(
      new RegExp(`${message.source}.*SPARQL endpoint`),
    );
  });

  test('but a large element that needs no rewriting may have more tags', async () => {
    const tags = Array.from({ length: 9000 }, (_, i) => `<e:p>${i}</e:p>`).join('');
    const xml = file('data', `<rdf:RDF ${RDF}><e:A>${tags}</e:A></rdf:RDF>`);
    expect((await read(xml, { limits: { rewrittenTags: 9 }, batchBytes: 99 })).graph.tripleCount).toBe(9001);
  });

  test('but quotes that are never closed are no long string', async () => {
    const text = `@prefix : <${E}> .\n:a :p """open .\n${lines(9000)}`;
    const { graph, notes } = await read(file('data.ttl', text), { limits: { stringBytes: 1e5 } });
    expect([graph.tripleCount, notes]).toMatchObject([9000, [{ action: 'skipped', line: 2 }]]);
  });

  test('early, when it is far past', async () => {
    let reached = 0;
    const onProgress = ({ fraction }) => (reached = fraction);
    await expect(
      read(file('data', lines(200_000)), { limits: { triples: 50_000 }, onProgress }),
    ).rejects.toThrow(/triples/);
    expect(reached).toBeLessThan(0.1);
  });

  test('but not for a dense start', () => {
    expect(() => checkForecast(LIMITS, 'triples', 1_500_000, 0.1)).not.toThrow();
  });

  test('XML entities that blow up are refused', async () => {
    const entities = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
    const xml = `<!DOCTYPE r [<!ENTITY e0 "ha">${entities.join('')}]><rdf:RDF ${RDF}><e:A e:p="&e12;"/></rdf:RDF>`;
    await expect(read(file('data', xml))).rejects.toThrow(/expands past/);
  });
});
