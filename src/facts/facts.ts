import type { Graph } from '../graph/graph.ts';
import { degree, follow, type Links } from '../graph/links.ts';
import type { Roles } from './roles.ts';
import { findUses, type Use } from './uses.ts';
import { findClassNamesakes, findKinds, findVagueClasses } from './kinds.ts';
import { findConnectors } from './connectors.ts';
import type { PlainGraph } from './syntax.ts';

const SEPARATORS = [0x23, 0x2f]; // '#' and '/'

/** A graph as a person reads it. `readFacts` makes it for a whole file; a part of a graph is taken as it stands. */
export class Facts {
  readonly graph: Graph;
  readonly roles: Roles;
  readonly restrictions: PlainGraph['restrictions'];
  readonly labels: number[];
  readonly types: number[];
  readonly subclasses: number[];
  private readonly representatives?: Uint32Array;
  private readonly found: {
    uses?: ReadonlyMap<number, Use>;
    vagueClasses?: Uint8Array;
    classNamesakes?: ReadonlyMap<number, number>;
    kinds?: Int32Array;
    connectors?: Uint8Array;
  } = {};
  private between?: Uint8Array;

  constructor(
    graph: Graph,
    roles: Roles,
    representatives?: Uint32Array,
    restrictions: PlainGraph['restrictions'] = new Map(),
  ) {
    this.graph = graph;
    this.roles = roles;
    this.representatives = representatives;
    this.restrictions = restrictions;
    this.labels = graph.findAll(roles.label);
    this.types = graph.findAll(roles.type);
    this.subclasses = graph.findAll(roles.subclass);
  }

  /** What each property says about its subject. */
  get uses(): ReadonlyMap<number, Use> {
    return (this.found.uses ??= findUses(this.graph, this.roles));
  }

  /** 1 for each class that says nothing about what a thing is. */
  get vagueClasses(): Uint8Array {
    return (this.found.vagueClasses ??= findVagueClasses(this.graph));
  }

  get classNamesakes(): ReadonlyMap<number, number> {
    return (this.found.classNamesakes ??= findClassNamesakes(this.graph, this.types));
  }

  /** Each node's main kind. */
  get kinds(): Int32Array {
    return (this.found.kinds ??= findKinds(this));
  }

  /** 1 for each node that is only part of a path. */
  get connectors(): Uint8Array {
    return (this.found.connectors ??= findConnectors(this));
  }

  /** The node that holds the facts of all that `owl:sameAs` joins to this one. */
  representative(node: number): number {
    return this.representatives?.[node] ?? node;
  }

  hasLabel(node: number): boolean {
    return this.graph.hasAny(this.graph.out, node, this.labels);
  }

  /** A blank node without a label only ties other nodes together. */
  isJoint(node: number): boolean {
    return this.graph.isBlank(node) && !this.hasLabel(node);
  }

  /** Whether the node lies under the IRI of the only node that links to it, as `object/7/production` does. */
  isPart(node: number): boolean {
    const { graph } = this;
    if (degree(graph.in, node) !== 1 || graph.isLiteral(node)) return false;
    const owner = graph.in.nodes[graph.in.offsets[node]];
    const { termBytes, termOffsets } = graph.data;
    const length = termOffsets[owner + 1] - termOffsets[owner];
    const start = termOffsets[node];
    if (start + length >= termOffsets[node + 1] || !SEPARATORS.includes(termBytes[start + length]))
      return false;
    return termBytes
      .subarray(start, start + length)
      .every((byte, at) => byte === termBytes[termOffsets[owner] + at]);
  }

  /** A joint, or a part without a label: pages and filters look through it to what it links. */
  isBetween(node: number): boolean {
    return (this.graph.isBlank(node) || this.isPart(node)) && !this.hasLabel(node);
  }

  betweenMask(): Uint8Array {
    this.between ??= new Uint8Array(this.graph.nodeCount).map((_, node) => Number(this.isBetween(node)));
    return this.between;
  }

  isEntity(node: number): boolean {
    return !this.graph.isLiteral(node) && !this.isJoint(node);
  }

  isClass(node: number): boolean {
    const { graph, types, subclasses } = this;
    return (
      graph.hasAny(graph.in, node, types) ||
      graph.hasAny(graph.in, node, subclasses) ||
      graph.hasAny(graph.out, node, subclasses)
    );
  }

  /** Whether the node is worth a row: an entity that stands for its twins, and that is in some link. */
  isListed(node: number): boolean {
    return this.isEntity(node) && this.representative(node) === node && this.graph.linkCount(node) > 0;
  }

  classesOf(node: number): number[] {
    return followAll(this.graph.out, node, this.types);
  }

  /** How many nodes name this class itself as theirs. */
  sizeOf(kind: number): number {
    return this.types.reduce((sum, type) => sum + follow(this.graph.in, kind, type).length, 0);
  }

  /** The classes and all that lie above (`out`) or below (`in`) them. */
  closure(classes: Iterable<number>, links: Links): Set<number> {
    const found = new Set(classes);
    for (const kind of found) {
      for (const property of this.subclasses)
        for (const next of follow(links, kind, property)) found.add(next);
    }
    return found;
  }

  /** Visits the members of a class and of its subclasses, some more than once. */
  forEachMember(kind: number, visit: (member: number) => void): void {
    for (const below of this.closure([kind], this.graph.in)) {
      for (const type of this.types) follow(this.graph.in, below, type).forEach(visit);
    }
  }
}

/** The distinct nodes that any of the properties leads to, in the properties' order. */
export function followAll(links: Links, node: number, properties: readonly number[]): number[] {
  return [...new Set(properties.flatMap((property) => [...follow(links, node, property)]))];
}

/** Visits each property of a node with the range of its links. */
export function forEachRun(
  { offsets, properties }: Links,
  node: number,
  visit: (property: number, start: number, end: number) => void,
): void {
  const last = offsets[node + 1];
  for (let start = offsets[node], end = start; start < last; start = end) {
    while (end < last && properties[end] === properties[start]) end++;
    visit(properties[start], start, end);
  }
}
