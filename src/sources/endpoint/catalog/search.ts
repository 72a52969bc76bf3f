import { Prefixes } from '../../../catalog/prefixes.ts';
import { pastedIris } from '../../../catalog/search/pasted.ts';
import { search } from '../../../catalog/search/search.ts';
import type { SearchHit } from '../../../catalog/types.ts';
import { buildGraph } from '../../../graph/builder.ts';
import { isIri, literalTerm, localName, type Iri } from '../../../graph/term.ts';
import { loadLabels, readingOf } from '../fetching/labels.ts';
import type { Inquiry } from '../policy.ts';
import { isWritable, searchWords, sparqlList, sparqlTerm, sparqlText, union } from '../protocol/escape.ts';
import { callsForLess, Fault } from '../protocol/faults.ts';
import { numberOf } from '../protocol/results.ts';

const MOST_HITS = 80;
const MOST_WORDS = 6;
/** The letters of a word that are trusted when the whole word finds nothing. */
const STEM = 3;
const ACCENTED = Array.from({ length: 0x17f - 0xc0 }, (_, i) => String.fromCharCode(0xc0 + i)).filter(
  (letter) => letter === letter.toLowerCase(),
);

const baseOf = (letter: string): string => letter.normalize('NFD')[0];

/** A regular expression for a word, with or without accents. */
const wordPattern = (word: string): string =>
  [...word.toLowerCase()]
    .map((letter) => {
      const forms = new Set([
        letter,
        ...(/[a-z]/.test(baseOf(letter))
          ? [baseOf(letter), ...ACCENTED.filter((other) => baseOf(other) === baseOf(letter))]
          : []),
      ]);
      return forms.size > 1 ? `(${[...forms].join('|')})` : letter;
    })
    .join('');

async function subjects({ endpoint, ledger }: Inquiry, purpose: string, text: string): Promise<Iri[]> {
  const rows = await endpoint.client.select(ledger, { purpose, text });
  return rows
    .sort((x, y) => numberOf(x.place) - numberOf(y.place))
    .map((row) => row.s)
    .filter(isIri);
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
    `SELECT ?s WHERE { ${union(literals.filter(isWritable).map((label) => `?s ?p ${sparqlTerm(label)}`))} FILTER(?p IN (${sparqlList(policy.roles.label)})) } LIMIT 20`,
    ...iris.flatMap((iri) =>
      [`<${iri}> ?p ?o`, `?o ?p <${iri}>`].map(
        (pattern) => `SELECT (<${iri}> AS ?s) WHERE { ${pattern} } LIMIT 1`,
      ),
    ),
  ];
}

async function byIndex(inquiry: Inquiry, text: string, words: string[]): Promise<Iri[]> {
  const { endpoint, policy } = inquiry;
  const index = endpoint.dialect.textSearch;
  if (!index || words.length === 0) return [];
  const { word = '', prefix = '', shortestPrefix = 0, and = ' ' } = index;
  // A word that is still being typed, and too short to be a prefix, would only stand in the way.
  const usable = words.length > 1 && words.at(-1)!.length < shortestPrefix ? words.slice(0, -1) : words;
  const fillings: Record<string, string> = {
    $TEXT: sparqlText(text),
    $EXPRESSION: sparqlText(
      usable.map((each) => (each.length >= shortestPrefix ? prefix : word).replace('$WORD', each)).join(and),
    ),
    $LANGUAGE: sparqlText(policy.languages[0]?.split('-', 1)[0] ?? 'en'),
    $LABELS: sparqlList(policy.roles.label),
  };
  const pattern = index.pattern.replace(/\$[A-Z]+/g, (name) => fillings[name]);
  const shortest = `SELECT ?s ?place WHERE { { SELECT * WHERE { ${pattern} } LIMIT 2000 } } ORDER BY ?place STRLEN(STR(?label)) LIMIT ${MOST_HITS}`;
  try {
    return await subjects(
      inquiry,
      'Search the text index',
      `SELECT ?s ?place WHERE {\n${union([shortest, ...exactMatches(inquiry, text)])}\n}`,
    );
  } catch (error) {
    // Not every installation has its index built.
    if (error instanceof Fault && error.kind !== 'busy' && error.kind !== 'silent') return [];
    throw error;
  }
}

/** Reads at most so many labels: a scan of them all would never finish on a large endpoint. */
async function byScan(
  inquiry: Inquiry,
  text: string,
  words: string[],
  most = inquiry.endpoint.work,
): Promise<Iri[]> {
  const labels = inquiry.policy.roles.label.filter(isWritable);
  const named =
    labels.length > 0
      ? union(labels.map((iri) => `?s ${sparqlTerm(iri)} ?label`))
      : '?s ?p ?o BIND(STR(?s) AS ?label)';
  const tests = words
    .map((word) => `REGEX(LCASE(STR(?label)), ${sparqlText(wordPattern(word))})`)
    .join(' && ');
  const scan = `SELECT DISTINCT ?s WHERE { { SELECT ?s ?label WHERE { ${named} } LIMIT ${Math.ceil(most)} } FILTER(${tests}) } ORDER BY STRLEN(STR(?label)) LIMIT ${MOST_HITS}`;
  try {
    return await subjects(
      inquiry,
      'Search labels',
      `SELECT ?s WHERE {\n${union([...exactMatches(inquiry, text), ...(tests ? [scan] : [])])}\n}`,
    );
  } catch (error) {
    if (!callsForLess(error) || most < inquiry.endpoint.work) throw error;
    return byScan(inquiry, text, words, most / 20);
  }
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
  if (found.length === 0 && words.some((word) => word.length > STEM))
    found = await byScan(
      inquiry,
      text,
      words.map((word) => [...word].slice(0, STEM).join('')),
    );
  const reading = readingOf(
    buildGraph(await loadLabels(inquiry, found, 'description'), found),
    inquiry.policy,
  );
  const hits = search(reading, text, MOST_HITS).filter(({ term }) => found.includes(term));
  // An index that ranks knows more than the labels show: aliases, and which namesake is the famous one.
  if (!inquiry.endpoint.dialect.textSearch?.pattern.includes('?place') || indexed.length === 0)
    return hits.slice(0, limit);
  return [...new Set(indexed)].slice(0, limit).map((term) => ({
    ...reading.names.term(term),
    description: reading.names.description(reading.graph.find(term)!),
  }));
}
