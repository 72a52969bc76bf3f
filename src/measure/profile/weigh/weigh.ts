import type { NodeSet } from '../../../graph/node-set.ts';
import { Sums } from '../../../graph/sums.ts';
import { inSteps, stage, type Work } from '../../../graph/work.ts';
import { Accumulator } from '../accumulator.ts';
import type { Frequencies } from '../count.ts';
import { FEATURE } from '../extract/dictionary.ts';
import type { Extracted } from '../extract/extract.ts';
import type { Extractor } from '../extract/extractor.ts';
import { VectorsWriter, type Vectors } from '../vectors.ts';
import { WEIGHTS } from '../weights.ts';
import { factorOf } from './idf.ts';
import { Neighbours } from './neighbours.ts';

/** Neighbours weigh no more than the facts that an entity shares, unless it shares next to none, and fade beside many. */
function budgetOf(sharedFacts: number): number {
  const { neighboursBesideFacts: most, neighboursAlone, enoughShared, leastNeighbours } = WEIGHTS;
  const budget = Math.max(
    sharedFacts < most ? sharedFacts : most * (most / sharedFacts) ** 2,
    neighboursAlone / (1 + (sharedFacts / enoughShared) ** 2),
  );
  return budget < leastNeighbours ? 0 : budget;
}

/**
 * For each member, how its vector begins: with so many features of its own, then so many of its attributes. Those of
 * its other neighbours follow, and their squared weights may not pass its budget.
 */
interface Layout {
  own: Uint32Array;
  attributes: Uint32Array;
  budgets: Float32Array;
}

/** The third stage: turns what was extracted and counted into profiles. Run one `weigh` at a time, and to its end. */
export class Weigher {
  private readonly neighbours: Neighbours;
  /** For each feature of the kind in hand, the factor for its frequency. */
  private readonly factors: Sums;
  /** The second-hop features of the member in hand. */
  private readonly secondHop = new Accumulator();

  /** `sum` and `linked` are only worked in, and are left empty. */
  constructor(
    private readonly extractor: Extractor,
    private readonly sum: Accumulator,
    private readonly linked: NodeSet,
  ) {
    this.neighbours = new Neighbours(extractor);
    this.factors = new Sums(extractor.facts.graph.nodeCount);
  }

  /** The profiles of one kind. Its `frequencies` gain those of the second-hop features. */
  *weigh(kind: number, extracted: Extracted, frequencies: Frequencies): Work<Vectors> {
    const count = extracted.own.offsets.length - 1;
    const ownFeatures = this.addFactors(frequencies, 0);
    const { budgets, links } = this.findBudgets(extracted, frequencies);
    const all = [extracted.attributes.features, links];
    yield* stage(this.neighbours.prepare(kind, all, frequencies, this.sum), 0, 0.4);
    const writer = new VectorsWriter(count);
    const layout: Layout = { own: new Uint32Array(count), attributes: new Uint32Array(count), budgets };
    const write = (member: number): void => {
      const own = this.writeOwn(extracted.own, member, frequencies, writer);
      layout.own[member] = own.count;
      // An attribute's features stand in only so far as its own cannot be shared.
      const need = own.unshared / own.square;
      this.gather(extracted.own, extracted.attributes, member, frequencies);
      layout.attributes[member] = this.writeSecondHop(
        need * WEIGHTS.attribute,
        own.square,
        frequencies,
        writer,
      );
      if (budgets[member] > 0) {
        this.gather(extracted.own, extracted.neighbours, member, frequencies);
        this.writeSecondHop(WEIGHTS.neighbour, own.square, frequencies, writer);
        budgets[member] = Math.min(budgets[member], own.square);
      }
      writer.end();
      this.linked.clear();
    };
    yield* stage(inSteps(count, write), 0.4, 0.95);
    this.addFactors(frequencies, ownFeatures);
    const profiles = this.weighSecondHop(writer.finish(), layout);
    for (const used of [this.factors, this.neighbours]) used.clear();
    return profiles;
  }

  /** Each member's budget for its neighbours, and the links of those that have one. */
  private findBudgets(
    { own, neighbours }: Extracted,
    frequencies: Frequencies,
  ): { budgets: Float32Array; links: Uint32Array } {
    const { offsets, features } = neighbours;
    const budgets = new Float32Array(offsets.length - 1);
    const links = new Uint32Array(features.length);
    let count = 0;
    for (let member = 0; member < budgets.length; member++) {
      if (offsets[member] === offsets[member + 1]) continue;
      budgets[member] = budgetOf(this.sharedFacts(own, member, frequencies));
      if (budgets[member] > 0)
        for (let i = offsets[member]; i < offsets[member + 1]; i++) links[count++] = features[i];
    }
    return { budgets, links: links.subarray(0, count) };
  }

