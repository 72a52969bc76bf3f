import { Sums } from '../../graph/sums.ts';
import { stage, type Work } from '../../graph/work.ts';
import type { Describer, Listener } from './describer.ts';
import { SORT } from './features.ts';
import { VectorsWriter, type Vectors } from './vectors.ts';
import { WEIGHTS } from './weights.ts';

/** A feature that more of a large kind have than this tells none of them apart, and would slow every search. */
const NEARLY_ALL = 0.99;
const BETWEEN_PAUSES = 256;

/** 1 for what at most two members have, in a kind of any size, falling towards 0 for what all have. */
const rarityOf = (holders: number, size: number): number =>
  holders <= 2 ? 1 : Math.log((size + 1) / holders) / Math.log((size + 1) / 2);

/** Calls `step` with each number below `count`, pausing now and then. The loop stays outside the generator, where it runs faster. */
function* each(count: number, step: (at: number) => void): Work<void> {
  const run = (from: number, to: number): void => {
    for (let at = from; at < to; at++) step(at);
  };
  for (let from = 0; from < count; from += BETWEEN_PAUSES) {
    run(from, Math.min(count, from + BETWEEN_PAUSES));
    yield from / count;
  }
}

/** Makes the profiles of one kind at a time, since rarity is counted within a kind. */
export class Profiler {
  private readonly describer: Describer;
  /** The squared weights and the neighbours of the entity in hand. */
  private readonly squares: Sums;
  private readonly links: Sums;
  /** For each feature, how many members have it. */
  private readonly holders: Sums;
  /** For each feature: first how many neighbours of one kind have it, then the factor for its rarity. */
  private readonly spare: Sums;
  /** For each neighbour, the place of its gist plus 1. */
  private readonly gistPlaces: Sums;
  private readonly listener: Listener;

  constructor(describer: Describer) {
    const { nodeCount } = describer.facts.graph;
    const [squares, links, holders, spare, gistPlaces] = [0, 1, 2, 3, 4].map(() => new Sums(nodeCount));
    this.describer = describer;
    [this.squares, this.links, this.holders, this.spare, this.gistPlaces] = [
      squares,
      links,
      holders,
      spare,
      gistPlaces,
    ];
    this.listener = {
      feature: (feature, weight) => squares.add(feature, weight * weight),
      neighbour: (node, weight) => links.values[node] === 0 && links.add(node, weight),
    };
  }

  /** The members' profiles, in their order and not yet scaled to length 1. Run one at a time, and to its end. */
  *profiles(members: Uint32Array): Work<Vectors> {
    const { links } = this;
    const [own, neighbours] = [new VectorsWriter(), new VectorsWriter()];
    const describeMember = (member: number): void => {
      this.describe(members[member], own, this.holders);
      for (let i = 0; i < links.count; i++) neighbours.push(links.indexes[i], links.values[links.indexes[i]]);
      neighbours.end();
      links.clear();
    };
    yield* stage(each(members.length, describeMember), 0, 0.6);
    const gists = yield* stage(this.gists(neighbours.finish().features, members), 0.6, 0.8);
    const profiles = yield* stage(this.combine(own.finish(), neighbours.finish(), gists), 0.8, 1);
    this.holders.clear();
    this.gistPlaces.clear();
    return profiles;
  }

  private describe(entity: number, into: VectorsWriter, counts: Sums, seenFrom?: number): void {
    const { squares } = this;
    this.describer.describe(entity, this.listener, seenFrom);
    const { indexes, values, count } = squares;
    for (let i = 0; i < count; i++) {
      into.push(indexes[i], Math.sqrt(Math.min(values[indexes[i]], WEIGHTS.mostRepeats)));
      counts.add(indexes[i], 1);
    }
    squares.clear();
    into.end();
  }

