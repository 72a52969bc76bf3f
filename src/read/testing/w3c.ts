import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { Store } from 'oxigraph';
import { sharedPath } from '../../../e2e/support/shared.ts';

const RDF_TESTS = 'https://w3c.github.io/rdf-tests/';
const JSON_TESTS = 'https://w3c.github.io/json-ld-api/tests/';

export interface W3cTest {
  /** The input's path, without the folders that all of its suite share. */
  name: string;
  url: string;
  /** Whether the input is valid. */
  positive: boolean;
  input: Uint8Array;
  /** N-Quads, unless the test is one of syntax only. */
  expected?: string;
}

/** The tests of the W3C's suites, and the documents that they may name as JSON-LD contexts, by URL. */
export function w3cSuites(): { tests: W3cTest[]; documents: Record<string, string> } {
  const files = new Map(
    Object.entries(unzipSync(readFileSync(sharedPath('w3c/suites.zip')))).map(([path, bytes]) => [
      path.replace('rdf-tests/', RDF_TESTS).replace('json-ld-api/', JSON_TESTS),
      bytes,
    ]),
  );
  const documents = Object.fromEntries(
    [...files].map(([url, bytes]) => [url, Buffer.from(bytes).toString()]),
  );
  const testOf = (url, positive, result): W3cTest => ({
    name: url.replace(`${RDF_TESTS}rdf/`, '').replace(JSON_TESTS, ''),
    url,
    positive,
    input: files.get(url),
    expected: documents[result],
  });

  const store = new Store();
  for (const url of files.keys())
    if (url.endsWith('/manifest.ttl')) store.load(documents[url], { format: 'ttl', base_iri: url });
  const rdfTests = store
    .query(
      `PREFIX mf: <http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#>
       SELECT * { ?test a ?type ; mf:action ?input OPTIONAL { ?test mf:result ?result } } ORDER BY ?input`,
    )
    .map((row) =>
      testOf(row.get('input').value, !/Negative/.test(row.get('type').value), row.get('result')?.value),
    );

  // Some tests set options of the JSON-LD API, which no file can ask for, or apply to version 1.0 alone.
  const forFiles = ({ option = {} }) =>
    option.specVersion !== 'json-ld-1.0' &&
    Object.keys(option).every((name) => /^(specVersion|normative|useJCS)$/.test(name));
  const jsonTests = JSON.parse(documents[`${JSON_TESTS}toRdf-manifest.jsonld`])
    .sequence.filter(forFiles)
    .map((test) =>
      testOf(JSON_TESTS + test.input, !/Negative/.test(test['@type']), JSON_TESTS + test.expect),
    );
  return { tests: [...rdfTests, ...jsonTests], documents };
}
