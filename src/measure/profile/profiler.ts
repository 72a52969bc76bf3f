import { degree } from '../../graph/links.ts';
import { Sums } from '../../graph/sums.ts';
import { stage, type Work } from '../../graph/work.ts';
import type { Describer, Listener } from './describer.ts';
import { SORT } from './features.ts';
import { VectorsWriter, type Vectors } from './vectors.ts';
import { WEIGHTS } from './weights.ts';

/** A feature that more of a large kind have than this tells none of them apart, and would slow every search. */
const NEARLY_ALL = 0.99;
const BETWEEN_PAUSES = 64;

/** Makes the profiles of one kind at a time, since rarity is counted within a kind. */
export class Profiler {
  private readonly describer: Describer;
  private readonly squares: Sums;
  private readonly links: Sums;
  /** For each feature, how many members have it, and how many neighbours of one kind. */
  private readonly holders: Sums;
  private readonly sources: Sums;
  /** For each neighbour, the place of its gist plus 1. */
  private readonly gistPlaces: Sums;
  private readonly listener: Listener;

  constructor(describer: Describer) {
    const { nodeCount } = describer.facts.graph;
    this.describer = describer;
    [this.squares, this.links, this.holders, this.sources, this.gistPlaces] = [0, 1, 2, 3, 4].map(
      () => new Sums(nodeCount),
    );
    this.listener = {
      feature: (feature, weight) => this.squares.add(feature, weight * weight),
      neighbour: (node, weight) => this.links.values[node] === 0 && this.links.add(node, weight),
    };
  }

  /** The members' profiles, in their order and not yet scaled to length 1. Run one at a time, and to its end. */
  *profiles(members: Uint32Array): Work<Vectors> {
    const { own, neighbours } = yield* stage(this.describeMembers(members), 0, 0.55);
    const gists = yield* stage(this.describeNeighbours(neighbours.features), 0.55, 0.75);
    const profiles = yield* stage(this.combine(own, neighbours, gists), 0.75, 1);
    this.holders.clear();
    this.gistPlaces.clear();
    return profiles;
  }

  private *describeMembers(members: Uint32Array): Work<{ own: Vectors; neighbours: Vectors }> {
    const { links, holders } = this;
    const [own, neighbours] = [new VectorsWriter(), new VectorsWriter()];
    for (let member = 0; member < members.length; member++) {
      this.describe(members[member], false, own, holders);
      for (const node of links.indexes()) neighbours.push(node, links.values[node]);
      neighbours.end();
      links.clear();
      if (member % BETWEEN_PAUSES === 0) yield member / members.length;
    }
    return { own: own.view(), neighbours: neighbours.view() };
  }

  /** Each neighbour's gist: the squared weights of what it says of itself. They sum to 1 at most, so none can flood a profile. */
  private *describeNeighbours(nodes: Uint32Array): Work<Vectors> {
    const { links, sources, gistPlaces, holders } = this;
    const { kinds, graph } = this.describer.facts;
    for (const node of nodes) if (degree(graph.out, node) > 0) links.add(node, 1);
    const distinct = links.indexes().toSorted((x, y) => kinds[x] - kinds[y] || x - y);
    links.clear();
    const gists = new VectorsWriter();
    for (let first = 0, end = 0; first < distinct.length; first = end) {
      const said = new VectorsWriter();
      for (; end < distinct.length && kinds[distinct[end]] === kinds[distinct[first]]; end++) {
        this.describe(distinct[end], true, said, sources);
        links.clear();
        if (end % BETWEEN_PAUSES === 0) yield end / distinct.length;
      }
      const { offsets, features, weights } = said.view();
      for (let at = 0; at < end - first; at++) {
        let sum = 0;
        for (let i = offsets[at]; i < offsets[at + 1]; i++) {
          const count = sources.values[features[i]];
          // What only one neighbour has, such as its name, would merely count the link to it again.
          const isShared = count > 1 || holders.values[features[i]] > 0;
          // From afar, the sort of thing matters more than its particulars: only what most have is marked down.
          const rarity =
            isShared && !this.tellsNothing(features[i], count, end - first)
              ? Math.min(1, Math.log((end - first + 1) / count))
              : 0;
          if (isShared) sum += weights[i] ** 2;
          weights[i] = (weights[i] * rarity) ** 2;
        }
        for (let i = offsets[at]; i < offsets[at + 1]; i++)
          if (weights[i] > 0) gists.push(features[i], weights[i] / sum);
        gistPlaces.add(distinct[first + at], gists.end());
      }
      sources.clear();
    }
    return gists.view();
  }

