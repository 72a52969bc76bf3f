import type { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import { follow } from '../graph/links.ts';
import { relink } from '../graph/relink.ts';
import type { Iri } from '../graph/term.ts';
import { plainName } from './bookkeeping.ts';
import { isAnyName, placeInName } from './naming.ts';
import { RDF_TYPE, type Roles } from './roles.ts';

/** What holds the text of a name node in SKOS-XL, CIDOC CRM, BIBFRAME, PNV and RiC, the preferred one first. */
const TEXTS = [/^(literalform|(p190has)?(symbolic)?content|maintitle|literalname|textualvalue)$/, /^value$/];
/** Anything may have one of these, so they count only behind a link that surely leads to a name. */
const LABELS = /^(label|preflabel|name|fullname|text|p3hasnote)$/;
/** CIDOC CRM's links, OBO's, and those called a name. A record label is a company, and a biography may be a book. */
const SURE_LINK = /^p\d+[a-z]{2}|name|synonym|^hasdefinition$/;
const NAME_CLASS = /(name|appellation|title|summary|note|description)$/;
const IDENTIFIER_CLASS = /identifier$/;

type Text = [property: number, literal: number];

/** Reads nodes that only hold a text for another node, such as a SKOS-XL label or a CIDOC CRM appellation. */
export class NameNodes {
  private readonly graph: Graph;
  private readonly texts: number[];
  private readonly labels: number[];
  private readonly parts: number[];
  private readonly types: number[];
  private readonly names = new Map<number, string>();

  constructor(graph: Graph) {
    const properties = [...graph.propertyCounts().keys()];
    const called = (pattern: RegExp): number[] => properties.filter((id) => pattern.test(this.nameOf(id)));
    this.graph = graph;
    this.texts = TEXTS.flatMap(called);
    this.labels = called(LABELS);
    this.parts = properties.filter((id) => placeInName(graph.term(id)) >= 0);
    this.types = graph.findAll([RDF_TYPE]);
  }

  /** The texts that `link` reaches in the node: by `link` itself if they are whole, else by their part's property. */
  read(link: number, node: number): Text[] {
    if (this.isA(node, IDENTIFIER_CLASS)) return [];
    const isSure = SURE_LINK.test(this.nameOf(link)) || this.isA(node, NAME_CLASS);
    for (const property of isSure ? [...this.texts, ...this.labels] : this.texts) {
      const literals = this.literals(node, property);
      if (literals.length > 0) return literals.map((literal) => [link, literal]);
    }
    if (!isSure) return [];
    return this.parts.flatMap((part) => this.literals(node, part).map((literal): Text => [part, literal]));
  }

  private literals(node: number, property: number): number[] {
    return [...follow(this.graph.out, node, property)].filter((value) => this.graph.isLiteral(value));
  }

  private isA(node: number, pattern: RegExp): boolean {
    return this.types.some((type) =>
      follow(this.graph.out, node, type).some((kind) => pattern.test(this.nameOf(kind))),
    );
  }

  private nameOf(node: number): string {
    if (!this.names.has(node)) this.names.set(node, plainName(this.graph.term(node)));
    return this.names.get(node)!;
  }
}

/** Links each entity straight to the names and descriptions that lie one link away, and marks the nodes between. */
export function liftNames(graph: Graph, roles: Roles): { graph: Graph; nameNodes?: Uint8Array } {
  const { offsets, properties, nodes } = graph.out;
  const isLeading = (iri: Iri): boolean => roles.label.includes(iri) || roles.description.includes(iri);
  const [FURTHER, LEADING] = [1, 2];
  const links = new Uint8Array(graph.nodeCount);
  for (const property of graph.propertyCounts().keys()) {
    const iri = graph.term(property);
    links[property] = isLeading(iri) ? LEADING : isAnyName(iri) ? FURTHER : 0;
  }
  const labels = graph.findAll(roles.label);
  const reader = new NameNodes(graph);
  const lifted = new IntList();
  let nameNodes: Uint8Array | undefined;
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (!links[properties[i]] || graph.isLiteral(nodes[i]) || nodes[i] === node) continue;
      for (const [property, text] of reader.read(properties[i], nodes[i])) {
        (nameNodes ??= new Uint8Array(graph.nodeCount))[nodes[i]] = 1;
        // The parts of a variant name would mix with those of the preferred one.
        if (property !== properties[i] && links[properties[i]] === FURTHER) continue;
        if (labels.some((label) => follow(graph.out, node, label).includes(text))) continue;
        for (const id of [node, property, text]) lifted.push(id);
      }
    }
  }
  if (lifted.length === 0) return { graph, nameNodes };
  const named = relink(graph, (add) => {
    for (let node = 0; node < graph.nodeCount; node++)
      for (let i = offsets[node]; i < offsets[node + 1]; i++) add(node, properties[i], nodes[i]);
    const ids = lifted.view();
    for (let i = 0; i < ids.length; i += 3) add(ids[i], ids[i + 1], ids[i + 2]);
  });
  return { graph: named, nameNodes };
}
