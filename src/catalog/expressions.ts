import { Collections } from '../facts/collections.ts';
import type { Graph } from '../graph/graph.ts';
import { follow } from '../graph/links.ts';
import { OWL } from '../graph/namespaces.ts';
import { localName, parseLiteral } from '../graph/term.ts';

/** Words, between the nodes and properties that they are about. */
export type Phrase = (string | { node: number } | { property: number })[];

/** Deeper than anyone reads; it ends an expression that contains itself. */
const MOST_DEPTH = 5;
const JOINERS = { unionOf: ' or ', intersectionOf: ' and ', oneOf: ' or ' };
const PREFIXES = {
  complementOf: 'not ',
  datatypeComplementOf: 'not ',
  inverseOf: 'inverse of ',
  allValuesFrom: 'only ',
  someValuesFrom: 'some ',
  hasValue: '',
};
const COUNTS = {
  cardinality: 'exactly',
  qualifiedCardinality: 'exactly',
  minCardinality: 'at least',
  minQualifiedCardinality: 'at least',
  maxCardinality: 'at most',
  maxQualifiedCardinality: 'at most',
};
const LIMITS = new Map(
  Object.entries({ minInclusive: '≥', minExclusive: '>', maxInclusive: '≤', maxExclusive: '<' }),
);

const joined = (phrases: Phrase[], joiner: string): Phrase =>
  phrases.flatMap((phrase, at) => (at > 0 ? [joiner, ...phrase] : phrase));

/** Puts OWL's class expressions and RDF's lists on one line, from the triples as they are stated. */
export class Expressions {
  private readonly graph: Graph;
  private readonly collections: Collections;
  private readonly ids = new Map<string, number | undefined>();

  constructor(stated: Graph) {
    this.graph = stated;
    this.collections = new Collections(stated);
  }

  /** Undefined if the node is no expression. A restriction on the property `under` does not repeat it. */
  phrase(node: number, under?: number, depth: number = 0): Phrase | undefined {
    if (!this.graph.isBlank(node)) return undefined;
    if (depth > MOST_DEPTH) return ['…'];
    const body = this.body(node, depth);
    const property = this.value(node, 'onProperty');
    if (!body || property === undefined || property === under) return body;
    return [...(this.phrase(property, undefined, depth + 1) ?? [{ property }]), ' ', ...body];
  }

  /** The members, in their order, of the lists that are the node's values for the property. */
  listed(node: number, property: number): number[] {
    if (!this.collections.any) return [];
    return [...follow(this.graph.out, node, property)].flatMap(
      (list) => this.collections.members(list) ?? [],
    );
  }

  private body(node: number, depth: number): Phrase | undefined {
    const part = (next: number, isAlone: boolean): Phrase => {
      const phrase = this.phrase(next, undefined, depth + 1);
      if (!phrase) return [{ node: next }];
      return isAlone || phrase[0] === 'not ' ? phrase : ['(', ...phrase, ')'];
    };
    const parts = (list: number, joiner: string): Phrase =>
      joined(
        (this.collections.members(list) ?? []).map((member) => part(member, false)),
        joiner,
      );
    if (this.collections.has(node)) return parts(node, ', ');
    for (const [name, joiner] of Object.entries(JOINERS)) {
      const list = this.value(node, name);
      if (list !== undefined) return parts(list, joiner);
    }
    for (const [name, words] of Object.entries(PREFIXES)) {
      const value = this.value(node, name);
      // "not A or B" could be read in two ways.
      if (value !== undefined) return [words, ...part(value, depth === 0 && words !== 'not ')];
    }
    for (const [name, words] of Object.entries(COUNTS)) {
      const count = this.value(node, name);
      if (count === undefined) continue;
      const kind = this.value(node, 'onClass') ?? this.value(node, 'onDataRange');
      return [`${words} ${this.text(count)}`, ...(kind === undefined ? [] : [' ', ...part(kind, false)])];
    }
    if (this.value(node, 'hasSelf') !== undefined) return ['itself'];
    const limits = this.value(node, 'withRestrictions');
    if (limits === undefined) return undefined;
    return joined(
      (this.collections.members(limits) ?? []).map((limit) => this.limit(limit)),
      ' and ',
    );
  }

  private limit(node: number): Phrase {
    const { offsets, properties, nodes } = this.graph.out;
    const at = offsets[node];
    if (at === offsets[node + 1]) return [];
    const sign = LIMITS.get(localName(this.graph.term(properties[at])));
    return [sign ?? { property: properties[at] }, ` ${this.text(nodes[at])}`];
  }

  private text(literal: number): string {
    return parseLiteral(this.graph.term(literal)).text;
  }

  private value(node: number, name: string): number | undefined {
    if (!this.ids.has(name)) this.ids.set(name, this.graph.find(OWL + name));
    const property = this.ids.get(name);
    return property === undefined ? undefined : follow(this.graph.out, node, property).at(0);
  }
}
