import { degree, follow, lowerBound, type Links } from './links.ts';
import { compareTerms, type Iri, type Term, type Triple } from './term.ts';

/** Which of several files each node came from: the first that has it as a subject, or else the first that names it. */
export interface Provenance {
  files: string[];
  /** For each node, its place in `files`. */
  fileOf: Uint32Array<ArrayBuffer>;
}

/** A graph as nothing but typed arrays, so that it can be stored, copied and moved between workers as it is. */
export interface GraphData {
  /** Every term in UTF-8, sorted. A node's id is its place, so comparing ids compares IRIs. */
  termBytes: Uint8Array<ArrayBuffer>;
  termOffsets: Uint32Array<ArrayBuffer>;
  out: Links;
  in: Links;
  /** Absent for a single file. */
  provenance?: Provenance;
  /**
   * RDF 1.2's `rdf:reifies` triples, whose objects are no nodes. Each is four ids: the reifier, and the subject, property
   * and object of a link. Absent if there are none.
   */
  reifiers?: Uint32Array<ArrayBuffer>;
}

export type Reified<Node> = [reifier: Node, subject: Node, property: Node, object: Node];

export const reifiedIn = ({ reifiers = new Uint32Array() }: GraphData): Reified<number>[] =>
  Array.from(
    { length: reifiers.length / 4 },
    (_, i) => [...reifiers.subarray(4 * i, 4 * i + 4)] as Reified<number>,
  );

/** The links and the `rdf:reifies` triples together, as the user counts them. */
export const countTriples = ({ out, reifiers }: GraphData): number =>
  out.nodes.length + (reifiers?.length ?? 0) / 4;

/** In the order in which saved datasets hold them. */
export function arraysOf(data: GraphData): (Uint8Array<ArrayBuffer> | Uint32Array<ArrayBuffer>)[] {
  const links = [data.out, data.in].flatMap(({ offsets, properties, nodes }) => [offsets, properties, nodes]);
  return [data.termBytes, data.termOffsets, ...links];
}

export const buffersOf = (data: GraphData): ArrayBuffer[] => arraysOf(data).map((array) => array.buffer);

export const bytesOf = (data: GraphData): number =>
  arraysOf(data).reduce((sum, array) => sum + array.byteLength, 0);

/** Ids from `start` up to, but not including, `end`. */
export interface IdRange {
  start: number;
  end: number;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export class Graph {
  readonly data: GraphData;
  readonly out: Links;
  readonly in: Links;
  readonly nodeCount: number;
  readonly tripleCount: number;
  readonly literals: IdRange;
  readonly blanks: IdRange;
  private counts?: Map<number, number>;

  constructor(data: GraphData) {
    this.data = data;
    this.out = data.out;
    this.in = data.in;
    this.nodeCount = data.termOffsets.length - 1;
    this.tripleCount = data.out.nodes.length;
    this.literals = { start: this.seek('"'), end: this.seek('#') };
    this.blanks = { start: this.seek('_:'), end: this.seek('_;') };
  }

  term(node: number): Term {
    const { termBytes, termOffsets } = this.data;
    return decoder.decode(termBytes.subarray(termOffsets[node], termOffsets[node + 1]));
  }

  find(term: Term): number | undefined {
    const node = this.seek(term);
    return node < this.nodeCount && this.term(node) === term ? node : undefined;
  }

  /** The ids of those IRIs that the graph holds, in the given order. */
  findAll(iris: readonly Iri[]): number[] {
    return iris.map((iri) => this.find(iri)).filter((node) => node !== undefined);
  }

  isLiteral(node: number): boolean {
    return node >= this.literals.start && node < this.literals.end;
  }

  isBlank(node: number): boolean {
    return node >= this.blanks.start && node < this.blanks.end;
  }

  linkCount(node: number): number {
    return degree(this.out, node) + degree(this.in, node);
  }

  /** Whether the node is the subject (`out`) or object (`in`) of any of the properties. */
  hasAny(links: Links, node: number, properties: readonly number[]): boolean {
    const end = links.offsets[node + 1];
    for (const property of properties) {
      const at = lowerBound(links.properties, property, links.offsets[node], end);
      if (at < end && links.properties[at] === property) return true;
    }
    return false;
  }

  hasLink(subject: number, property: number, object: number): boolean {
    const objects = follow(this.out, subject, property);
    return objects[lowerBound(objects, object, 0, objects.length)] === object;
  }

  /** Each property with its number of triples, in IRI order. */
  propertyCounts(): ReadonlyMap<number, number> {
    if (!this.counts) {
      const counts = new Uint32Array(this.nodeCount);
      const { properties } = this.out;
      for (let i = 0; i < properties.length; i++) counts[properties[i]]++;
      this.counts = new Map();
      for (let node = 0; node < counts.length; node++)
        if (counts[node] > 0) this.counts.set(node, counts[node]);
    }
    return this.counts;
  }

  *triples(): Generator<Triple> {
    const { offsets, properties, nodes } = this.out;
    const names = new Map(
      [...this.propertyCounts().keys()].map((property) => [property, this.term(property)]),
    );
    for (let node = 0; node < this.nodeCount; node++) {
      if (offsets[node] === offsets[node + 1]) continue;
      const subject = this.term(node);
      for (let i = offsets[node]; i < offsets[node + 1]; i++) {
        yield [subject, names.get(properties[i])!, this.term(nodes[i])];
      }
    }
  }

  /** The first id whose term is not before `term`. */
  seek(term: Term): number {
    let low = 0;
    let high = this.nodeCount;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareTerms(this.term(middle), term) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
