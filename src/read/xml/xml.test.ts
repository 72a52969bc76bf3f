import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { xmlDocument } from '../testing/documents.ts';
import { choppedFile, elsewhere, file, outcome, read } from '../testing/read.ts';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const ROOT = `<rdf:RDF xmlns:rdf="${RDF}" xmlns:e="http://e/" xml:base="http://e/">`;
const node = (name, content) => `<rdf:Description rdf:about="${name}">${content}</rdf:Description>`;
const readXml = async (text, options?) => outcome(await read(file('data.rdf', text), options));

/** Line 3 holds `content`, between two good nodes that must survive. */
async function readBetween(content) {
  const [triples, notes] = await readXml(
    `${ROOT}\n${node('y', '<e:p>1</e:p>')}\n${content}\n${node('z', '<e:p>2</e:p>')}\n</rdf:RDF>`,
  );
  expect(triples.splice(-2)).toEqual(['y p "1"', 'z p "2"']);
  return [triples, notes];
}
const readProperty = (content) => readBetween(node('a', content));

describe('valid RDF/XML is read without a note', () => {
  test.each([
    ['<e:p> <![CDATA[<b>]]>\n</e:p>', ['a p " <b>\n"']],
    ['<e:p><![CDATA[a]]]]><![CDATA[>b]]></e:p>', ['a p "a]]>b"']],
    ['<e:p>a<!-- b --> c<?d?></e:p>', ['a p "a c"']],
    ['<e:p rdf:parseType="Literal"/>', ['a p ""^^<XMLLiteral>']],
    [
      '<e:p rdf:parseType="Literal">a <i z="1" e:y=\'"\'/><!--b--></e:p>',
      ['a p "a <i xmlns:e="" z="1" e:y="&quot;"></i><!--b-->"^^<XMLLiteral>'],
    ],
    [
      '<e:p xml:lang="en" rdf:parseType="Resource"><e:q xml:lang="">b</e:q><e:q>c</e:q></e:p>',
      ['_:b0 q "b"', '_:b0 q "c"@en', 'a p _:b0'],
    ],
    ['<e:p xml:base="é/"><e:B xml:base="c/d" rdf:ID="f"/></e:p>', ['a p é/c/d#f', 'é/c/d#f type B'].sort()],
    ['<e:p rdf:type="B"/>', ['_:b0 type B', 'a p _:b0']],
  ])('%s', async (content, triples) => {
    const [found, notes] = await readXml(`${ROOT}${node('a', content)}</rdf:RDF>`);
    expect([found, notes]).toEqual([triples, []]);
  });

  test('a relative xml:base on the root', async () => {
    const text = `${ROOT.replace('base="http://e/"', 'base="../b/"')}${node('a', '<e:p>1</e:p>')}</rdf:RDF>`;
    expect(outcome(await read({ ...file('x', text), url: 'http://e/c/x' }))).toEqual([['b/a p "1"'], []]);
  });

  test('and the same, labels included, when a flaw nearby has it rewritten', async () => {
    await fc.assert(
      fc.asyncProperty(xmlDocument, async (text) => {
        const flawed = text.replace('</rdf:RDF>', '<e:A>stray</e:A>$&');
        const [before, after] = await Promise.all(
          [text.replace('</rdf:RDF>', '<e:A/>$&'), flawed].map((xml) => read(file('data', xml))),
        );
        expect(after.triples).toEqual(before.triples);
        expect(after.report.counts.skipped).toBe(1);
      }),
      { seed: 13, numRuns: 60 },
    );
  });
});

