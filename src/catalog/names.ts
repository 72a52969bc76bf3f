import { LRUCache } from 'lru-cache';
import type { Graph } from '../graph/graph.ts';
import { RDF } from '../graph/namespaces.ts';
import { RDF_TYPE } from '../facts/roles.ts';
import { isBlank, isLiteral, localName, type Literal, type Term } from '../graph/term.ts';
import { findLabelHolder, labelHolderOf } from '../facts/wikibase.ts';
import { Expressions, type Phrase } from './expressions.ts';
import { plainProse, plainText } from '../facts/values/markup.ts';
import { literalLabel } from './format-value.ts';
import { classesInOrder, statedKind } from './kinds.ts';
import { bestText } from './languages.ts';
import { cidocWords } from './path-words.ts';
import { Prefixes } from './prefixes.ts';
import type { EntityRef, NodeRef } from './refs.ts';
import { followAll, type Facts } from '../facts/facts.ts';
import { decoded, nameInIri, readsAsName } from '../facts/iri-names.ts';
import { articleTitle, inverseWords, plainWords, wordsOf } from './words.ts';

export interface NamingOptions {
  /** Language tags, the preferred one first. */
  languages: readonly string[];
  /** Namespaces that the data itself declared, by prefix. */
  prefixes?: Record<string, string>;
}

export const RDF_VALUE = `${RDF}value`;

/** Enough for the reasons of many lists. */
const KEPT_NAMES = 4000;

/** Gives nodes the words that the user sees. Cheap to make. */
export class Names {
  readonly facts: Facts;
  readonly languages: readonly string[];
  readonly prefixes: Prefixes;
  readonly expressions: Expressions;
  private readonly wholeNames: number[];
  private readonly graph: Graph;
  private readonly descriptions: number[];
  private readonly values: number[];
  /** A list asks for the same few properties thousands of times. */
  private readonly properties = new Map<number, NodeRef>();
  private byName?: Map<number, number[]>;
  /** Its rows, and the lists that follow it, name much the same nodes. */
  private readonly nodes = new LRUCache<number, NodeRef>({
    max: KEPT_NAMES,
    memoMethod: (node) => this.name(node),
  });

  constructor(facts: Facts, { languages, prefixes }: NamingOptions) {
    const { graph, roles } = facts;
    this.graph = graph;
    this.facts = facts;
    this.languages = languages;
    this.prefixes = new Prefixes(prefixes);
    this.expressions = new Expressions(facts.stated);
    this.wholeNames = facts.labels.filter((label) => !facts.nameParts.includes(label));
    this.descriptions = graph.findAll(roles.description);
    this.values = graph.findAll([RDF_VALUE]);
  }

  node(node: number): NodeRef {
    if (!this.graph.isLiteral(node)) return this.nodes.memo(node);
    // A text can be of any length, and so is not kept.
    const term = this.graph.term(node);
    return { term, label: literalLabel(term), shape: 'literal' };
  }

  /** A property in plain words, fit for a sentence: "music composer". */
  property(property: number): NodeRef {
    const known = this.properties.get(property);
    if (known) return known;
    const term = this.graph.term(property);
    const text = term === RDF_TYPE ? 'type' : (this.text(property) ?? this.heldText(property));
    // Many vocabularies repeat the identifier as the label.
    const isIdentifier = text !== undefined && /^\S*(\p{Ll}\p{Lu}|_)\S*$/u.test(text);
    const ref: NodeRef = {
      term,
      label: isIdentifier ? plainWords(text) : (text ?? wordsOf(term)),
      shape: 'entity',
    };
    const alike = this.propertiesByName().get(this.facts.sameName[property]) ?? [];
    if (alike.length > 1) ref.sameName = alike.map((each) => this.graph.term(each));
    this.properties.set(property, ref);
    return ref;
  }

  /** A property with its words for either direction. */
  reversible(property: number): NodeRef {
    const ref = this.property(property);
    return {
      ...ref,
      label: cidocWords(ref.term, 'out') || ref.label,
      inverse: cidocWords(ref.term, 'in') || inverseWords(ref.label),
    };
  }

  entity(node: number): EntityRef {
    const kind = statedKind(this.facts, this.facts.representative(node));
    const ref = { ...this.node(node), kind: kind === undefined ? '' : this.node(kind).label };
    return this.facts.deprecated[node] ? { ...ref, deprecated: true } : ref;
  }

