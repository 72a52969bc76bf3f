import type { NodeSet } from '../../../graph/node-set.ts';
import { Sums } from '../../../graph/sums.ts';
import { stage, type Work } from '../../../graph/work.ts';
import type { Accumulator } from '../accumulator.ts';
import { Frequencies } from '../count.ts';
import type { Extractor } from '../extract/extractor.ts';
import { NeighbourVectors } from '../extract/neighbour-vectors.ts';
import { VectorsWriter, type Vectors } from '../vectors.ts';
import { WEIGHTS } from '../weights.ts';
import { cappedIdf, idf, isCommonplace } from './idf.ts';

const NONE = new VectorsWriter(0).finish();

/**
 * Second-hop features. A link that few members of a kind have can hardly be shared, so it hands weight on to what the
 * neighbour says of itself. Those features share out the link's squared weight, and so no neighbour floods a profile.
 */
export class Neighbours {
  private readonly said: NeighbourVectors;
  /** Among the neighbours of one kind. */
  private readonly frequencies: Frequencies;
  /** For each neighbour, the place of its vector plus 1. */
  private readonly places: Sums;
  /** Their weights are squared. */
  private vectors = NONE;
  /** Each vector's features and paths as had through the path that last asked for it, since the next is likely the same. */
  private joined = { features: NONE.features, paths: NONE.features, through: new Int32Array() };

  constructor(private readonly extractor: Extractor) {
    const { nodeCount } = extractor.facts.graph;
    this.said = new NeighbourVectors(extractor);
    this.frequencies = new Frequencies(nodeCount);
    this.places = new Sums(nodeCount);
  }

  /** Readies the nodes at the ends of some `links` of a kind's members. `members` has the kind's frequencies. */
  *prepare(kind: number, links: Uint32Array[], members: Frequencies, sum: Accumulator): Work<void> {
    const { extractor, said, frequencies, places } = this;
    const { facts, dictionary } = extractor;
    const holders = members.holders.values;
    const byKind = new Map<number, number[]>();
    const take = (link: number): void => {
      if (holders[link] > WEIGHTS.fewHolders) return;
      const node = dictionary.lowOf(link);
      // One that has no links but these says nothing more.
      if (places.values[node] > 0 || holders[node] === facts.graph.linkCount(node)) return;
      places.add(node, 1);
      if (!byKind.get(facts.kinds[node])?.push(node)) byKind.set(facts.kinds[node], [node]);
    };
    for (const some of links) some.forEach(take);
    const total = places.count;
    places.clear();
    const vectors = new VectorsWriter(total);
    // In the order of the graph, which is then read in one sweep.
    for (const alike of byKind.values()) alike.sort((x, y) => x - y);
    const extracted = yield* stage(said.extract([...byKind.values()].flat(), kind, sum), 0, 0.9);
    for (const alike of byKind.values()) {
      for (const node of alike) frequencies.addOne(extracted, said.placeOf(node));
      for (const node of alike) {
        const square = idf(holders[node], members.size) ** (2 * WEIGHTS.factRarity);
        this.write(
          extracted,
          said.placeOf(node),
          square,
          facts.hasLabel(node) ? WEIGHTS.namedNeighbour : 1,
          vectors,
        );
        places.add(node, vectors.end());
      }
      frequencies.clear();
      yield 0.9 + (0.1 * places.count) / total;
    }
    this.vectors = vectors.finish();
    const { length } = this.vectors.features;
    this.joined = {
      features: new Uint32Array(length),
      paths: new Uint32Array(length),
      through: new Int32Array(total + 1).fill(-1),
    };
  }

  saysAnything(node: number): boolean {
    return this.places.values[node] > 0;
  }

  /** Adds one neighbour's features. A node that the member is `linked` to itself is no news from a neighbour. */
  addTo(sum: Accumulator, node: number, path: number, weight: number, linked: NodeSet): void {
    const place = this.places.values[node];
    const { joined } = this;
    const { offsets, features, weights, paths: onward } = this.vectors;
    const start = offsets[place - 1];
    const end = offsets[place];
    if (joined.through[place] !== path) {
      const { dictionary, paths } = this.extractor;
      joined.through[place] = path;
      for (let i = start; i < end; i++) {
        joined.features[i] = dictionary.secondHop(paths.keyOf(path), features[i]);
        joined.paths[i] =
          i > start && onward[i] === onward[i - 1] ? joined.paths[i - 1] : paths.join(path, onward[i]);
      }
    }
    for (let i = start; i < end; i++)
      if (!linked.has(features[i]))
        sum.add(joined.features[i], weight * weight * weights[i], joined.paths[i]);
  }

  clear(): void {
    this.places.clear();
    this.vectors = NONE;
    this.joined = { features: NONE.features, paths: NONE.features, through: new Int32Array() };
  }

  /** Shares `square` out among a neighbour's features, as if their squared weights were at least `least` together. */
  private write(
    { offsets, features, weights, paths }: Vectors,
    at: number,
    square: number,
    least: number,
    into: VectorsWriter,
  ): void {
    const {
      holders: { values: holders },
      size,
    } = this.frequencies;
    const { facts } = this.extractor;
    // What only one neighbour has, such as its name, would merely count the link to it again.
    let sum = 0;
    for (let i = offsets[at]; i < offsets[at + 1]; i++)
      if (holders[features[i]] > 1) sum += weights[i] * weights[i];
    for (let i = offsets[at]; i < offsets[at + 1]; i++) {
      const count = holders[features[i]];
      // That all films are films says nothing of their directors.
      const isKind = count === size && features[i] < facts.graph.nodeCount && facts.isClass(features[i]);
      if (count > 1 && !isKind && !isCommonplace(count, size))
        into.push(
          features[i],
          (square * (weights[i] * cappedIdf(count, size)) ** 2) / Math.max(sum, least),
          paths[i],
        );
    }
  }
}
