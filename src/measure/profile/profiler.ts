import { Sums } from '../../graph/sums.ts';
import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Describer, Listener } from './describer.ts';
import { Description } from './description.ts';
import { SORT } from './features.ts';
import { Gists } from './gists.ts';
import { farRarityOf, isCommonplace, rarityOf } from './rarity.ts';
import { VectorsWriter, writeDescription, type Vectors } from './vectors.ts';
import { WEIGHTS } from './weights.ts';

/** What the members of a kind say of themselves, before rarity: their features, and their neighbours with the paths to those. */
interface Described {
  own: Vectors;
  neighbours: Vectors;
}

/** Makes the profiles of one kind at a time, since rarity is counted within a kind. */
export class Profiler {
  private readonly describer: Describer;
  private readonly gists: Gists;
  /** What the neighbours say of the member in hand, and the nodes that it links to. */
  private readonly far = new Description();
  private readonly links: Sums;
  /** For each feature, how many members have it, and the factor for that rarity. */
  private readonly holders: Sums;
  private readonly factors: Sums;

  constructor(describer: Describer) {
    const { nodeCount } = describer.facts.graph;
    this.describer = describer;
    this.gists = new Gists(describer);
    [this.links, this.holders, this.factors] = [0, 1, 2].map(() => new Sums(nodeCount));
  }

  /** The members' profiles, in their order. Run one at a time, and to its end. */
  *profiles(members: Uint32Array): Work<Vectors> {
    const { far, holders, factors, gists } = this;
    const described = yield* stage(this.describe(members), 0, 0.55);
    yield* stage(gists.make(members, described.neighbours.features, holders), 0.55, 0.7);
    // The neighbours' facts are gathered twice, to count and to weigh them, because keeping them would take most memory.
    const count = (member: number): void => {
      this.gather(described, member);
      for (let i = 0; i < far.count; i++) holders.add(far.features[i], 1);
      far.clear();
    };
    yield* stage(inSteps(members.length, count), 0.7, 0.8);
    for (let i = 0; i < holders.count; i++) {
      const feature = holders.indexes[i];
      const factor = this.factorOf(feature, holders.values[feature], members.length);
      if (factor > 0) factors.add(feature, factor);
    }
    const profiles = new VectorsWriter(members.length);
    yield* stage(
      inSteps(members.length, (member) => this.weigh(described, member, profiles)),
      0.8,
      1,
    );
    for (const used of [holders, factors, gists]) used.clear();
    return profiles.finish();
  }

  private *describe(members: Uint32Array): Work<Described> {
    const { links, describer } = this;
    const [own, neighbours] = [new VectorsWriter(members.length), new VectorsWriter(members.length)];
    const listener: Listener = {
      neighbour(node, path, weight) {
        if (links.values[node] > 0) return;
        links.add(node, 1);
        neighbours.push(node, weight, path);
      },
    };
    yield* inSteps(members.length, (member) => {
      describer.describe(members[member], listener);
      writeDescription(describer.description, own, this.holders);
      neighbours.end();
      links.clear();
    });
    return { own: own.finish(), neighbours: neighbours.finish() };
  }

  /** Puts the gists of a member's neighbours into `far`. */
  private gather({ own, neighbours }: Described, member: number): void {
    const { links, gists, far } = this;
    const { nodeCount } = this.describer.facts.graph;
    const end = neighbours.offsets[member + 1];
    if (end === neighbours.offsets[member]) return;
    for (let i = own.offsets[member]; i < own.offsets[member + 1]; i++)
      if (own.features[i] < nodeCount) links.add(own.features[i], 1);
    for (let link = neighbours.offsets[member]; link < end; link++)
      gists.handOver(neighbours.features[link], neighbours.paths[link], neighbours.weights[link], links, far);
    links.clear();
  }

  private weigh(described: Described, member: number, profiles: VectorsWriter): void {
    const { holders, factors, far } = this;
    const { offsets, features, weights, paths } = described.own;
    let sum = 0;
    let unshared = 0;
    for (let i = offsets[member], end = offsets[member + 1]; i < end; i++) {
      const weight = weights[i] * factors.at(features[i]);
      if (weight > 0) profiles.push(features[i], weight, paths[i]);
      sum += weight * weight;
      if (holders.values[features[i]] === 1) unshared += weight * weight;
    }
    // Neighbours stand in only so far as its own features cannot be shared: a band is known by its albums.
    const need = unshared / sum;
    this.gather(described, member);
    const { squares, count } = far;
    for (let i = 0; i < count; i++) sum += squares[i] *= need * factors.at(far.features[i]) ** 2;
    for (let i = 0; i < count; i++)
      if (squares[i] > WEIGHTS.leastFar * sum)
        profiles.push(far.features[i], Math.sqrt(squares[i]), far.paths[i]);
    far.clear();
    profiles.end();
  }

  private factorOf(feature: number, holders: number, size: number): number {
    const { features, facts, roleNodes } = this.describer;
    const sort = features.sortOf(feature);
    if (facts.census) {
      const whole = Math.max(size, facts.census.size);
      const counted = facts.census.holders.get(roleNodes.get(feature) ?? feature);
      const isText = sort !== SORT.node && sort !== SORT.role;
      if (counted) [holders, size] = [Math.max(holders, counted), whole];
      else if (isText && holders > 1 && holders < size)
        [holders, size] = [holders * (whole / size) ** WEIGHTS.spread, whole];
    }
    const base = features.baseOf(feature);
    // A class or a habit that all of a kind have is that kind, and sharing only the kind is no match.
    const isKind = holders === size && (sort === SORT.habit || (sort === SORT.node && facts.isClass(base)));
    if (isKind || isCommonplace(holders, size)) return 0;
    if (sort === SORT.unknown) return 1;
    // An identifier that nothing shares is no evidence against a match, and neither is what is only derived.
    if (holders === 1)
      return sort === SORT.code || sort === SORT.habit || base !== feature ? 0 : WEIGHTS.unshared;
    if (base !== feature || sort === SORT.topic) return farRarityOf(holders, size);
    const isLink = sort === SORT.node || sort === SORT.role || sort === SORT.habit;
    return rarityOf(holders, size) ** (isLink ? WEIGHTS.linkRarity : WEIGHTS.textRarity);
  }
}
