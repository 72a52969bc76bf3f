import { Prefixes } from '../../../catalog/prefixes.ts';
import { pastedIris } from '../../../catalog/search/pasted.ts';
import { search } from '../../../catalog/search/search.ts';
import type { SearchHit } from '../../../catalog/types.ts';
import { buildGraph } from '../../../graph/builder.ts';
import { isIri, literalTerm, localName, type Iri } from '../../../graph/term.ts';
import { loadLabels, readingOf } from '../fetching/labels.ts';
import { finding } from '../noise.ts';
import type { Inquiry } from '../policy.ts';
import { isWritable, searchWords, sparqlList, sparqlTerm, sparqlText, union } from '../protocol/escape.ts';
import { callsForLess, Fault } from '../protocol/faults.ts';
import { numberOf } from '../protocol/results.ts';

const MOST_HITS = 80;
const MOST_WORDS = 6;
/** The letters of a word that are trusted when the whole word finds nothing. */
const STEM = 3;
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Thai}]/u;
const ACCENTED = Array.from({ length: 0x17f - 0xc0 }, (_, i) => String.fromCharCode(0xc0 + i)).filter(
  (letter) => letter === letter.toLowerCase(),
);

const baseOf = (letter: string): string => letter.normalize('NFD')[0];

/** A regular expression for a word, with or without accents. */
const wordPattern = (word: string): string =>
  word.toLowerCase().replace(/./gu, (letter) => {
    const base = baseOf(letter);
    const forms = new Set([letter, base, ...ACCENTED.filter((other) => baseOf(other) === base)]);
    return /[a-z]/.test(base) && forms.size > 1 ? `(${[...forms].join('|')})` : letter;
  });

const labelHas = (word: string): string => `REGEX(LCASE(STR(?label)), ${sparqlText(wordPattern(word))})`;

/** What the ways find, and the exact matches. */
async function subjects(inquiry: Inquiry, purpose: string, typed: string, ways: string[]): Promise<Iri[]> {
  const text = `SELECT ?s ?place WHERE {\n${union([...ways, ...exactMatches(inquiry, typed)])}\n}`;
  const rows = await inquiry.endpoint.client.select(inquiry.ledger, { purpose, text });
  return rows.sort((x, y) => numberOf(x.place) - numberOf(y.place)).flatMap(({ s }) => (isIri(s) ? s : []));
}

/** Labels that are the text as typed or capitalised, and IRIs that it may stand for. Any index finds these. */
function exactMatches({ policy }: Inquiry, text: string): string[] {
  const capitalised = text.replace(/(^|\s)\p{L}/gu, (start) => start.toUpperCase());
  const tags = [...new Set([undefined, ...policy.languages.map((tag) => tag.split('-', 1)[0]), 'en'])];
  const literals = [...new Set([text, capitalised])].flatMap((spelling) =>
    tags.map((language) => literalTerm({ text: spelling, language })),
  );
  const iris = pastedIris(text, new Prefixes()).filter((iri) => isIri(iri) && isWritable(iri));
  return [
    `SELECT ?s WHERE { ${union(literals.filter(isWritable).map((label) => `?s ?p ${sparqlTerm(label)}`))} FILTER(?p IN (${sparqlList(finding(policy, 'label'))})) } LIMIT 20`,
    ...iris.map((iri) => `SELECT (<${iri}> AS ?s) { { <${iri}> ?p ?o } UNION { ?o ?p <${iri}> } } LIMIT 1`),
  ];
}

