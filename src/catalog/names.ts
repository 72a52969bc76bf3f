import type { Graph } from '../graph/graph.ts';
import { follow } from '../graph/links.ts';
import type { Roles } from '../graph/roles.ts';
import { localName, parseLiteral } from '../graph/term.ts';
import type { EntityRef, NodeRef } from './refs.ts';

export interface NamingOptions {
  roles: Roles;
  /** Language tags, the preferred one first. */
  languages: readonly string[];
  /** Namespaces that the data itself declared, by prefix. */
  prefixes?: Record<string, string>;
}

/** Gives nodes the words that the user sees. Cheap to make. */
export class Names {
  private readonly graph: Graph;
  private readonly labels: number[];
  private readonly types: number[];

  constructor(graph: Graph, { roles }: NamingOptions) {
    this.graph = graph;
    this.labels = graph.findAll(roles.label);
    this.types = graph.findAll(roles.type);
  }

  node(node: number): NodeRef {
    const { graph } = this;
    const term = graph.term(node);
    if (graph.isLiteral(node)) return { term, label: parseLiteral(term).text, shape: 'literal' };
    const label = this.labels.flatMap((property) => [...follow(graph.out, node, property)]).at(0);
    if (label === undefined && graph.isBlank(node)) return { term, label: term, shape: 'blank' };
    return {
      term,
      label: label === undefined ? localName(term) : parseLiteral(graph.term(label)).text,
      shape: graph.hasAny(graph.in, node, this.types) ? 'class' : 'entity',
    };
  }

  /** A property in plain words, fit for a sentence: "music composer". */
  property(property: number): NodeRef {
    return this.node(property);
  }

  entity(node: number): EntityRef {
    const kind = this.types.flatMap((property) => [...follow(this.graph.out, node, property)]).at(0);
    return { ...this.node(node), kind: kind === undefined ? '' : this.node(kind).label };
  }
}
