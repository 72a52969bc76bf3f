import { Sums } from '../../graph/sums.ts';
import { inSteps, stage, type Work } from '../../graph/work.ts';
import type { Describer } from './describer.ts';
import type { Description } from './description.ts';
import { farRarityOf, isCommonplace, rarityOf } from './rarity.ts';
import { VectorsWriter, writeDescription, type Vectors } from './vectors.ts';
import { WEIGHTS } from './weights.ts';

/**
 * A link that few members of a kind have can hardly be shared, so it hands weight on to its neighbour's gist: what
 * that says of itself. A gist's squared weights share out the link's, and so no neighbour can flood a profile.
 */
export class Gists {
  private readonly describer: Describer;
  /** For each feature, how many neighbours of the kind in hand have it. */
  private readonly sources: Sums;
  /** For each neighbour, the place of its gist plus 1. */
  private readonly places: Sums;
  private gists = new VectorsWriter(0).finish();
  /** Each gist's features as had through the path that last asked for it, since the next is likely the same. */
  private through = new Uint32Array();
  private lastPaths = new Int32Array();

  constructor(describer: Describer) {
    const { nodeCount } = describer.facts.graph;
    this.describer = describer;
    [this.sources, this.places] = [0, 1].map(() => new Sums(nodeCount));
  }

  /** Makes the gists for the neighbours of one kind's members. `holders` says how many members have each. */
  *make(members: Uint32Array, neighbours: Uint32Array, holders: Sums): Work<void> {
    const { describer, sources, places } = this;
    const { kinds, graph } = describer.facts;
    const byKind = new Map<number, number[]>();
    for (const node of neighbours) {
      const count = holders.values[node];
      if (count > WEIGHTS.fewHolders || count === graph.linkCount(node) || places.values[node] > 0) continue;
      places.add(node, 1);
      if (!byKind.has(kinds[node])) byKind.set(kinds[node], []);
      byKind.get(kinds[node])!.push(node);
    }
    const total = places.count;
    places.clear();
    const gists = new VectorsWriter(total);
    for (const alike of byKind.values()) {
      const writer = new VectorsWriter(alike.length);
      const describing = inSteps(alike.length, (at) => {
        describer.describe(alike[at], {}, kinds[members[0]]);
        writeDescription(describer.description, writer, sources);
      });
      yield* stage(describing, places.count / total, (places.count + alike.length) / total);
      const said = writer.finish();
      alike.forEach((node, at) => {
        const weight =
          WEIGHTS.handover * rarityOf(holders.values[node], members.length) ** WEIGHTS.linkRarity;
        this.write(
          said,
          at,
          weight ** 2 / holders.values[node],
          describer.facts.hasLabel(node) ? WEIGHTS.namedGist : 1,
          gists,
        );
        places.add(node, gists.end());
      });
      sources.clear();
    }
    this.gists = gists.finish();
    this.through = new Uint32Array(this.gists.features.length);
    this.lastPaths = new Int32Array(total + 1).fill(-1);
  }

  /** Adds a neighbour's gist to a description. A node that the member `has` itself is no news from a neighbour. */
  handOver(node: number, path: number, weight: number, has: Sums, into: Description): void {
    const place = this.places.values[node];
    if (place === 0) return;
    const { through, describer } = this;
    const { offsets, features, weights, paths } = this.gists;
    const end = offsets[place];
    if (this.lastPaths[place] !== path) {
      this.lastPaths[place] = path;
      for (let i = offsets[place - 1]; i < end; i++)
        through[i] = describer.features.through(path, features[i]);
    }
    for (let i = offsets[place - 1]; i < end; i++)
      if (has.at(features[i]) === 0) into.add(through[i], weight * weight * weights[i], paths[i]);
  }

  clear(): void {
    this.places.clear();
    this.gists = new VectorsWriter(0).finish();
    this.through = new Uint32Array();
  }

  private write(
    { offsets, features, weights, paths }: Vectors,
    at: number,
    share: number,
    least: number,
    gists: VectorsWriter,
  ): void {
    const { values: sources } = this.sources;
    const size = offsets.length - 1;
    // What only one neighbour has, such as its name, would merely count the link to it again.
    let sum = 0;
    for (let i = offsets[at]; i < offsets[at + 1]; i++)
      if (sources[features[i]] > 1) sum += weights[i] * weights[i];
    for (let i = offsets[at]; i < offsets[at + 1]; i++) {
      const count = sources[features[i]];
      if (count > 1 && !isCommonplace(count, size))
        gists.push(
          features[i],
          (share * (weights[i] * farRarityOf(count, size)) ** 2) / Math.max(sum, least),
          paths[i],
        );
    }
  }
}