async function byIndex(inquiry: Inquiry, text: string, words: string[]): Promise<Iri[]> {
  const { endpoint, policy } = inquiry;
  const index = endpoint.dialect.textSearch;
  if (!index || words.length === 0) return [];
  const { word = '', prefix = '', shortestPrefix = 0, and = ' ' } = index;
  // The index holds each character of a script without spaces as a word, and takes none of those for a prefix.
  const isPrefix = (each: string): boolean => each.length >= shortestPrefix && !UNSPACED.test(each);
  const quoted = (each: string): string => (isPrefix(each) ? prefix : word).replace('$WORD', each);
  const shortest = (some: string[], filter = ''): string => {
    const fillings: Record<string, string> = {
      $TEXT: sparqlText(text),
      $EXPRESSION: sparqlText(some.map(quoted).join(and)),
      $LANGUAGE: sparqlText(policy.languages[0]?.split('-', 1)[0] ?? 'en'),
      $LABELS: sparqlList(finding(policy, 'label')),
    };
    const pattern = index.pattern.replace(/\$[A-Z]+/g, (name) => fillings[name]);
    return `SELECT DISTINCT ?s ?place WHERE { { SELECT * WHERE { ${pattern} } LIMIT 2000 } ${filter} } ORDER BY ?place STRLEN(STR(?label)) LIMIT ${MOST_HITS}`;
  };
  // A last word that is too short for a prefix may be whole, or still being typed.
  const isOpen = words.length > 1 && words.at(-1)!.length < shortestPrefix;
  const begun = isOpen ? [shortest(words.slice(0, -1), `FILTER(${labelHas(words.at(-1)!)})`)] : [];
  const readings = [shortest(words), ...begun];
  // Not every installation has its index built.
  return subjects(inquiry, 'Search the text index', text, readings).catch((error: unknown) => {
    if (error instanceof Fault && error.kind !== 'busy' && error.kind !== 'silent') return [];
    throw error;
  });
}

/** Reads at most so many labels: a scan of them all would never finish on a large endpoint. */
function byScan(inquiry: Inquiry, text: string, words: string[], share = 1): Promise<Iri[]> {
  const labels = finding(inquiry.policy, 'label');
  const named =
    labels.length > 0
      ? union(labels.map((iri) => `?s ${sparqlTerm(iri)} ?label`))
      : '?s ?p ?o BIND(STR(?s) AS ?label)';
  const tests = words.map(labelHas);
  const scan = `SELECT DISTINCT ?s WHERE { { SELECT ?s ?label WHERE { ${named} } LIMIT ${Math.ceil(share * inquiry.endpoint.work)} } FILTER(${tests.join(' && ')}) } ORDER BY STRLEN(STR(?label)) LIMIT ${MOST_HITS}`;
  return subjects(inquiry, 'Search labels', text, tests.length > 0 ? [scan] : []).catch((error: unknown) => {
    if (!callsForLess(error) || share < 1) throw error;
    return byScan(inquiry, text, words, 1 / 20);
  });
}

/** The endpoint finds candidates; the catalog ranks them as it would in a file. */
export async function searchEndpoint(inquiry: Inquiry, typed: string, limit: number): Promise<SearchHit[]> {
  const text = typed.trim();
  if (text === '') return [];
  const words = searchWords(text.includes('://') ? localName(text) : text).slice(0, MOST_WORDS);
  const indexed = await byIndex(inquiry, text, words);
  const isIndexEnough =
    indexed.length >= 3 || (indexed.length > 0 && inquiry.endpoint.dialect.triples !== undefined);
  let found = isIndexEnough ? indexed : [...indexed, ...(await byScan(inquiry, text, words))];
  const stems = words.map((word) => [...word].slice(0, STEM).join(''));
  if (found.length === 0 && stems.join() !== words.join()) found = await byScan(inquiry, text, stems);
  const labels = await loadLabels(inquiry, found, 'description');
  const reading = readingOf(buildGraph(labels, found), inquiry.policy);
  const hits = search(reading, text, MOST_HITS).filter(({ term }) => found.includes(term));
  // An index that ranks knows more than the labels show: aliases, and which namesake is the famous one.
  if (!inquiry.endpoint.dialect.textSearch?.pattern.includes('?place') || indexed.length === 0)
    return hits.slice(0, limit);
  return [...new Set(indexed)].slice(0, limit).map((term) => ({
    ...reading.names.term(term),
    description: reading.names.description(reading.graph.find(term)!),
  }));
}