describe('what is plainly meant is repaired, and said with its line', () => {
  test.each([
    ['<e:p rdf:about="b"/>', ['a p b']],
    ['<e:p resource="b"/>', ['a p b']],
    ['<e:p rdf:resource="\n  b\n"/>', ['a p b']],
    ['<e:p rdf:resource="b?c&d">\n</e:p>', ['a p b?c&d']],
    ['<e:p>b & c &lt; d & f</e:p>', ['a p "b & c < d & f"']],
    ['<e:p>p < 0.05, <5%</e:p>', ['a p "p < 0.05, <5%"']],
    ['<e:p>&eacute;&nbsp;</e:p>', ['a p "é\u00a0"']],
    ['<e:p>Jo <jo@e.org>, List<Tree></e:p>', ['a p "Jo <jo@e.org>, List<Tree>"']],
    ['<e:p>&nonesuch;</e:p>', ['a p "&nonesuch;"']],
    ['<e:p>&#55357;&#56832;</e:p>', ['a p "😀"']],
    ['<e:p rdf:resource="b">c</e:p>', ['a p "c"', 'a p b']],
    ['<e:p rdf:resource="b"><e:q>c</e:q></e:p>', ['a p b', 'b q "c"']],
    ['<e:p><e:q>b</e:q><e:q rdf:resource="c"/></e:p>', ['_:b0 q "b"', '_:b0 q c', 'a p _:b0']],
    ['<e:p rdf:parseType="Resource" rdf:resource="b" e:q="c"/>', ['a p b', 'b q "c"']],
    ['<e:p rdf:parseType="resource"><e:q>b</e:q></e:p>', ['_:b0 q "b"', 'a p _:b0']],
    ['<e:p><e:B rdf:resource="b"/></e:p>', ['a p b', 'b type B']],
    ['<e:p>Wych <i>elm</i></e:p>', ['a p "Wych <i>elm</i>"^^<XMLLiteral>']],
    [`<e:p rdf:datatype="${RDF}HTML"><p>b</p></e:p>`, ['a p "<p>b</p>"^^<HTML>']],
    ['<e:B rdf:about="b"><e:q>c</e:q></e:B>', ['b q "c"', 'b type B']],
    ['<rdf:resource rdf:resource="b"/>', ['a resource b']],
    ['<e:p rdf:resource=b/>', ['a p b']],
    ['<e:p rdf:resource="b/>', ['a p b']],
    ['<e:p e:q="the "b" one"/>', ['_:b0 q "the "b" one"', 'a p _:b0']],
    ['<e:p xml:lang="en" xml:lang="en">b</e:p>', ['a p "b"@en']],
    ['<e:p>b</e:P>', ['a p "b"']],
    ['<e:p>b</e:p></e:p>', ['a p "b"']],
    ['<e:p>b\n<e:q>c</e:q>', ['a p "b"', 'a q "c"']],
    ['<e:p rdf:resource="b">\n<e:q>c</e:q>', ['a p b', 'a q "c"']],
  ])('%s', async (content, triples) => {
    expect(await readProperty(content)).toEqual([triples, ['repaired 3']]);
  });

  test.each([
    ['<rdf:Description rdf:ID="1 a"><e:p>b</e:p></rdf:Description>', ['#1 a p "b"']],
    ['<rdf:Description rdf:nodeID="1"><e:p rdf:nodeID="1"/></rdf:Description>', ['_:b0 p _:b0']],
    ['<e:A rdf:about="a">\n  <e:p>b</e:p>', ['a p "b"', 'a type A']],
  ])('%s', async (content, triples) => {
    expect(await readBetween(content)).toEqual([triples, ['repaired 3']]);
  });

  test('nodes that are never closed do not pile up', async () => {
    const nodes = Array.from({ length: 300 }, (_, i) => `<e:A rdf:about="${i}">\n`);
    const { graph, report } = await read(file('data', `${ROOT}${nodes.join('')}</rdf:RDF>`));
    expect([graph.tripleCount, report.counts.repaired]).toEqual([300, 300]);
  });

  test('an undeclared prefix is guessed, and told once', async () => {
    const content = `${node('a', '<rdfs:label>b</rdfs:label>')}\n${node('c', '<rdfs:label>d</rdfs:label>')}`;
    expect(await readBetween(content)).toEqual([['a label "b"', 'c label "d"'], ['guessed 3']]);
  });
});

describe('only the smallest broken part is skipped', () => {
  test.each([
    ['stray &amp; text', []],
    ['<nonesuch:p>b</nonesuch:p>', []],
    ['<p>b</p>', []],
    ['<e:p e:unit="m">3</e:p>', ['a p "3"']],
    ['<e:p unit="m">3</e:p>', ['a p "3"']],
    ['<e:p rdf:resource="b" rdf:datatype="c"/>', ['a p b']],
    ['<e:p><nonesuch:B rdf:about="b"/></e:p>', ['a p b']],
    ['<e:p><rdf:li rdf:about="b"/></e:p>', []],
    ['<e:p rdf:parseType="Triple"><e:B/></e:p>', []],
  ])('%s', async (content, triples) => {
    expect(await readProperty(`<e:o>1</e:o>\n${content}\n<e:q>2</e:q>`)).toEqual([
      ['a o "1"', ...triples, 'a q "2"'],
      ['skipped 4'],
    ]);
  });

  test.each(['<e:p>b</e:p>', '<e:p rdf:resource="b"/>', 'Warning: out of memory'])('%s', async (content) => {
    expect(await readBetween(content)).toEqual([[], ['skipped 3']]);
  });

  test.each([
    ['<e:A rdf:about="a">\n<e:p>b</e:p>\n<e:q>cut he', 'skipped 4'],
    ['<e:A rdf:about="a">\n<e:p>b</e:p>\n<e:q rdf:resour', 'skipped 4'],
    ['<e:A rdf:about="a">\n<e:p>b</e:p></e:A>\n<e:A rdf:ab', 'skipped 4'],
    ['<e:A rdf:about="a">\n<e:p>b</e:p></e:A>\n', 'repaired 3'],
  ])('of a file that is cut off: %j', async (content, note) => {
    expect(await readXml(`${ROOT}\n${content}`)).toEqual([['a p "b"', 'a type A'], [note]]);
  });

  test.each([300, 1 << 17])('far into a large file, in batches of %i bytes', async (batchBytes) => {
    const faults = ['<e:p>&nbsp;</e:p>', '<e:p rdf:about="b"/>', '<e:p>1</e:p>?'];
    const nodes = Array.from({ length: 3000 }, (_, i) =>
      node(i, `\r\n${i % 1000 === 900 ? faults.shift() : '<e:p>1</e:p>'}`),
    );
    const [triples, notes] = await readXml(`${ROOT}${nodes.join('')}</rdf:RDF>`, { batchBytes, elsewhere });
    expect([triples.length, notes]).toEqual([3000, ['repaired 902', 'repaired 1902', 'skipped 2902']]);
  });
});

