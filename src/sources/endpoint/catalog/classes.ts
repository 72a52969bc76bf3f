import { YAGO } from '../../../facts/kinds.ts';
import type { Term } from '../../../graph/term.ts';
import { searchProperties } from '../noise.ts';
import type { CallContext } from '../policy.ts';
import { isWritable, onlyIris, sparqlTerm, sparqlText, sparqlValues, union } from '../protocol/escape.ts';
import { unlessTooHeavy } from '../protocol/faults.ts';
import { numberOf } from '../protocol/results.ts';
import { MOST_SUBCLASSES } from '../reversal/restrictions.ts';
import { countRows, tally } from './tally.ts';

const MOST_CLASSES = 40;
const MOST_PAIRS = 2000;

export interface ClassCount {
  kind: Term;
  count: number;
  /** A filter for the class may leave more. */
  atLeast: boolean;
}

/** Each class with all below it. One is missing if a filter could not name them all either. */
async function classesBelow(context: CallContext, kinds: Term[]): Promise<Map<Term, Set<Term>>> {
  const properties = context.policy.roles.subclass.filter(isWritable);
  const families = new Map(kinds.map((kind) => [kind, new Set([kind])]));
  if (properties.length === 0) return families;
  const pattern = union(properties.map((property) => `?c ${sparqlTerm(property)} ?above`));
  const select = `SELECT DISTINCT ?c ?above WHERE { ${pattern} }`;
  const total = await countRows(
    context,
    'Count subclasses',
    `${select} LIMIT ${context.endpoint.checked.cap + 1}`,
  );
  const rows = total > context.endpoint.checked.cap ? [] : await tally(context, 'Subclasses', select);
  if (rows.length < total) return new Map();
  const children = new Map<Term, Term[]>(rows.map(({ above }) => [above, []]));
  for (const { c, above } of rows) children.get(above)!.push(c);
  let pairs = 0;
  for (const [kind, family] of families) {
    for (const member of family) for (const child of children.get(member) ?? []) family.add(child);
    const fits = family.size < MOST_SUBCLASSES && pairs + family.size <= MOST_PAIRS;
    if (fits && [...family].every(isWritable)) pairs += family.size;
    else families.delete(kind);
  }
  return families;
}

/**
 * The largest classes of the entities that match `scope`, or of all. A count is what a filter for the class would leave,
 * or else is marked as a lower bound. `isSample` says that the scope is only some of those meant.
 */
export async function countClasses(
  context: CallContext,
  scope = '',
  isSample = false,
): Promise<ClassCount[]> {
  const { endpoint, policy } = context;
  const types = searchProperties(policy, 'type');
  if (types.length === 0) return [];
  const typed = `${scope} ${union(types.map((type) => `?y ${sparqlTerm(type)} ?class`))} ${onlyIris('?y')}`;
  const statements = `SELECT ?y ?class WHERE { ${typed} } LIMIT ${endpoint.work}`;
  const direct = `SELECT ?class (COUNT(DISTINCT ?y) AS ?count) WHERE { ${statements} } GROUP BY ?class HAVING(!STRSTARTS(STR(?class), ${sparqlText(YAGO)})) ORDER BY DESC(COUNT(DISTINCT ?y)) LIMIT ${MOST_CLASSES}`;
  const counts = (await tally(context, 'Count classes', direct))
    .filter((row) => row.class && isWritable(row.class))
    .map((row) => ({ kind: row.class, count: numberOf(row.count), atLeast: true }));
  if (isSample || endpoint.dialect.triples !== undefined) return counts;
  if ((await countRows(context, 'Count class statements', statements)) >= endpoint.work) return counts;

  const families = await unlessTooHeavy(
    classesBelow(
      context,
      counts.map(({ kind }) => kind),
    ),
  );
  const pairs = [...(families ?? [])].flatMap(([top, family]) =>
    family.size > 1 ? [...family].map((kind) => [top, kind]) : [],
  );
  const withBelow = `SELECT ?top (COUNT(DISTINCT ?y) AS ?count) WHERE { ${sparqlValues('?top ?class', pairs)} ${typed} } GROUP BY ?top`;
  // Joined with a scope, it would take Virtuoso many seconds.
  const wider =
    pairs.length > 0 && scope === ''
      ? await unlessTooHeavy(tally(context, 'Count classes with their subclasses', withBelow))
      : [];
  return counts
    .map((each) => {
      const row = wider?.find(({ top }) => top === each.kind);
      return row
        ? { ...each, count: numberOf(row.count), atLeast: false }
        : { ...each, atLeast: families?.get(each.kind)?.size !== 1 };
    })
    .sort((a, b) => b.count - a.count);
}
