import { hasAt, toText, type Bytes } from './bytes.ts';
import { NotRdf } from './refusal.ts';
import { located, type Finding } from './report.ts';

export const CHOOSE_RDF = 'Akin reads Turtle, N-Triples, N-Quads, TriG, N3, RDF/XML, JSON-LD, CSV and TSV.';
export const WORKBOOK =
  'is a spreadsheet’s workbook or another office document. Save the sheet that you need as CSV, and drop that.';
export const FACT_TABLE =
  'is a table (TSV) of facts with their ids, not RDF. Use the Turtle release of the same data.';
const UNPACK = 'which Akin cannot unpack. Unpack it yourself, and drop the files inside.';
const SAVE_AS_TURTLE = 'Save it as Turtle or RDF/XML, for instance with Protégé.';
const RESULTS = 'is a table of SPARQL results, not RDF. Use a CONSTRUCT query, which gives RDF.';
const QUERY_START = /^(select|construct|ask|describe|insert|delete)\b[\s{*]/i;

const MARKS: [mark: string, what: string][] = [
  ['%PDF-', `is a PDF document, not RDF. ${CHOOSE_RDF}`],
  ...['\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a'].map((mark): [string, string] => [
    mark,
    `is a picture, not RDF. ${CHOOSE_RDF}`,
  ]),
  ['\xfd7zXZ', `is an xz file, ${UNPACK}`],
  ['\x28\xb5\x2f\xfd', `is a Zstandard file, ${UNPACK}`],
  ['7z\xbc\xaf', `is a 7-Zip archive, ${UNPACK}`],
  ['Rar!', `is a RAR archive, ${UNPACK}`],
  ['$HDT', 'is an HDT file, which Akin cannot read. Convert it to N-Triples, for instance with hdt2rdf.'],
  ['SQLite format', 'is an SQLite database, not RDF. Export a table as CSV, and drop that.'],
  ['PAR1', 'is a Parquet table, not RDF. Convert it to CSV first.'],
  ['\xd0\xcf\x11\xe0', WORKBOOK],
];

export function refuseBinary(head: Bytes): void {
  const known = MARKS.find(([mark]) => hasAt(head, 0, mark));
  if (known) throw new NotRdf(known[1]);
  const sample = head.subarray(0, 256);
  const isControl = (byte: number): boolean => byte < 0x09 || (byte > 0x0d && byte < 0x20);
  // A literal may hold control characters, but it comes after some text and an opening quote or tag.
  const lead = toText(sample, 0, sample.findIndex(isControl));
  const inLiteral = /^[^\ufffd]*:[^\ufffd]*["'>]/.test(lead);
  if (!inLiteral && sample.filter(isControl).length > Math.max(4, sample.length / 20))
    throw new NotRdf(`is a binary file, not RDF. ${CHOOSE_RDF}`);
}

/** Names a format that could be taken for Turtle, if the text is in one. `lines` leaves out comments. */
export function describeLookalike(lines: readonly string[], namedTable: boolean): string | undefined {
  if (lines[0].startsWith('version https://git-lfs')) {
    return 'is a Git LFS pointer, which only stands in for the real file. Run “git lfs pull”, or download the file itself.';
  }
  if (/^(Prefix|Ontology)\s*\(/.test(lines[0]))
    return `is an ontology in OWL functional syntax, not RDF. ${SAVE_AS_TURTLE}`;
  if (/^(Prefix: +\S*: |Ontology:(\s*$|\s+<\S*$))/.test(lines[0])) {
    return `is an ontology in OWL Manchester syntax, not RDF. ${SAVE_AS_TURTLE}`;
  }
  const isObo =
    /^format-version: *\d/.test(lines[0]) ||
    lines.some((line, i) => /^\[(Term|Typedef)\]$/.test(line) && /^id: /.test(lines[i + 1]));
  if (isObo && !/^([@<]|prefix\s)/i.test(lines[0]))
    return 'is an OBO file, not RDF; use the .owl release of the ontology, or convert it with ROBOT.';
  if (/^\?\w+\t\?\w/.test(lines[0])) return RESULTS;
  const body = lines.find((line) => !/^(prefix|base)\s[^>]*>$/i.test(line)) ?? '';
  return QUERY_START.test(`${body} `) && !namedTable
    ? 'is a SPARQL query, not RDF. Open the data or the endpoint that it is for.'
    : undefined;
}

export const describeText = (lines: readonly string[]): string =>
  `is plain text, not RDF or a table: it begins “${lines[0].slice(0, 60)}”. ${CHOOSE_RDF}`;

/** For XML whose root element is not RDF. */
export function describeXml(root: string): string {
  const name = root.replace(/.*:/, '').toLowerCase();
  if (['html', 'head', 'body', 'meta', 'script'].includes(name)) {
    return 'is a web page (HTML), not RDF. If it was meant as a download, look on that page for the raw file; it may need a sign-in.';
  }
  if (name === 'ontology') return `is an ontology in OWL/XML, which is not RDF/XML. ${SAVE_AS_TURTLE}`;
  if (name === 'workbook') return WORKBOOK;
  if (name === 'sparql') return RESULTS;
  if (name === 'trix') return 'is TriX, which Akin cannot read. Convert it to TriG or N-Quads.';
  return `is XML with the root element <${root}>, not RDF/XML. ${CHOOSE_RDF}`;
}

/** For JSON that holds no triples, by its keys at any depth. */
export function describeJson(keys: ReadonlySet<string>): string {
  if (keys.has('head') && keys.has('bindings')) return RESULTS;
  if (['graphs', 'nodes', 'lbl'].every((key) => keys.has(key)))
    return 'is an OBO Graphs file, not JSON-LD; use the .owl release of the ontology.';
  if (
    !keys.has('@context') &&
    keys.has('type') &&
    keys.has('value') &&
    [...keys].some((key) => key.includes('://'))
  )
    return 'is RDF/JSON, which is not JSON-LD and which Akin cannot read. Convert it to Turtle.';
  if (keys.has('@context')) {
    return 'is JSON-LD with no triples: either a context alone, or data whose keys its @context does not define. Drop a context together with the data that uses it.';
  }
  return 'is plain JSON, not JSON-LD: it has no @context that says what its keys mean. Add one, or convert it to RDF.';
}

/** For a file in an RDF format that has given no triple. */
export function nothingRead(firstLoss: Finding | undefined): NotRdf {
  if (!firstLoss) return new NotRdf('holds no triples, only declarations or comments. Export it again.');
  return new NotRdf(`holds no statement that can be read as RDF. ${located(firstLoss)}`);
}