describe('joined documents', () => {
  const document = (text) => `${ROOT}<rdf:Description rdf:nodeID="x" e:p="${text}"/></rdf:RDF>`;
  const DECLARATION = '<?xml version="1.0"?>';

  test.each([
    ['end to end', `${document('a')}\n${document('b')}`, ['repaired 2']],
    [
      'with byte-order marks',
      `\ufeff${DECLARATION}${document('a')}\n\ufeff${DECLARATION}${document('b')}`,
      ['repaired 2'],
    ],
    [
      'after their addresses',
      `https://e/a/\n${DECLARATION}${document('a')}\nhttps://e/b/\n${DECLARATION}${document('b')}\n`,
      ['repaired 4'],
    ],
    [
      'with other entities',
      ['a', 'b'].map((text) => `<!DOCTYPE r [<!ENTITY t "${text}">]>${document('&t;')}`).join('\n'),
      ['repaired 2'],
    ],
    [
      'around an error page',
      `${document('a')}\n<!DOCTYPE html><html><p>502</p></html>\n${document('b')}`,
      ['skipped 2', 'repaired 3'],
    ],
    [
      'when the first has no end',
      `${document('a').replace('</rdf:RDF>', '')}\n${DECLARATION}${document('b')}`,
      ['repaired 2', 'repaired 2'],
    ],
    [
      "after a server's warning",
      `Notice in line 3\n${DECLARATION}${document('a')}\n${document('b')}`,
      ['skipped 1', 'repaired 3'],
    ],
  ])('are each read, with their blank nodes apart: %s', async (_, text, notes) => {
    expect(await readXml(text)).toEqual([['_:b0 p "a"', '_:b1 p "b"'], notes]);
  });
});

describe('rdf:RDF inside other XML is read, and the rest is reported', () => {
  const inner = (name) => node(name, '<e:p>1</e:p>');
  test.each([
    [
      'a METS record, whose root declares the prefixes and the base',
      `<mets xmlns:rdf="${RDF}" xmlns:e="http://e/" xml:base="http://e/"><hdr id="1">a &amp; b</hdr>
       <dmd><rdf:RDF>${inner('a')}</rdf:RDF></dmd><dmd><rdf:RDF>${inner('b')}</rdf:RDF></dmd></mets>`,
    ],
    [
      'an XMP packet, under another prefix',
      `<?xpacket begin=""?><x:xmpmeta xmlns:x="adobe:ns:meta/" xmlns:r="${RDF}" xmlns:rdf="${RDF}">
       <r:RDF xmlns:e="http://e/" xml:base="http://e/">${inner('a')}${inner('b')}</r:RDF></x:xmpmeta><?xpacket end="w"?>`,
    ],
    [
      'bare tags',
      `<all>\n<one>${ROOT}${inner('a')}</rdf:RDF></one>\n<two>${ROOT}${inner('b')}</rdf:RDF></two></all>`,
    ],
  ])('%s', async (_, text) => {
    for (const size of [7, text.length]) {
      const result = await read(choppedFile('data.xml', Buffer.from(text), [size]), { batchBytes: size });
      expect(outcome(result)[0]).toEqual(['a p "1"', 'b p "1"']);
      expect(result.notes).toMatchObject([
        { action: 'skipped', cause: expect.stringContaining('rdf:RDF element') },
      ]);
    }
  });

  test('each has blank nodes of its own, and a file that is cut off says so', async () => {
    const record = `<r>${ROOT}<rdf:Description rdf:nodeID="n"><e:p>1</e:p></rdf:Description></rdf:RDF></r>`;
    const { triples, notes } = await read(file('data.xml', `<feed id="1">${record}${record}`));
    expect(triples.map(([subject]) => subject)).toEqual(['_:b0', '_:b1']);
    expect(notes.at(-1).cause).toMatch(/cut off/);
  });
});
