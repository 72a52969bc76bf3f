import { Prefixes } from '../../../catalog/prefixes.ts';
import { pastedIris } from '../../../catalog/search/pasted.ts';
import { search } from '../../../catalog/search/search.ts';
import type { SearchHit } from '../../../catalog/types.ts';
import { buildGraph } from '../../../graph/builder.ts';
import { isIri, literalTerm, localName, parseLiteral, type Iri } from '../../../graph/term.ts';
import { loadLabels, readingOf } from '../fetching/labels.ts';
import { searchProperties } from '../noise.ts';
import type { CallContext } from '../policy.ts';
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

interface Found {
  term: Iri;
  /** What the endpoint's index calls it. */
  name?: string;
}

/** What the ways find, and the exact matches. */
async function subjects(
  context: CallContext,
  purpose: string,
  typed: string,
  ways: string[],
): Promise<Found[]> {
  const text = `SELECT ?s ?place ?name WHERE {\n${union([...ways, ...exactMatches(context, typed)])}\n}`;
  const rows = await context.endpoint.client.select(context.budget, { purpose, text });
  return rows
    .sort((x, y) => numberOf(x.place) - numberOf(y.place))
    .flatMap(({ s, name }) => (isIri(s) ? { term: s, name: name && parseLiteral(name).text } : []));
}

/** Labels that are the text as typed or capitalised, and IRIs that it may stand for. Any index finds these. */
function exactMatches({ policy }: CallContext, text: string): string[] {
  const capitalised = text.replace(/(^|\s)\p{L}/gu, (start) => start.toUpperCase());
  const tags = [...new Set([undefined, ...policy.languages.map((tag) => tag.split('-', 1)[0]), 'en', 'mul'])];
  const literals = [...new Set([text, capitalised])].flatMap((spelling) =>
    tags.map((language) => literalTerm({ text: spelling, language })),
  );
  const iris = pastedIris(text, new Prefixes()).filter((iri) => isIri(iri) && isWritable(iri));
  return [
    `SELECT ?s WHERE { ${union(literals.filter(isWritable).map((label) => `?s ?p ${sparqlTerm(label)}`))} FILTER(?p IN (${sparqlList(searchProperties(policy, 'label'))})) } LIMIT 20`,
    ...iris.map((iri) => `SELECT (<${iri}> AS ?s) { { <${iri}> ?p ?o } UNION { ?o ?p <${iri}> } } LIMIT 1`),
  ];
}

/** On the two large services a scan reaches next to none of the labels, and spends the user's allowance of query time. */
const isScannable = ({ endpoint }: CallContext): boolean => endpoint.dialect.triples === undefined;

async function byIndex(context: CallContext, text: string, words: string[]): Promise<Found[]> {
  const { endpoint, policy } = context;
  const index = endpoint.dialect.textSearch;
  if (!index) return [];
  if (words.length === 0) return subjects(context, 'Look up the name', text, []);
  const { word = '', prefix = '', shortestPrefix = 0, and = ' ' } = index;
  // The index holds each character of a script without spaces as a word, and takes none of those for a prefix.
  const isPrefix = (each: string): boolean => each.length >= shortestPrefix && !UNSPACED.test(each);
  const quoted = (each: string): string => (isPrefix(each) ? prefix : word).replace('$WORD', each);
  const shortest = (some: string[], filter = ''): string => {
    const fillings: Record<string, string> = {
      $TEXT: sparqlText(text),
      $EXPRESSION: sparqlText(some.map(quoted).join(and)),
      $LANGUAGE: sparqlText(policy.languages[0]?.split('-', 1)[0] ?? 'en'),
      $LABELS: sparqlList(searchProperties(policy, 'label')),
    };
    const pattern = index.pattern.replace(/\$[A-Z]+/g, (name) => fillings[name]);
    return `SELECT DISTINCT ?s ?place ?name WHERE { { SELECT * WHERE { ${pattern} } LIMIT 2000 } ${filter} } ORDER BY ?place STRLEN(STR(?label)) LIMIT ${MOST_HITS}`;
  };
  // A last word that is too short for a prefix may be whole, or still being typed.
  const isOpen = words.length > 1 && words.at(-1)!.length < shortestPrefix;
  const begun = isOpen ? [shortest(words.slice(0, -1), `FILTER(${labelHas(words.at(-1)!)})`)] : [];
  const readings = [shortest(words), ...begun];
  return subjects(context, 'Search the text index', text, readings).catch(async (error: unknown) => {
    if (!(error instanceof Fault) || ['busy', 'banned', 'silent'].includes(error.kind)) throw error;
    // Not every installation has its index built.
    if (isScannable(context)) return [];
    const exact = await subjects(context, 'Look up the name', text, []);
    if (exact.length === 0) throw error;
    return exact;
  });
}

