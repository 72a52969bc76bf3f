import type { GraphData, Provenance } from './graph.ts';
import { IntList } from './int-list.ts';
import { degree } from './links.ts';

/** Follows a `GraphBuilder`, whose ids count up as terms first appear. */
export class ProvenanceWriter {
  private readonly files: string[] = [];
  /** For each id, twice its file, plus 1 once it has been a subject. */
  private readonly marks = new IntList();

  /** Starts from the graph that the builder took first. `name` stands for its files if it does not know them. */
  begin({ provenance, out }: GraphData, name: string): void {
    this.files.push(...(provenance?.files ?? [name]));
    for (let node = 0; node < out.offsets.length - 1; node++)
      this.marks.push(2 * (provenance?.fileOf[node] ?? 0) + Number(degree(out, node) > 0));
  }

  /** Takes the subjects of a file's triples, and the number of terms after it. A file that brings no node is not listed. */
  add(name: string, subjects: Uint32Array, termCount: number): void {
    const { marks, files } = this;
    let brings = marks.length < termCount;
    while (marks.length < termCount) marks.push(2 * files.length);
    for (let i = 0; i < subjects.length; i++) {
      if (marks.items[subjects[i]] % 2 === 1) continue;
      marks.items[subjects[i]] = 2 * files.length + 1;
      brings = true;
    }
    if (brings) files.push(name);
  }

  /** `order` has the builder's id for each node. There is nothing to tell of a single file. */
  finish(order: Uint32Array): Provenance | undefined {
    if (this.files.length < 2) return undefined;
    return { files: this.files, fileOf: new Uint32Array(order).map((id) => this.marks.items[id] >> 1) };
  }
}
