import { Graph, type GraphData } from './graph.ts';
import { IntList } from './int-list.ts';
import { Interner } from './interner.ts';
import { indexLinks } from './links.ts';
import { ProvenanceWriter } from './provenance.ts';
import { sortTerms } from './sort-terms.ts';
import type { Term, Triple } from './term.ts';

const encoder = new TextEncoder();

/** Collects triples, repeats allowed. The ids that it hands out hold only until `finish`. */
export class GraphBuilder {
  private readonly terms = new Interner();
  private readonly subjects = new IntList();
  private readonly properties = new IntList();
  private readonly objects = new IntList();
  private readonly provenance = new ProvenanceWriter();
  /** How many of the triples are of files that have ended. */
  private filed = 0;
  private scratch = new Uint8Array(1024);

  /** Triples added so far, repeats included. */
  get size(): number {
    return this.subjects.length;
  }

  /** The id of a `Term` given as UTF-8. `likely` is tried first. */
  internBytes(bytes: Uint8Array, start: number, end: number, likely?: number): number {
    return this.terms.intern(bytes, start, end, likely);
  }

  intern(term: Term): number {
    if (term.length * 3 > this.scratch.length) this.scratch = new Uint8Array(term.length * 3);
    return this.terms.intern(this.scratch, 0, encoder.encodeInto(term, this.scratch).written);
  }

  add(subject: number, property: number, object: number): void {
    this.subjects.push(subject);
    this.properties.push(property);
    this.objects.push(object);
  }

  /** Takes a graph before anything else. `name` stands for its files if it does not know them. */
  addGraph(data: GraphData, name: string = ''): void {
    const { termBytes, termOffsets, out } = data;
    const ids = termOffsets
      .subarray(1)
      .map((end, node) => this.internBytes(termBytes, termOffsets[node], end));
    for (let node = 0; node < ids.length; node++) {
      for (let i = out.offsets[node]; i < out.offsets[node + 1]; i++) {
        this.add(ids[node], ids[out.properties[i]], ids[out.nodes[i]]);
      }
    }
    this.provenance.begin(data, name);
    this.filed = this.size;
  }

  /** Says which file the triples since the last one came from. */
  endFile(name: string): void {
    this.provenance.add(name, this.subjects.view().subarray(this.filed), this.terms.size);
    this.filed = this.size;
  }

  /** Sorts the terms and indexes the links. The builder is spent afterwards. */
  finish(): GraphData {
    const order = sortTerms(this.terms.bytes, this.terms.offsets.view());
    const { bytes: termBytes, offsets: termOffsets } = this.terms.gather(order);
    const places = new Uint32Array(order.length);
    for (let place = 0; place < order.length; place++) places[order[place]] = place;
    const [subjects, properties, objects] = [this.subjects, this.properties, this.objects].map((column) => {
      const ids = column.view();
      for (let i = 0; i < ids.length; i++) ids[i] = places[ids[i]];
      return ids;
    });
    const links = indexLinks(order.length, { subjects, properties, objects });
    const provenance = this.provenance.finish(order);
    return { termBytes, termOffsets, ...links, ...(provenance && { provenance }) };
  }
}

/** `terms` become nodes even when no triple names them. */
export function buildGraph(triples: Iterable<Triple>, terms: Iterable<Term> = []): Graph {
  const builder = new GraphBuilder();
  for (const term of terms) builder.intern(term);
  for (const [subject, property, object] of triples) {
    builder.add(builder.intern(subject), builder.intern(property), builder.intern(object));
  }
  return new Graph(builder.finish());
}
