import type { Graph } from '../graph/graph.ts';
import type { Roles } from '../facts/roles.ts';
import type { Names } from './names.ts';

/** A graph as one user reads it: what every page of the catalog is made from. */
export interface Reading {
  graph: Graph;
  roles: Roles;
  names: Names;
}

export const readingOf = (names: Names): Reading => ({
  graph: names.facts.graph,
  roles: names.facts.roles,
  names,
});