  /** Names any term, whether or not the graph holds it. */
  term(term: Term): EntityRef {
    const node = this.graph.find(term);
    if (node !== undefined) {
      const isProperty = this.graph.propertyCounts().has(node);
      return { ...this.entity(node), ...(isProperty && this.reversible(node)) };
    }
    if (isLiteral(term)) return { term, label: literalLabel(term), shape: 'literal', kind: '' };
    return { term, label: this.iriName(term), shape: isBlank(term) ? 'blank' : 'entity', kind: '' };
  }

  /** Its kind, then its other classes. */
  kinds(node: number): number[] {
    return classesInOrder(this.facts, this.facts.representative(node));
  }

  description(node: number): string | undefined {
    const literal = this.pick(node, this.descriptions);
    return literal && plainProse(literal);
  }

  /** What the data itself calls the node: its label, or else its given and family names, or else its `rdf:value`. */
  text(node: number): string | undefined {
    const texts = (properties: number[]): string | undefined => {
      const literal = this.pick(node, properties);
      return literal && plainText(literal).trim();
    };
    const inParts = (): string =>
      [...new Set(this.facts.nameParts.flatMap((part) => texts([part]) ?? []))].join(' ');
    return texts(this.wholeNames) ?? (inParts() || texts(this.values));
  }

  /** A phrase with its nodes named. */
  spell(phrase: Phrase): (string | NodeRef)[] {
    return phrase.map((part) => {
      if (typeof part === 'string') return part;
      if ('property' in part) return this.property(part.property).label;
      // Naming a blank node here could lead back to this phrase.
      return this.facts.isJoint(part.node) ? 'something' : this.node(part.node);
    });
  }

  private propertiesByName(): Map<number, number[]> {
    if (!this.byName) {
      const { sameName } = this.facts;
      this.byName = new Map();
      for (const id of this.graph.propertyCounts().keys())
        if (!this.byName.get(sameName[id])?.push(id)) this.byName.set(sameName[id], [id]);
    }
    return this.byName;
  }

  private name(node: number): NodeRef {
    const term = this.graph.term(node);
    const text = this.text(node) ?? this.heldText(node);
    if (this.facts.isJoint(this.facts.representative(node)))
      return { term, label: text ?? this.unnamed(node), shape: 'blank' };
    if (!this.facts.isClass(this.facts.representative(node)))
      return { term, label: text ?? this.iriName(term), shape: 'entity' };
    return { term, label: text ?? this.className(term), shape: 'class' };
  }

  /** The text in the best language. One without a language suits everyone, so no later property can outdo it. */
  private pick(named: number, properties: number[]): Literal | undefined {
    const { graph, languages } = this;
    const node = this.facts.representative(named);
    const first = properties.find((property) => graph.hasAny(graph.out, node, [property]));
    if (first === undefined) return undefined;
    const preferred = bestText(graph, followAll(graph.out, node, [first]), languages);
    if (preferred && !preferred.language) return preferred;
    return bestText(graph, followAll(graph.out, node, properties), languages);
  }

  private heldText(node: number): string | undefined {
    const term = this.graph.term(node);
    // A part of a graph may name a Wikibase's property without using it.
    const isProperty = this.graph.propertyCounts().has(node) || labelHolderOf(term) !== term;
    const holder = isProperty ? findLabelHolder(this.graph, node) : undefined;
    return holder === undefined ? undefined : this.text(holder);
  }

  /** A term in short, where it must be told from others of the same name: `dbr:Berlin`. */
  shortName(term: Term): string {
    if (isBlank(term)) return term;
    const prefixed = this.prefixes.shorten(term);
    return prefixed === undefined ? nameInIri(term) : decoded(prefixed);
  }

  /** What stands for a term that has no label: the words of its IRI or, if it has none, a short form such as `wd:Q42`. */
  private iriName(term: Term): string {
    if (isBlank(term)) return term;
    const name = articleTitle(term) ?? nameInIri(term);
    const isCode = !readsAsName(decoded(localName(term))) && !/[/?]/.test(this.prefixes.shorten(term) ?? '/');
    return isCode && !articleTitle(term) ? this.shortName(term) : name;
  }

  /** Words where the IRI has any, since a kind is read as a word; `wd:Q5` has none. */
  private className(term: Term): string {
    const words = wordsOf(term);
    return /\p{L}{3}/u.test(words) ? words[0].toUpperCase() + words.slice(1) : this.shortName(term);
  }

  private unnamed(node: number): string {
    const phrase = this.expressions.phrase(node);
    if (phrase)
      return this.spell(phrase)
        .map((part) => (typeof part === 'string' ? part : part.label))
        .join('');
    const kind = this.kinds(node).at(0);
    return kind === undefined ? '(unnamed)' : `(${this.node(kind).label})`;
  }
}
