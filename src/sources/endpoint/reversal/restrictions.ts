import { Facts } from '../../../facts/facts.ts';
import { forEachPassing, type Filter } from '../../../facts/filters.ts';
import { detectRoles } from '../../../facts/roles.ts';
import { buildGraph } from '../../../graph/builder.ts';
import { UNIVERSAL_CLASSES } from '../../../graph/namespaces.ts';
import { isIri, type Term } from '../../../graph/term.ts';
import { tripleAt } from '../fetching/blank-nodes.ts';
import { spellings } from '../fetching/counts.ts';
import type { CallContext, Policy } from '../policy.ts';
import { isWritable, sparqlList, sparqlTerm, sparqlTerms, union } from '../protocol/escape.ts';
import { unlessTooHeavy } from '../protocol/faults.ts';
import { pathTo } from './patterns.ts';

// These are joins, not EXISTS, for which Virtuoso can take minutes over a few thousand candidates.

export const MOST_SUBCLASSES = 300;

/** Patterns that a `?y` must match. */
export interface Conditions {
  patterns: string[];
  /** Where they may not match just what they would in a file, a sentence that says why. */
  doubts: string[];
}

const TOO_MANY = 'A class has more subclasses than a query can name, so only the nearest are included.';
const UNNAMED =
  'A filter passes through nodes without a name, which an endpoint may read otherwise than a file.';

function typed({ roles }: Policy, kind: string): string {
  const types = sparqlList(roles.type);
  return types ? `?y ${kind}By ${kind} FILTER(${kind}By IN (${types}))` : 'FILTER(1 = 0)';
}

/** A class and those below it, level by level: engines differ too much in how they run `subClassOf*`. */
async function ofClass(
  { endpoint, budget, policy }: CallContext,
  top: Term,
  kind: string,
): Promise<Conditions> {
  const classes = new Set([top]);
  const properties = policy.roles.subclass.filter(isWritable);
  let isCut = false;
  for (let level = [top]; level.length > 0 && properties.length > 0 && !isCut;) {
    const select = `SELECT DISTINCT ?c WHERE { ${sparqlTerms('?above', level)} ${sparqlTerms('?p', properties)} ?c ?p ?above } LIMIT `;
    const limited = (room: number): string => select + Math.min(room, MOST_SUBCLASSES);
    const rows = await endpoint.checked.marked(budget, { purpose: 'Subclasses' }, limited);
    // Only a path leads on through a class that no query can name. Unless a LIMIT sets it apart, Virtuoso loses rows.
    const path = `{ SELECT DISTINCT ${kind} { ${kind} (${properties.map(sparqlTerm).join('|')})* <${top}> } LIMIT ${endpoint.work} }`;
    if (rows.some(({ c }) => !isWritable(c)))
      return { patterns: [`${path} ${typed(policy, kind)}`], doubts: [UNNAMED] };
    level = rows.map(({ c }) => c).filter((below) => !classes.has(below));
    for (const below of level) classes.add(below);
    isCut = classes.size >= MOST_SUBCLASSES || rows.length >= endpoint.checked.cap - 1;
  }
  const named = sparqlTerms(kind, [...classes].slice(0, MOST_SUBCLASSES));
  return { patterns: [`${named} ${typed(policy, kind)}`], doubts: isCut ? [TOO_MANY] : [] };
}

/** Whoever has the value. Of those who may have it through a node between, `facts/` picks as it does in a file. */
async function withValue(context: CallContext, filter: Filter, name: string): Promise<Conditions> {
  const { endpoint, budget, policy } = context;
  const { property, direction = 'out', onward, value } = filter;
  const legs = [{ property, direction }, ...(onward ?? [])];
  if (legs.at(-1)!.direction === 'in' && !isIri(value)) return { patterns: ['FILTER(1 = 0)'], doubts: [] };
  const ends = spellings(endpoint, value).map(sparqlTerm);
  const direct = union(ends.map((end) => pathTo(legs, end, name)));
  if (onward) return { patterns: [direct], doubts: [UNNAMED] };
  // The two large services have no such nodes, and looking for them there would be slow.
  if (endpoint.dialect.triples) return { patterns: [direct], doubts: [] };
  const [b, owner] = [`${name}_0`, direction === 'out' ? '?y' : ends[0]];
  const through = union(ends.map((end) => pathTo([legs[0], { direction }], end, name)));
  const loose = `${through} FILTER(isBlank(${b}) || STRSTARTS(STR(${b}), STR(${owner})))`;
  const pattern = union([`${loose} ${b} ?to ?m`, `${loose} ?m ?from ${b}`]);
  const listing = { purpose: 'Nodes within a filter', variables: `${b} ?to ?from ?m`, pattern, order: b };
  const page = await unlessTooHeavy(endpoint.checked.page(budget, { ...listing, isOptional: true }));
  if (!page || page.rows.length < page.total)
    return { patterns: [page ? union([direct, loose]) : direct], doubts: [UNNAMED] };
  for (const { to, from, m } of page.rows) endpoint.meet(to ?? from, to && m);
  const graph = buildGraph(page.rows.map((row) => tripleAt(row[b.slice(1)], row)));
  const facts = new Facts(graph, detectRoles(graph, policy.settings.roles), { isFragment: true });
  const passing = new Set<Term>();
  forEachPassing(facts, filter, (node) => passing.add(graph.term(node)));
  const named = [...passing].filter(isWritable);
  // Virtuoso finds nothing for VALUES that stand alone in a union.
  const listed = `SELECT ?y { ${sparqlTerms('?y', named)} ${pathTo(legs, b, name)} } LIMIT ${endpoint.work}`;
  return { patterns: [named.length > 0 ? union([direct, listed]) : direct], doubts: [] };
}

export async function conditionsOf(context: CallContext, filters: readonly Filter[]): Promise<Conditions> {
  const ask = (filter: Filter, i: number): Promise<Conditions> =>
    filter.property ? withValue(context, filter, `?via${i}`) : ofClass(context, filter.value, `?class${i}`);
  const all = await Promise.all(filters.map(ask));
  return { patterns: all.flatMap(({ patterns }) => patterns), doubts: all.flatMap(({ doubts }) => doubts) };
}

/** A pattern for the entities that share one of the classes or, given none, have none; or for all the others. */
export function kindRestriction(policy: Policy, classes: readonly Term[], same: boolean): string {
  if (policy.roles.type.length === 0) return same ? '' : 'FILTER(1 = 0)';
  const hasClass = classes.length > 0;
  const test = hasClass
    ? `?kind IN (${sparqlList(classes)})`
    : `?kind NOT IN (${sparqlList(UNIVERSAL_CLASSES)})`;
  const member = `${typed(policy, '?kind')} FILTER(${test})`;
  return hasClass === same ? member : `OPTIONAL { ${member} } FILTER(!BOUND(?kind))`;
}
