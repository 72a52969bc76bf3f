import { NodeSet } from '../../graph/node-set.ts';
import { stage, type Work } from '../../graph/work.ts';
import { Accumulator } from './accumulator.ts';
import { Frequencies } from './count.ts';
import { extractAll } from './extract/extract.ts';
import type { Extractor } from './extract/extractor.ts';
import type { Vectors } from './vectors.ts';
import { Weigher } from './weigh/weigh.ts';

/** Runs the three stages for one kind at a time. It keeps their large work arrays from one kind to the next. */
export class ProfileBuilder {
  private readonly sum: Accumulator;
  private readonly linked: NodeSet;
  private readonly frequencies: Frequencies;
  private readonly weigher: Weigher;

  constructor(private readonly extractor: Extractor) {
    this.sum = new Accumulator(extractor.paths);
    this.linked = new NodeSet(extractor.facts.graph.nodeCount);
    this.frequencies = new Frequencies(extractor.facts.graph.nodeCount);
    this.weigher = new Weigher(extractor, this.sum, this.linked);
  }

  /** The members' profiles, in their order. Run one at a time, and to its end. */
  *build(members: Uint32Array): Work<Vectors> {
    const { extractor, sum, frequencies, weigher } = this;
    const extracted = yield* stage(extractAll(extractor, members, sum, this.linked), 0, 0.6);
    frequencies.add(extracted.own);
    const profiles = yield* stage(
      weigher.weigh(extractor.facts.kinds[members[0]], extracted, frequencies),
      0.6,
      1,
    );
    frequencies.clear();
    return profiles;
  }
}
