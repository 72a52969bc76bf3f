import { IntList } from '../../graph/int-list.ts';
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

/** From afar, the sort of thing matters more than its particulars: only what most have is marked down. */
const farRarity = (holders: number, size: number): number =>
  Math.E * holders < size ? 1 : Math.min(1, Math.log((size + 1) / holders));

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

/** The members' links to their neighbours: member `n` has those from `offsets[n]` up to `offsets[n + 1]`. */
interface Neighbours extends Vectors {
  paths: Uint32Array;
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

  constructor(describer: Describer) {
    const { nodeCount } = describer.facts.graph;
    this.describer = describer;
    [this.squares, this.links, this.holders, this.spare, this.gistPlaces] = [0, 1, 2, 3, 4].map(
      () => new Sums(nodeCount),
    );
  }

  /** The members' profiles, in their order and not yet scaled to length 1. Run one at a time, and to its end. */
  *profiles(members: Uint32Array): Work<Vectors> {
    const { links, squares } = this;
    const [own, linked, paths] = [new VectorsWriter(), new VectorsWriter(), new IntList()];
    const listener: Listener = {
      feature: (feature, weight) => squares.add(feature, weight * weight),
      neighbour(node, path, weight) {
        if (links.values[node] > 0) return;
        links.add(node, 1);
        linked.push(node, weight);
        paths.push(path);
      },
    };
    const describeMember = (member: number): void => {
      this.describer.describe(members[member], listener);
      this.take(own, this.holders);
      linked.end();
      links.clear();
    };
    yield* stage(each(members.length, describeMember), 0, 0.55);
    const neighbours = { ...linked.finish(), paths: paths.view() };
    const gists = yield* stage(this.gists(neighbours.features, members, listener), 0.55, 0.7);
    const owned = own.finish();
    const far = yield* stage(this.handOver(owned, neighbours, gists), 0.7, 0.9);
    const profiles = yield* stage(this.weigh(owned, far), 0.9, 1);
    this.holders.clear();
    this.gistPlaces.clear();
    return profiles;
  }

  /** Ends a description: writes its weights, and counts its features. */
  private take(into: VectorsWriter, counts: Sums): void {
    const { indexes, values, count } = this.squares;
    for (let i = 0; i < count; i++) {
      into.push(indexes[i], Math.sqrt(Math.min(values[indexes[i]], WEIGHTS.mostRepeats)));
      counts.add(indexes[i], 1);
    }
    this.squares.clear();
    into.end();
  }

  /**
   * A link that few members have can hardly be shared, so it hands weight on to its neighbour's gist: what that says
   * of itself. The squared weights of a gist share out the link's, and so no neighbour can flood a profile.
   */
  private *gists(nodes: Uint32Array, members: Uint32Array, listener: Listener): Work<Vectors> {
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
      const describing = each(alike.length, (at) => {
        this.describer.describe(alike[at], listener, kinds[members[0]]);
        this.take(writer, sources);
      });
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
    const { values: sources } = this.spare;
    const size = offsets.length - 1;
    // What only one neighbour has, such as its name, would merely count the link to it again.
    let sum = 0;
    for (let i = offsets[at]; i < offsets[at + 1]; i++)
      if (sources[features[i]] > 1) sum += weights[i] * weights[i];
    for (let i = offsets[at]; i < offsets[at + 1]; i++) {
      const count = sources[features[i]];
      if (count > 1 && count <= NEARLY_ALL * (size + 1))
        gists.push(features[i], (share * (weights[i] * farRarity(count, size)) ** 2) / sum);
    }
  }

  /** Adds up the gists of each member's neighbours, as squared weights. */
  private *handOver(own: Vectors, neighbours: Neighbours, gists: Vectors): Work<Vectors> {
    const { holders, gistPlaces, squares, links: had } = this;
    const { features } = this.describer;
    const far = new VectorsWriter();
    yield* each(own.offsets.length - 1, (member) => {
      const [first, end] = [neighbours.offsets[member], neighbours.offsets[member + 1]];
      for (let i = own.offsets[member]; i < own.offsets[member + 1] && end > first; i++)
        if (own.features[i] < had.values.length) had.add(own.features[i], 1);
      for (let link = first; link < end; link++) {
        const at = gistPlaces.values[neighbours.features[link]];
        if (at === 0) continue;
        const share = neighbours.weights[link] * neighbours.weights[link];
        for (let i = gists.offsets[at - 1], last = gists.offsets[at]; i < last; i++) {
          // A node that it links to itself is no news from a neighbour.
          if (had.at(gists.features[i]) === 0)
            squares.add(
              features.through(neighbours.paths[link], gists.features[i]),
              share * gists.weights[i],
            );
        }
      }
      for (let i = 0; i < squares.count; i++) {
        far.push(squares.indexes[i], squares.values[squares.indexes[i]]);
        holders.add(squares.indexes[i], 1);
      }
      far.end();
      squares.clear();
      had.clear();
    });
    return far.finish();
  }

  private *weigh(own: Vectors, far: Vectors): Work<Vectors> {
    const size = own.offsets.length - 1;
    const { holders, spare: factors } = this;
    for (const feature of holders.indexes.subarray(0, holders.count)) {
      const factor = this.factorOf(feature, holders.values[feature], size);
      if (factor > 0) factors.add(feature, factor);
    }
    const profiles = new VectorsWriter(own.features.length + (far.features.length >> 1));
    yield* each(size, (member) => {
      let sum = 0;
      let lone = 0;
      for (let i = own.offsets[member], end = own.offsets[member + 1]; i < end; i++) {
        const weight = own.weights[i] * factors.at(own.features[i]);
        if (weight > 0) profiles.push(own.features[i], weight);
        sum += weight * weight;
        if (holders.values[own.features[i]] === 1) lone += weight * weight;
      }
      // Neighbours stand in only so far as its own features cannot be shared: a band is known by its albums.
      const need = lone / sum;
      const [first, end] = [far.offsets[member], far.offsets[member + 1]];
      for (let i = first; i < end; i++) sum += far.weights[i] *= need * factors.at(far.features[i]) ** 2;
      for (let i = first; i < end; i++)
        if (far.weights[i] > WEIGHTS.leastFar * sum)
          profiles.push(far.features[i], Math.sqrt(far.weights[i]));
      profiles.end();
    });
    factors.clear();
    return profiles.finish();
  }

  private factorOf(feature: number, holders: number, size: number): number {
    const { features, facts } = this.describer;
    const [sort, base] = [features.sortOf(feature), features.baseOf(feature)];
    // A class that all of a kind have is that kind, and sharing only the kind is no match.
    if (holders > NEARLY_ALL * (size + 1) || (holders === size && sort === SORT.node && facts.isClass(base)))
      return 0;
    if (base !== feature) return holders === 1 ? 0 : farRarity(holders, size);
    if (sort === SORT.unknown) return WEIGHTS.unknown;
    if (sort === SORT.habit)
      return holders === 1 || holders === size
        ? 0
        : WEIGHTS.habit * rarityOf(holders, size) ** WEIGHTS.linkRarity;
    // An identifier that nothing shares is no evidence against a match.
    if (holders === 1) return sort === SORT.code ? 0 : WEIGHTS.unshared;
    if (sort === SORT.topic) return farRarity(holders, size);
    return rarityOf(holders, size) ** (sort <= SORT.role ? WEIGHTS.linkRarity : WEIGHTS.textRarity);
  }
}