  /**
   * A link that few members have can hardly be shared, so it hands weight on to its neighbour's gist: what that says
   * of itself. The squared weights of a gist share out the link's, and so no neighbour can flood a profile.
   */
  private *gists(nodes: Uint32Array, members: Uint32Array): Work<Vectors> {
    const { links, holders, spare: sources } = this;
    const { kinds, graph } = this.describer.facts;
    for (const node of nodes)
      if (holders.values[node] <= WEIGHTS.fewHolders && graph.linkCount(node) > holders.values[node])
        links.add(node, 1);
    const byKind = new Map<number, number[]>();
    for (const node of links.indexes.subarray(0, links.count)) {
      if (!byKind.has(kinds[node])) byKind.set(kinds[node], []);
      byKind.get(kinds[node])!.push(node);
    }
    const total = links.count;
    links.clear();
    const gists = new VectorsWriter();
    for (const alike of byKind.values()) {
      const writer = new VectorsWriter();
      const done = this.gistPlaces.count;
      const describing = each(alike.length, (at) =>
        this.describe(alike[at], writer, sources, kinds[members[0]]),
      );
      yield* stage(describing, done / total, (done + alike.length) / total);
      const said = writer.finish();
      alike.forEach((node, at) => {
        const linkWeight =
          WEIGHTS.handover * rarityOf(holders.values[node], members.length) ** WEIGHTS.linkRarity;
        this.writeGist(said, at, linkWeight ** 2 / holders.values[node], gists);
        this.gistPlaces.add(node, gists.end());
      });
      sources.clear();
    }
    return gists.finish();
  }

  private writeGist(
    { offsets, features, weights }: Vectors,
    at: number,
    share: number,
    gists: VectorsWriter,
  ): void {
    const { holders, spare: sources } = this;
    const size = offsets.length - 1;
    // What only one neighbour has, such as its name, would merely count the link to it again.
    const counts = (feature: number): boolean => sources.values[feature] > 1 || holders.at(feature) > 0;
    let sum = 0;
    for (let i = offsets[at]; i < offsets[at + 1]; i++)
      if (counts(features[i])) sum += weights[i] * weights[i];
    for (let i = offsets[at]; i < offsets[at + 1]; i++) {
      const count = sources.values[features[i]];
      if (!counts(features[i]) || this.tellsNothing(features[i], count, size)) continue;
      // From afar, the sort of thing matters more than its particulars: only what most have is marked down.
      const weight = weights[i] * (Math.E * count < size ? 1 : Math.min(1, Math.log((size + 1) / count)));
      gists.push(features[i], (share * weight * weight) / sum);
    }
  }

  private *combine(own: Vectors, neighbours: Vectors, gists: Vectors): Work<Vectors> {
    const size = own.offsets.length - 1;
    const { holders, gistPlaces, squares, spare: factors } = this;
    for (const feature of holders.indexes.subarray(0, holders.count)) {
      const factor = this.factorOf(feature, holders.values[feature], size);
      if (factor > 0) factors.add(feature, factor);
    }
    const profiles = new VectorsWriter(own.features.length + neighbours.features.length);
    yield* each(size, (member) => {
      for (let link = neighbours.offsets[member]; link < neighbours.offsets[member + 1]; link++) {
        const at = gistPlaces.values[neighbours.features[link]];
        if (at === 0) continue;
        const share = neighbours.weights[link] * neighbours.weights[link];
        for (let i = gists.offsets[at - 1], end = gists.offsets[at]; i < end; i++)
          squares.add(gists.features[i], share * gists.weights[i]);
      }
      const { indexes, values, count } = squares;
      let sum = 0;
      for (let i = own.offsets[member], end = own.offsets[member + 1]; i < end; i++) {
        const weight = own.weights[i] * factors.at(own.features[i]);
        if (weight > 0) profiles.push(own.features[i], weight);
        sum += weight * weight;
        // What it has itself is no news from a neighbour.
        if (count > 0) values[own.features[i]] = 0;
      }
      for (let i = 0; i < count; i++) sum += values[indexes[i]];
      for (let i = 0; i < count; i++)
        if (values[indexes[i]] > WEIGHTS.leastFar * sum)
          profiles.push(indexes[i], Math.sqrt(values[indexes[i]]));
      profiles.end();
      squares.clear();
    });
    factors.clear();
    return profiles.finish();
  }

  private factorOf(feature: number, holders: number, size: number): number {
    const sort = this.describer.features.sortOf(feature);
    if (this.tellsNothing(feature, holders, size)) return 0;
    // An identifier that nothing shares is no evidence against a match.
    if (holders === 1) return sort === SORT.code ? 0 : WEIGHTS.unshared;
    const power =
      sort === SORT.topic ? WEIGHTS.topicRarity : sort <= SORT.role ? WEIGHTS.linkRarity : WEIGHTS.textRarity;
    return rarityOf(holders, size) ** power;
  }

  /** A class that all of a kind have is that kind, and sharing only the kind is no match. */
  private tellsNothing(feature: number, holders: number, size: number): boolean {
    const { facts } = this.describer;
    if (holders > NEARLY_ALL * (size + 1)) return true;
    return holders === size && feature < facts.graph.nodeCount && facts.isClass(feature);
  }
}
