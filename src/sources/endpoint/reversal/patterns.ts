import type { Direction } from '../../../graph/links.ts';
import { isLiteral, type Iri, type Term } from '../../../graph/term.ts';
import type { Step } from '../../../measure/settings.ts';
import { spellings } from '../fetching/counts.ts';
import { noiseFilter } from '../noise.ts';
import { DIRECTIONS, type CallContext, type Policy } from '../policy.ts';
import { sparqlList, sparqlTerm, matchEach, union } from '../protocol/escape.ts';
import type { WeightedLink } from './weighted-links.ts';
import type { Target } from './target.ts';

// Throughout, `?y` is a candidate and `?m` is a node that it links to.

export const triplePattern = (from: string, property: string, to: string, direction: Direction): string =>
  direction === 'out' ? `${from} ${property} ${to}` : `${to} ${property} ${from}`;

/** One link of a path. Without a property, any will do. */
export interface Leg {
  property?: Iri;
  direction: Direction;
}

/** Matches each `?y` from which the legs lead to `end`. The variables on the way begin with `between`. */
export function pathTo(legs: readonly Leg[], end: string, between: string): string {
  const stops = ['?y', ...legs.slice(1).map((_, at) => `${between}_${at}`), end];
  const names = legs.map(({ property }) => (property ? sparqlTerm(property) : `${between}By`));
  return legs
    .map(({ direction }, at) => triplePattern(stops[at], names[at], stops[at + 1], direction))
    .join(' . ');
}

/** A link by any property that the given steps follow in this direction. */
function stepTo(policy: Policy, [from, p, to]: string[], direction: Direction, steps?: Step[]): string {
  const follows = steps ?? policy.settings.steps;
  const roles = Object.values(policy.roles).flat();
  const taken = roles.filter((property) => follows.includes(policy.step(property, direction)!));
  const barred = roles.filter((property) => !taken.includes(property));
  const only = `FILTER(${taken.length > 0 ? `${p} IN (${sparqlList(taken)})` : '1 = 0'})`;
  return `${triplePattern(from, p, to, direction)} . ${follows.includes(direction) ? noiseFilter(policy, p, barred) : only}`;
}

export interface Holders {
  links: readonly WeightedLink[];
  /** Further columns for each link, as names and as values. */
  columns?: [names: string, values: (link: WeightedLink) => number[]];
  /** Takes only these steps. */
  steps?: Step[];
  /** Also goes through a blank node, in these directions. */
  routes?: Target['routes'];
}

/** Matches each `?y` that has one of the links. */
export function holdersOf({ endpoint, policy }: CallContext, holders: Holders): string {
  const { links, columns, steps, routes = [] } = holders;
  const match = (variables: string, picked: WeightedLink[], pattern: (node: string) => string): string[] => {
    const rows = picked.flatMap((link) => {
      const { node, pair } = link.feature;
      const cells = [...(pair ? [pair.property] : []), ...(columns?.[1](link) ?? [])];
      return spellings(endpoint, node).map((spelling): [Term, ...(Term | number)[]] => [spelling, ...cells]);
    });
    // No node is a feature of itself.
    const apart = (node: string): string => (node === '?m' ? ' FILTER(?y != ?m)' : '');
    const names = `${variables} ${columns?.[0] ?? ''}`.trim();
    return matchEach(names, rows, (node) => pattern(node) + apart(node));
  };
  const branches: string[] = [];
  for (const direction of DIRECTIONS.filter((way) => policy.goes(way))) {
    const bare = links.filter(
      ({ feature }) => !feature.pair && (direction === 'out' || !isLiteral(feature.node)),
    );
    const pairs = links.filter(({ feature }) => feature.pair?.direction === direction);
    const add = (from: string, before: string, taken?: Step[]): void => {
      branches.push(
        ...match('?m', bare, (node) => `${stepTo(policy, [from, '?p', node], direction, taken)} ${before}`),
        ...match('?m ?p', pairs, (node) => `${triplePattern(from, '?p', node, direction)} . ${before}`),
      );
    };
    add('?y', '', steps);
    for (const [first] of routes.filter(([, second]) => second === direction))
      add('?b', `${stepTo(policy, ['?y', '?p0', '?b'], first, steps)} FILTER(isBlank(?b))`);
  }
  return branches.length > 0 ? union(branches) : 'FILTER(1 = 0)';
}

/** Matches the first-step features of `?y`: a bare node in `?o`, or the property of a pair in `?q` with its node in `?r`. */
export function featuresOf(policy: Policy, countsBlanks: boolean): string {
  const { match, steps } = policy.settings;
  const special = steps.filter((step) => step !== 'out' && step !== 'in');
  const counted = (node: string): string =>
    `FILTER(?y != ${node}${countsBlanks ? '' : ` && !isBlank(${node})`})`;
  return union(
    DIRECTIONS.filter((direction) => policy.goes(direction)).flatMap((direction) => [
      `${stepTo(policy, ['?y', '?po', '?o'], direction, match === 'pairs' ? special : steps)} ${counted('?o')}`,
      ...(match !== 'values' && steps.includes(direction)
        ? [`${stepTo(policy, ['?y', '?q', '?r'], direction, [direction])} ${counted('?r')}`]
        : []),
    ]),
  );
}

/** A test, on the rows of `featuresOf`, that the row is this link. */
export function matchesLink({ feature: { node, pair } }: WeightedLink): string {
  return pair
    ? `BOUND(?q) && ?q IN (${sparqlList([pair.property])}) && ?r IN (${sparqlList([node])})`
    : `BOUND(?o) && ?o IN (${sparqlList([node])})`;
}
