import { expect, test } from 'vitest';
import { fingerprint } from '../graph/fingerprint.ts';
import { countTriples, reifiedIn } from '../graph/graph.ts';
import { RDF } from '../graph/namespaces.ts';
import { fillStore } from '../sparql/fill.ts';
import { elsewhere, file, read } from './testing/read.ts';

const xml = (content) => `<rdf:RDF xmlns:rdf="${RDF}" xmlns:e="e:" rdf:version="1.2">${content}</rdf:RDF>`;
const SINCE = '<rdf:Description rdf:nodeID="r"><e:since>1990</e:since></rdf:Description>';
const stated = (attribute = '') =>
  `<rdf:Description rdf:about="e:a"><e:p rdf:resource="e:b" ${attribute}/></rdf:Description>`;
const annotated = ({ data, graph }) =>
  reifiedIn(data).map((nodes) => nodes.map((node) => graph.term(node)).join(' '));

test.each([
  ['block.ttl', '<e:a> <e:p> <e:b> {| <e:since> "1990" |} .'],
  ['named.ttl', '<e:a> <e:p> <e:b> ~ _:r .\n_:r <e:since> "1990" .'],
  ['apart.trig', '<e:g> { << <e:a> <e:p> <e:b> >> <e:since> "1990" . }\n<e:h> { <e:a> <e:p> <e:b> . }'],
  [
    'quads.nq',
    `_:r <${RDF}reifies> <<( <e:a> <e:p> <e:b> )>> <e:g> .\n<e:a> <e:p> <e:b> <e:g> .\n_:r <e:since> "1990" <e:g> .\n`,
  ],
  ['attribute.rdf', xml(stated('rdf:annotationNodeID="r"') + SINCE)],
  [
    'term.rdf',
    xml(
      `${stated()}<rdf:Description rdf:nodeID="r"><rdf:reifies rdf:parseType="Triple">${stated()}</rdf:reifies></rdf:Description>${SINCE}`,
    ),
  ],
])('the annotation in %s is kept, in batches of any size', async (name, text) => {
  for (const options of [{}, { batchBytes: 1, elsewhere }]) {
    const result = await read(file(name, text), options);
    expect([annotated(result), result.notes, countTriples(result.data)]).toEqual([
      ['_:b0 e:a e:p e:b'],
      [],
      3,
    ]);
  }
});

test('the fingerprint is that of the other triples, as stored lists have it', async () => {
  const rest = '_:x <e:p> "t"@en .\n_:r <e:since> "1990" .\n';
  const whole = await read(file('a.nt', `_:r <${RDF}reifies> <<( _:x <e:p> "t"@en )>> .\n${rest}`));
  expect(annotated(whole)).toEqual(['_:b1 _:b0 e:p "t"@en']);
  expect(fingerprint(whole.data)).toBe(fingerprint((await read(file('a.nt', rest))).data));
});

test('annotations outlast an added file, and SPARQL finds them', async () => {
  const into = await read(file('a.ttl', '<e:a> <e:p> <e:b> {| <e:since> 1990 |} .'));
  const both = await read(file('b.ttl', '<e:0> <e:p> [] . << <e:a> <e:p> <e:b> ~ <e:r> >> <e:by> <e:0> .'), {
    into,
  });
  expect(annotated(both)).toEqual(['_:b0 e:a e:p e:b', 'e:r e:a e:p e:b']);
  expect(fillStore(both.data).store.query('ASK { <e:a> <e:p> <e:b> {| <e:since> 1990 |} }')).toBe(true);
});

test('what is said of a triple that is not stated is reported', async () => {
  const result = await read(file('a.ttl', '<e:a> <e:p> <e:c> . << <e:a> <e:p> <e:b> >> <e:by> <e:b> .'));
  expect(annotated(result)).toEqual([]);
  expect(result.notes).toMatchObject([
    { action: 'skipped', file: 'a.ttl', text: expect.stringContaining('e:a e:p e:b') },
  ]);
});
