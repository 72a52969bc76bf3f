import { isLiteral, type Iri, type Term } from '../../../graph/term.ts';
import { withoutNoise } from '../noise.ts';
import type { CallContext } from '../policy.ts';
import { isWritable, onlyIris, sparqlList, sparqlTerms, sparqlText } from '../protocol/escape.ts';
import { numberOf, type Row } from '../protocol/results.ts';
import { countClasses } from './classes.ts';
import { searchEndpoint } from './search.ts';
import { countRows, tally } from './tally.ts';

export const FACET_SAMPLE = 2000;
const MOST_VALUES = 300;
const MOST_HITS = 20;
const LONGEST_VALUE = 80;

/** The entities to narrow, as `?y`. */
export interface Scope {
  /** Those of the filters; empty without any. */
  conditions: string;
  /** Matches the entities with or without filters. */
  pattern: string;
  total: number;
}

/** A value to narrow by; without a property, a class. */
interface Value {
  property?: Iri;
  value: Term;
  count: number;
  atLeast: boolean;
  /** The user's words found it, though its label may not hold them as typed. */
  isFound?: boolean;
}

export const membersOf = (pattern: string, most: number): string =>
  `SELECT DISTINCT ?y WHERE { ${pattern} } LIMIT ${most}`;

function countValues(context: CallContext, purpose: string, links: string): Promise<Row[]> {
  const { roles } = context.policy;
  const barred = sparqlList([...roles.label, ...roles.description, ...roles.image]);
  return tally(
    context,
    purpose,
    `SELECT ?p ?m (COUNT(DISTINCT ?y) AS ?count) WHERE { ${links} ${withoutNoise(context.policy)} FILTER(!isBlank(?m) && (!isLiteral(?m) || STRLEN(STR(?m)) <= ${LONGEST_VALUE})${barred && ` && ?p NOT IN (${barred})`}) }
GROUP BY ?p ?m ORDER BY DESC(COUNT(DISTINCT ?y)) LIMIT ${MOST_VALUES}`,
  );
}

function valuesIn({ policy }: CallContext, rows: Row[], atLeast: boolean): Value[] {
  return rows
    .filter(({ p, m }) => !policy.ignores(p) && isWritable(m) && isWritable(p))
    .map(({ p, m, count }) => {
      const isClass = policy.roles.type.includes(p) && !isLiteral(m);
      // A class has its subclasses' members too.
      const mayHaveMore = atLeast || (isClass && policy.roles.subclass.length > 0);
      return { property: isClass ? undefined : p, value: m, count: numberOf(count), atLeast: mayHaveMore };
    });
}

/** The entities that a search finds for the words, counted from their side, so that it does not matter how rare they are. */
async function namedValues(context: CallContext, { conditions }: Scope, words: string): Promise<Value[]> {
  const { work } = context.endpoint;
  const hits = (await searchEndpoint(context, words, MOST_HITS)).map(({ term }) => term).filter(isWritable);
  if (hits.length === 0) return [];
  const links = `SELECT ?y ?p ?m WHERE { ${sparqlTerms('?m', hits)} ?y ?p ?m . ${conditions} ${onlyIris('?y')} } LIMIT ${work}`;
  const [rows, walked] = await Promise.all([
    countValues(context, 'Values by name', `{ ${links} }`),
    countRows(context, 'Count links to the values', links),
  ]);
  return valuesIn(context, rows, walked >= work).sort(
    (a, b) => hits.indexOf(a.value) - hits.indexOf(b.value),
  );
}

/** The scope's classes and commonest values, and whatever else the words find. Of two counts for one, the better is first. */
export async function findValues(context: CallContext, scope: Scope, words: string): Promise<Value[]> {
  const { dialect, work } = context.endpoint;
  const { conditions, pattern, total } = scope;
  const isMore = (most: number): boolean => total > most || total >= work;
  const sample = `{ ${membersOf(pattern, FACET_SAMPLE)} } ?y ?p ?m`;
  const texts = `${sample} FILTER(isLiteral(?m) && CONTAINS(LCASE(STR(?m)), ${sparqlText(words)}))`;
  const most = dialect.triples === undefined ? work : FACET_SAMPLE;
  const [classes, commonest, named, written] = await Promise.all([
    conditions
      ? countClasses(context, `{ ${membersOf(pattern, most)} }`, isMore(most))
      : countClasses(context),
    countValues(context, 'Facets', sample),
    words ? namedValues(context, scope, words) : [],
    words ? countValues(context, 'Values by text', texts) : [],
  ]);
  const isPart = isMore(FACET_SAMPLE);
  const kinds = classes.map(({ kind, ...count }): Value => ({ value: kind, ...count }));
  const found = [...named, ...valuesIn(context, written, isPart)].map((value) => ({
    ...(kinds.find((kind) => !value.property && kind.value === value.value) ?? value),
    isFound: true,
  }));
  return [...found, ...kinds, ...valuesIn(context, commonest, isPart).filter(({ property }) => property)];
}