  /** Finds the factors of the features that were counted from the `first` on, and returns how many have one now. */
  private addFactors({ holders, size }: Frequencies, first: number): number {
    const { facts, dictionary } = this.extractor;
    for (let i = first; i < holders.count; i++) {
      const feature = holders.indexes[i];
      const factor = factorOf(facts, dictionary, feature, holders.values[feature], size);
      if (factor > 0) this.factors.add(feature, factor);
    }
    return holders.count;
  }

  /** Returns how many features it wrote, their squared length, and the part of that which no other member has. */
  private writeOwn(
    { offsets, features, weights, paths }: Vectors,
    member: number,
    { holders }: Frequencies,
    into: VectorsWriter,
  ): { count: number; square: number; unshared: number } {
    const written = { count: 0, square: 0, unshared: 0 };
    for (let i = offsets[member], end = offsets[member + 1]; i < end; i++) {
      const weight = weights[i] * this.factors.at(features[i]);
      if (weight === 0) continue;
      into.push(features[i], weight, paths[i]);
      written.count++;
      written.square += weight * weight;
      if (holders.values[features[i]] === 1) written.unshared += weight * weight;
    }
    return written;
  }

  /** The squared weight of the links and values that a member states of itself, and that others have too. */
  private sharedFacts(
    { offsets, features, weights, paths }: Vectors,
    member: number,
    { holders }: Frequencies,
  ): number {
    const { extractor, factors } = this;
    let square = 0;
    for (let i = offsets[member], end = offsets[member + 1]; i < end; i++) {
      if (extractor.paths.isIncoming(paths[i]) || holders.values[features[i]] === 1) continue;
      const type = extractor.dictionary.typeOf(features[i]);
      if (type === FEATURE.link || type === FEATURE.value || type === FEATURE.range)
        square += (weights[i] * factors.at(features[i])) ** 2;
    }
    return square;
  }

  /** Adds up in `secondHop` what some of a member's neighbours say. */
  private gather(own: Vectors, links: Vectors, member: number, { holders }: Frequencies): void {
    const { linked, neighbours, secondHop } = this;
    const { dictionary } = this.extractor;
    for (let i = links.offsets[member], end = links.offsets[member + 1]; i < end; i++) {
      // Counted by path, a film says more of its one director than of each of its ten actors.
      const count = holders.values[links.features[i]];
      if (count > WEIGHTS.fewHolders) continue;
      const node = dictionary.lowOf(links.features[i]);
      if (!neighbours.saysAnything(node)) continue;
      if (linked.size === 0) this.noteLinked(own, member);
      neighbours.addTo(secondHop, node, links.paths[i], links.weights[i] / count, linked);
    }
  }

  private noteLinked({ offsets, features }: Vectors, member: number): void {
    const { nodeCount } = this.extractor.facts.graph;
    for (let i = offsets[member], end = offsets[member + 1]; i < end; i++)
      if (features[i] < nodeCount) this.linked.add(features[i]);
  }

  /** Writes and counts those that are large enough to matter. Their own frequencies apply once all are counted. */
  private writeSecondHop(
    factor: number,
    ownSquare: number,
    { holders }: Frequencies,
    into: VectorsWriter,
  ): number {
    const { features, squares, paths, count } = this.secondHop;
    let square = ownSquare;
    let written = 0;
    for (let i = 0; i < count; i++) square += squares[i] *= factor;
    for (let i = 0; i < count; i++) {
      holders.add(features[i], 1);
      if (squares[i] <= WEIGHTS.leastSecondHop * square) continue;
      into.push(features[i], Math.sqrt(squares[i]), paths[i]);
      written++;
    }
    this.secondHop.clear();
    return written;
  }

  /** Applies the frequencies of the second-hop features, which follow each member's own, and keeps them within its budget. */
  private weighSecondHop(
    { offsets, features, weights, paths }: Vectors,
    { own, attributes, budgets }: Layout,
  ): Vectors {
    let kept = 0;
    for (let member = 0, i = 0; member < own.length; member++) {
      const [firstOther, end] = [i + own[member] + attributes[member], offsets[member + 1]];
      let square = 0;
      for (let j = i + own[member]; j < end; j++) {
        weights[j] *= this.factors.at(features[j]);
        if (j >= firstOther) square += weights[j] * weights[j];
      }
      const scale = Math.sqrt(square > budgets[member] ? budgets[member] / square : 1);
      for (; i < end; i++) {
        if (weights[i] === 0) continue;
        features[kept] = features[i];
        paths[kept] = paths[i];
        weights[kept++] = i < firstOther ? weights[i] : Math.min(weights[i] * scale, WEIGHTS.mostSecondHop);
      }
      offsets[member + 1] = kept;
    }
    return {
      offsets,
      features: features.subarray(0, kept),
      weights: weights.subarray(0, kept),
      paths: paths.subarray(0, kept),
    };
  }
}
