import type { Graph } from '../graph/graph.ts';
import { follow, lowerBound, runEnd, type Links } from '../graph/links.ts';
import type { Annotations } from './annotations.ts';
import { placeInName } from './naming.ts';
import type { Roles } from './roles.ts';
import { findUses, type Use } from './uses.ts';
import { findKinds, findVagueClasses } from './kinds.ts';
import { findSameNames } from './same-name.ts';
import { indexIdentifiers, type IdentifierIndex } from './values/identifier-index.ts';
import { Values } from './values/values.ts';
import { findConnectors } from './connectors.ts';
import { findDeprecated } from './deprecated.ts';
import type { PlainGraph } from './syntax.ts';

/** For a fragment: how large its main kind is in the whole graph, and how many there link to some of its nodes. */
export interface Census {
  size: number;
  holders: ReadonlyMap<number, number>;
}

/** What `readFacts` learns on its way from the triples to the graph. */
export interface Origin {
  /** The triples as the files have them. */
  source?: Graph;
  stated?: Graph;
  representatives?: Uint32Array;
  restrictions?: PlainGraph['restrictions'];
  nameNodes?: Uint8Array;
  annotations?: Annotations;
  /** The graph holds only some of each node's links, so their shape says nothing. */
  isFragment?: boolean;
  census?: Census;
  /** What another worker, or an earlier visit, has found in the same facts. */
  found?: Found;
}

/** The parts of the facts that take long to find. */
export type Found = Pick<Facts, 'sameName' | 'kinds' | 'connectors' | 'deprecated'>;

/** A graph as a person reads it. `readFacts` makes it for a whole file; a part of a graph is taken as it stands. */
export class Facts {
  readonly graph: Graph;
  /** The triples with twins joined, but with their syntax as it was written. */
  readonly stated: Graph;
  readonly roles: Roles;
  readonly restrictions: PlainGraph['restrictions'];
  readonly annotations: Annotations;
  readonly labels: number[];
  /** Those of the labels that only together name someone, in the order in which they are said. */
  readonly nameParts: number[];
  readonly types: number[];
  readonly subclasses: number[];
  readonly census?: Census;
  readonly origin: Origin;
  private readonly found: {
    uses?: ReadonlyMap<number, Use>;
    vagueClasses?: Uint8Array;
    sameName?: Uint32Array;
    values?: Values;
    identifiers?: IdentifierIndex;
    kinds?: Int32Array;
    connectors?: Uint8Array;
    deprecated?: Uint8Array;
  };

  constructor(graph: Graph, roles: Roles, origin: Origin = {}) {
    this.graph = graph;
    this.roles = roles;
    this.origin = origin;
    this.found = { ...origin.found };
    this.census = origin.census;
    this.stated = origin.stated ?? graph;
    this.restrictions = origin.restrictions ?? new Map();
    this.annotations = origin.annotations ?? new Map();
    this.labels = graph.findAll(roles.label);
    this.nameParts = graph.findAll(
      roles.label.filter((iri) => placeInName(iri) >= 0).sort((a, b) => placeInName(a) - placeInName(b)),
    );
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

  /** For a property or a class, the first of its name in any namespace. For any other node, itself. */
  get sameName(): Uint32Array {
    return (this.found.sameName ??= findSameNames(this));
  }

  /** What the literals mean. */
  get values(): Values {
    return (this.found.values ??= new Values(this));
  }

  get identifiers(): IdentifierIndex {
    return (this.found.identifiers ??= indexIdentifiers(this));
  }

  /** Each node's kind. */
  get kinds(): Int32Array {
    return (this.found.kinds ??= findKinds(this));
  }

  /** 1 for each node that is only part of a path. */
  get connectors(): Uint8Array {
    return (this.found.connectors ??= this.origin.isFragment
      ? new Uint8Array(this.graph.nodeCount).map((_, node) => Number(this.isJoint(node)))
      : this.withNameNodes(findConnectors(this)));
  }

  /** Name nodes are connectors too, and so is a reifier that annotates one link. */
  private withNameNodes(connectors: Uint8Array): Uint8Array {
    this.origin.nameNodes?.forEach((isOne, node) => (connectors[node] |= isOne));
    for (const [reifier, triples] of this.annotations) if (triples.length === 1) connectors[reifier] = 1;
    return connectors;
  }

  /** 1 for each deprecated term. */
  get deprecated(): Uint8Array {
    return (this.found.deprecated ??= findDeprecated(
      this.origin.source ?? this.graph,
      this.origin.representatives,
    ));
  }

  /** Whether the node only holds another's name or description, which that one now has itself. */
  isNameNode(node: number): boolean {
    return this.origin.nameNodes?.[node] === 1;
  }

  /** The node that holds the facts of all that `owl:sameAs` joins to this one. */
  representative(node: number): number {
    return this.origin.representatives?.[node] ?? node;
  }

  hasLabel(node: number): boolean {
    return this.firstLabel(node) !== undefined;
  }

  firstLabel(node: number): number | undefined {
    const { offsets, properties, nodes } = this.graph.out;
    const end = offsets[node + 1];
    for (const label of this.labels) {
      const at = lowerBound(properties, label, offsets[node], end);
      // A label property may also lead to nodes. Literals sort before those.
      if (at < end && properties[at] === label && this.graph.isLiteral(nodes[at])) return nodes[at];
    }
    return undefined;
  }

  /** A blank node without a label only ties other nodes together. */
  isJoint(node: number): boolean {
    return this.graph.isBlank(node) && !this.hasLabel(node);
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

  /** The classes and all that lie above (`out`) or below (`in`) them, the nearest first. It stops once it has `enough`. */
  closure(classes: Iterable<number>, links: Links, enough: number = Infinity): Set<number> {
    const found = new Set(classes);
    for (const kind of found) {
      if (found.size >= enough) break;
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
    end = runEnd(properties, start, last);
    visit(properties[start], start, end);
  }
}