  private describe(entity: number, far: boolean, into: VectorsWriter, counts: Sums): void {
    const { squares } = this;
    this.describer.describe(entity, far, this.listener);
    const features = squares.indexes();
    for (let i = 0; i < features.length; i++) {
      into.push(features[i], Math.sqrt(Math.min(squares.values[features[i]], WEIGHTS.mostRepeats)));
      counts.add(features[i], 1);
    }
    squares.clear();
    into.end();
  }

  /** Own features weigh by their rarity. A link that few others have also hands weight on to the neighbour's gist. */
  private *combine(own: Vectors, neighbours: Vectors, gists: Vectors): Work<Vectors> {
    const size = own.offsets.length - 1;
    const { holders, gistPlaces, squares, sources: factors } = this;
    for (const feature of holders.indexes()) {
      const factor = this.factorOf(feature, holders.values[feature], size);
      if (factor > 0) factors.add(feature, factor);
    }
    const profiles = new VectorsWriter(
      own.features.length + Math.min(size * WEIGHTS.mostFar, 4 * neighbours.features.length),
    );
    for (let member = 0; member < size; member++) {
      for (let link = neighbours.offsets[member]; link < neighbours.offsets[member + 1]; link++) {
        const node = neighbours.features[link];
        const at = gistPlaces.values[node];
        if (at === 0 || gists.offsets[at] === gists.offsets[at - 1]) continue;
        const weight =
          WEIGHTS.handover *
          neighbours.weights[link] *
          rarityOf(holders.values[node], size) ** WEIGHTS.linkRarity;
        const share = weight ** 2 / holders.values[node];
        for (let i = gists.offsets[at - 1]; i < gists.offsets[at]; i++)
          squares.add(gists.features[i], share * gists.weights[i]);
      }
      for (let i = own.offsets[member]; i < own.offsets[member + 1]; i++) {
        const feature = own.features[i];
        if (factors.values[feature] > 0) profiles.push(feature, own.weights[i] * factors.values[feature]);
        // What it has itself is no news from a neighbour.
        squares.values[feature] = 0;
      }
      pushHeaviest(squares, WEIGHTS.mostFar, profiles);
      profiles.end();
      squares.clear();
      if (member % BETWEEN_PAUSES === 0) yield member / size;
    }
    factors.clear();
    return profiles.view();
  }

  private factorOf(feature: number, holders: number, size: number): number {
    const sort = this.describer.features.sortOf(feature);
    // An identifier that nothing shares is no evidence against a match.
    if (this.tellsNothing(feature, holders, size) || (holders === 1 && sort === SORT.code)) return 0;
    const rarity = rarityOf(holders, size) ** (sort <= SORT.topic ? WEIGHTS.linkRarity : WEIGHTS.textRarity);
    return holders === 1 ? rarity * WEIGHTS.unshared : rarity;
  }

  /** A class that all of a kind have is that kind, and sharing only the kind is no match. */
  private tellsNothing(feature: number, holders: number, size: number): boolean {
    const { facts } = this.describer;
    if (holders > NEARLY_ALL * (size + 1)) return true;
    return holders === size && feature < facts.graph.nodeCount && facts.isClass(feature);
  }
}

/** 1 for what a single member has, falling towards 0 for what all have. */
const rarityOf = (holders: number, size: number): number =>
  Math.log((size + 1) / holders) / Math.log(size + 1);

/** Writes the roots of the `count` largest sums, and of any that tie with the last, since no order could part those. */
function pushHeaviest(squares: Sums, count: number, into: VectorsWriter): void {
  const features = squares.indexes();
  const weights = new Float32Array(features.length);
  for (let i = 0; i < features.length; i++) weights[i] = Math.sqrt(squares.values[features[i]]);
  const least = features.length > count ? weights.toSorted()[features.length - count] : 0;
  for (let i = 0; i < features.length; i++)
    if (weights[i] > 0 && weights[i] >= least) into.push(features[i], weights[i]);
}