/** Reads at most so many labels: a scan of them all would never finish on a large endpoint. */
function byScan(context: CallContext, text: string, words: string[], share = 1): Promise<Found[]> {
  const labels = searchProperties(context.policy, 'label');
  const named =
    labels.length > 0
      ? union(labels.map((iri) => `?s ${sparqlTerm(iri)} ?label`))
      : '?s ?p ?o BIND(STR(?s) AS ?label)';
  const tests = words.map(labelHas);
  const scan = `SELECT DISTINCT ?s WHERE { { SELECT ?s ?label WHERE { ${named} } LIMIT ${Math.ceil(share * context.endpoint.work)} } FILTER(${tests.join(' && ')}) } ORDER BY STRLEN(STR(?label)) LIMIT ${MOST_HITS}`;
  return subjects(context, 'Search labels', text, tests.length > 0 ? [scan] : []).catch((error: unknown) => {
    if (!callsForLess(error) || share < 1) throw error;
    return byScan(context, text, words, 1 / 20);
  });
}

async function candidates(context: CallContext, text: string): Promise<Found[]> {
  const words = searchWords(text.includes('://') ? localName(text) : text).slice(0, MOST_WORDS);
  const indexed = await byIndex(context, text, words);
  if (indexed.length >= 3 || !isScannable(context)) return indexed;
  const found = [...indexed, ...(await byScan(context, text, words))];
  const stems = words.map((word) => [...word].slice(0, STEM).join(''));
  return found.length === 0 && stems.join() !== words.join() ? byScan(context, text, stems) : found;
}

/** Those of the terms about which the endpoint says nothing. */
async function notHeld({ endpoint, budget }: CallContext, terms: Iri[]): Promise<Iri[]> {
  if (terms.length === 0) return [];
  const probes = terms.map((iri) => `SELECT (<${iri}> AS ?s) { <${iri}> ?p ?o } LIMIT 1`);
  const text = `SELECT ?s WHERE { ${union(probes)} }`;
  const held = await endpoint.client.select(budget, { purpose: 'Look for the hits', text });
  return terms.filter((term) => !held.some(({ s }) => s === term));
}

/** The endpoint finds candidates; the catalog ranks them as it would in a file. */
export async function searchEndpoint(
  context: CallContext,
  typed: string,
  limit: number,
): Promise<SearchHit[]> {
  const text = typed.trim();
  if (text === '') return [];
  const { textSearch, elsewhere } = context.endpoint.dialect;
  const found = await candidates(context, text);
  const terms = [...new Set(found.map(({ term }) => term))];
  const labels = await loadLabels(context, terms, 'description');
  const reading = readingOf(buildGraph(labels, terms), context.policy);
  if (!textSearch?.pattern.includes('?place'))
    return search(reading, text, MOST_HITS)
      .filter(({ term }) => terms.includes(term))
      .slice(0, limit);

  // An index that ranks knows more than the labels show: aliases, and which namesake is the famous one.
  const { graph, names } = reading;
  const nameOf = (term: Iri): string | undefined =>
    names.text(graph.find(term)!) === undefined
      ? found.find((hit) => hit.term === term && hit.name)?.name
      : undefined;
  const absent = elsewhere
    ? await notHeld(
        context,
        terms.filter((term) => nameOf(term) && isWritable(term)),
      )
    : [];
  return [...terms.filter((term) => !absent.includes(term)), ...absent].slice(0, limit).map((term) => ({
    ...names.term(term),
    label: nameOf(term) ?? names.term(term).label,
    description: absent.includes(term)
      ? `Not on this endpoint. ${elsewhere}`
      : names.description(graph.find(term)!),
  }));
}
