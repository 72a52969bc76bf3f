import type { Filter } from '../../../facts/filters.ts';
import { UNIVERSAL_CLASSES } from '../../../graph/namespaces.ts';
import { isIri, type Term } from '../../../graph/term.ts';
import { spellings } from '../fetching/counts.ts';
import type { Inquiry, Policy } from '../policy.ts';
import { onlyIris, isWritable, sparqlList, sparqlTerm, sparqlTerms, union } from '../protocol/escape.ts';
import { link } from './patterns.ts';

// These are joins, not EXISTS, for which Virtuoso can take minutes over a few thousand candidates.

const MOST_SUBCLASSES = 300;

/** Patterns that a `?y` must match, one for each filter. */
export interface Conditions {
  patterns: string[];
  /** A class has more subclasses than a query can name, so some of its members are left out. */
  partial: boolean;
}

function typed({ roles }: Policy, kind: string): string {
  const types = sparqlList(roles.type);
  return types ? `?y ${kind}By ${kind} FILTER(${kind}By IN (${types}))` : 'FILTER(1 = 0)';
}

/** A class and those below it, level by level: engines differ too much in how they run `subClassOf*`. */
async function withSubclasses(
  { endpoint, ledger, policy }: Inquiry,
  top: Term,
): Promise<{ classes: Term[]; partial: boolean }> {
  const classes = new Set([top]);
  const properties = policy.roles.subclass.filter(isWritable);
  for (let level = [top]; level.length > 0 && properties.length > 0;) {
    const rows = await endpoint.checked.marked(
      ledger,
      { purpose: 'Subclasses' },
      (room) =>
        `SELECT DISTINCT ?c WHERE { ${sparqlTerms('?above', level)} ${sparqlTerms('?p', properties)} ?c ?p ?above ${onlyIris('?c')} } LIMIT ${Math.min(room, MOST_SUBCLASSES)}`,
    );
    level = rows.map((row) => row.c).filter((kind) => isWritable(kind) && !classes.has(kind));
    for (const kind of level) classes.add(kind);
    if (classes.size >= MOST_SUBCLASSES || rows.length >= endpoint.checked.cap - 1)
      return { classes: [...classes].slice(0, MOST_SUBCLASSES), partial: true };
  }
  return { classes: [...classes], partial: false };
}

export async function conditionsOf(inquiry: Inquiry, filters: readonly Filter[]): Promise<Conditions> {
  const conditions: Conditions = { patterns: [], partial: false };
  for (const [i, { property, direction = 'out', onward, value }] of filters.entries()) {
    if (property === undefined) {
      const { classes, partial } = await withSubclasses(inquiry, value);
      conditions.partial ||= partial;
      conditions.patterns.push(
        `${sparqlTerms(`?class${i}`, classes)} ${typed(inquiry.policy, `?class${i}`)}`,
      );
      continue;
    }
    const [p, blank] = [sparqlTerm(property), `?between${i}`];
    const steps = [{ property, direction }, ...(onward ?? [])];
    const ends = spellings(inquiry.endpoint, value)
      .map(sparqlTerm)
      .filter(() => steps.at(-1)!.direction === 'out' || isIri(value));
    const ways = ends.flatMap((end) => {
      const stops = ['?y', ...steps.slice(1).map((_, at) => `${blank}_${at}`), end];
      const path = steps.map((step, at) =>
        link(stops[at], sparqlTerm(step.property), stops[at + 1], step.direction),
      );
      if (onward) return [path.join(' . ')];
      return [
        path[0],
        `${link('?y', p, blank, direction)} . ${link(blank, `?any${i}`, end, direction)} FILTER(isBlank(${blank}))`,
      ];
    });
    conditions.patterns.push(ways.length > 0 ? union(ways) : 'FILTER(1 = 0)');
  }
  return conditions;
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
