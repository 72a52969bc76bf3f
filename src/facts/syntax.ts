import type { Graph } from '../graph/graph.ts';
import { degree, follow } from '../graph/links.ts';
import { OWL, RDF, RDFS } from '../graph/namespaces.ts';
import { relink, type AddLink } from '../graph/relink.ts';
import { parseLiteral } from '../graph/term.ts';
import { Collections } from './collections.ts';

const TERMS = {
  type: `${RDF}type`,
  subClassOf: `${RDFS}subClassOf`,
  equivalentClass: `${OWL}equivalentClass`,
  intersectionOf: `${OWL}intersectionOf`,
  unionOf: `${OWL}unionOf`,
  oneOf: `${OWL}oneOf`,
  complementOf: `${OWL}complementOf`,
  onProperty: `${OWL}onProperty`,
  someValuesFrom: `${OWL}someValuesFrom`,
  hasValue: `${OWL}hasValue`,
  onClass: `${OWL}onClass`,
  least: `${OWL}minQualifiedCardinality`,
  exactly: `${OWL}qualifiedCardinality`,
};

/** Deeper nesting than any ontology has; it ends an expression that contains itself. */
const MOST_DEPTH = 24;

export interface PlainGraph {
  graph: Graph;
  /** For a class, the links that its restrictions became. Its subclasses and members have them too. */
  restrictions: Map<number, [property: number, value: number][]>;
}

/**
 * Reads the syntax of RDF and OWL into plain links:
 * - a list or container becomes its members;
 * - a restriction becomes a link by its property: to its value if there is one, else to what it says, such as "only";
 * - an intersection becomes its parts.
 */
export function readSyntax(graph: Graph): PlainGraph {
  const reader = new SyntaxReader(graph);
  return {
    graph: reader.isNeeded ? relink(graph, (add) => reader.read(add)) : graph,
    restrictions: reader.restrictions,
  };
}

class SyntaxReader {
  readonly restrictions: PlainGraph['restrictions'] = new Map();
  readonly isNeeded: boolean;
  private readonly graph: Graph;
  private readonly collections: Collections;
  private readonly id: Record<keyof typeof TERMS, number>;
  /** Syntax that something links to. It stays only if a link to it remains, and then this says whether by its own property. */
  private readonly kept = new Map<number, boolean>();
  private add: AddLink = () => {};

  constructor(graph: Graph) {
    this.graph = graph;
    this.collections = new Collections(graph);
    // A term that the graph lacks gets an id of its own beyond the last, which no link has.
    const ids = Object.entries(TERMS).map(([name, iri], place) => [
      name,
      graph.find(iri) ?? graph.nodeCount + 1 + place,
    ]);
    this.id = Object.fromEntries(ids);
    this.isNeeded = this.collections.any || this.id.onProperty < graph.nodeCount;
  }

  read(add: AddLink): void {
    const { graph, id } = this;
    const { offsets, properties, nodes } = graph.out;
    this.add = add;
    const copy = (node: number, without: number[]): void => {
      for (let i = offsets[node]; i < offsets[node + 1]; i++)
        if (!without.includes(properties[i])) this.link(node, properties[i], nodes[i], 0, false);
    };
    for (let node = 0; node < graph.nodeCount; node++) {
      if (degree(graph.out, node) === 0 || (degree(graph.in, node) > 0 && this.isSyntax(node))) continue;
      copy(node, []);
    }
    for (const [node, byOwnProperty] of this.kept)
      copy(node, byOwnProperty ? [id.type, id.onProperty] : [id.type]);
  }

  private link(subject: number, property: number, object: number, depth: number, restricts: boolean): void {
    const { graph, id } = this;
    if (graph.isLiteral(object) || !this.isSyntax(object))
      return this.state(subject, property, object, restricts);
    if (depth > MOST_DEPTH) return;
    const linkAll = (by: number, objects: Iterable<number>, isRestriction: boolean): void => {
      for (const next of objects) this.link(subject, by, next, depth + 1, isRestriction);
    };
    const isA = [id.type, id.subClassOf, id.equivalentClass, id.intersectionOf].includes(property);
    const superclass = id.subClassOf < graph.nodeCount ? id.subClassOf : id.intersectionOf;
    const partOf = property === id.type ? property : superclass;
    const members = this.collections.members(object);
    if (members) return linkAll(property === id.intersectionOf ? partOf : property, members, restricts);
    const parts = this.values(object, id.intersectionOf).flatMap(
      (list) => this.collections.members(list) ?? [],
    );
    if (isA && parts.length > 0) return linkAll(partOf, parts, restricts);
    // An inverse property is a blank node, and gives no link that we could name.
    const restricted = isA
      ? this.values(object, id.onProperty).find((node) => !graph.isBlank(node))
      : undefined;
    const fillers = restricted === undefined ? [] : this.fillersOf(object);
    if (fillers.length > 0) return linkAll(restricted!, fillers, true);
    this.kept.set(object, restricted !== undefined);
    this.state(subject, restricted ?? property, object, restricts || restricted !== undefined);
  }

  private state(subject: number, property: number, object: number, restricts: boolean): void {
    this.add(subject, property, object);
    if (!restricts) return;
    if (!this.restrictions.has(subject)) this.restrictions.set(subject, []);
    this.restrictions.get(subject)!.push([property, object]);
  }

  /** The values that a restriction says its members have. */
  private fillersOf(restriction: number): number[] {
    const { graph, id } = this;
    const counts = [id.least, id.exactly].flatMap((property) => this.values(restriction, property));
    const isOne = counts.some((count) => Number(parseLiteral(graph.term(count)).text) === 1);
    const properties = [id.someValuesFrom, id.hasValue, ...(isOne ? [id.onClass] : [])];
    return properties.flatMap((property) => this.values(restriction, property));
  }

  private isSyntax(node: number): boolean {
    const { graph, id } = this;
    const operators = [id.onProperty, id.intersectionOf, id.unionOf, id.oneOf, id.complementOf];
    return (graph.isBlank(node) && graph.hasAny(graph.out, node, operators)) || this.collections.has(node);
  }

  private values(node: number, property: number): number[] {
    return [...follow(this.graph.out, node, property)];
  }
}
