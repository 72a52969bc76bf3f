import type { Graph } from '../../graph/graph.ts';
import type { ResolvedSettings } from '../settings.ts';
import { buildStepGraph, type StepGraph } from './step-graph.ts';
import type { Statistics } from './step-rules.ts';
import { Walker } from './walker.ts';

/** Rarities are multiples of this, so their sums have no rounding and equal scores tie exactly, in any order. */
const RARITY_GRID = 2 ** -36;
/** A double has 53 bits, so sums of such multiples are exact up to this size. */
export const EXACT_SUMS_BELOW = RARITY_GRID * 2 ** 53;

/** The score of entities A and B, from the weight that each puts on their shared features, and on all of its own. */
export function scoreOf(
  flat: boolean,
  sharedA: number,
  sharedB: number,
  totalA: number,
  totalB: number,
): number {
  if (sharedA === 0) return 0;
  return flat ? sharedA / (totalA + totalB - sharedA) : (sharedA + sharedB) / (totalA + totalB);
}

export interface Neighbourhood {
  entity: number;
  /** The nearest first. */
  features: Uint32Array;
  distances: Uint8Array;
  /** The sum of its features' weights, called W. */
  total: number;
}

/** The similarity measure on one graph, under one choice of settings. */
export class Measure {
  readonly steps: StepGraph;
  readonly k: number;
  readonly flat: boolean;
  readonly usesRarity: boolean;
  /** The factor of each feature: 1 without the rarity setting. */
  readonly rarities: Float64Array;
  /** The total weight of the entity that `score` or `total` last walked, so that a caller need not walk it again. */
  lastTotal = 0;
  private readonly walker: Walker;
  /** The `held` entity's weight for each feature, or 0. With it, scoring many against one walks that one only once. */
  private readonly heldWeights: Uint8Array;
  private held?: Neighbourhood;

  static of(graph: Graph, settings: ResolvedSettings, statistics?: Statistics): Measure {
    return new Measure(buildStepGraph(graph, settings, statistics), settings);
  }

  constructor(steps: StepGraph, { k, weight, rarity }: Pick<ResolvedSettings, 'k' | 'weight' | 'rarity'>) {
    this.steps = steps;
    this.k = k;
    this.flat = weight === 'flat';
    this.usesRarity = rarity;
    this.rarities = rarity ? raritiesOf(steps) : new Float64Array(steps.featureCount).fill(1);
    this.walker = new Walker(steps);
    this.heldWeights = new Uint8Array(steps.featureCount);
  }

  /** The weight of a feature at this distance, before it is multiplied by its rarity. */
  weightAt(distance: number): number {
    return this.flat ? 1 : this.k + 1 - distance;
  }

  /** Nodes are ids of the graph; one that `owl:sameAs` joins counts as its representative. */
  neighbourhood(node: number): Neighbourhood {
    const entity = this.steps.rules.representative(node);
    if (this.held?.entity === entity) return this.held;
    const total = this.total(entity);
    const { found, ends } = this.walker;
    const distances = new Uint8Array(ends[this.k]);
    for (let distance = 1; distance <= this.k; distance++)
      distances.fill(distance, ends[distance - 1], ends[distance]);
    return { entity, features: found.slice(0, distances.length), distances, total };
  }

  /** The sum of the weights of an entity's features. */
  total(entity: number): number {
    const { walker, rarities } = this;
    const { found, ends } = walker;
    walker.walk(entity, this.k);
    let total = 0;
    for (let distance = 1; distance <= this.k; distance++) {
      let level = ends[distance] - ends[distance - 1];
      if (this.usesRarity) {
        level = 0;
        for (let i = ends[distance - 1], end = ends[distance]; i < end; i++) level += rarities[found[i]];
      }
      total += level * this.weightAt(distance);
    }
    return (this.lastTotal = total);
  }

  score(a: number, b: number): number {
    const { entity, total: totalA } = this.hold(a);
    const other = this.steps.rules.representative(b);
    const { walker, rarities, heldWeights } = this;
    const { found, ends } = walker;
    walker.walk(other, this.k);
    let sharedA = 0;
    let sharedB = 0;
    let totalB = 0;
    for (let distance = 1; distance <= this.k; distance++) {
      let level = 0;
      let shared = 0;
      for (let i = ends[distance - 1], end = ends[distance]; i < end; i++) {
        const rarity = rarities[found[i]];
        const weightA = heldWeights[found[i]];
        level += rarity;
        if (weightA === 0) continue;
        shared += rarity;
        sharedA += rarity * weightA;
      }
      totalB += level * this.weightAt(distance);
      sharedB += shared * this.weightAt(distance);
    }
    this.lastTotal = totalB;
    return other === entity ? 1 : scoreOf(this.flat, sharedA, sharedB, totalA, totalB);
  }

  /** The neighbourhood of `a`, kept ready for the scores that follow. */
  hold(a: number): Neighbourhood {
    if (this.held?.entity === this.steps.rules.representative(a)) return this.held;
    const { heldWeights } = this;
    for (const feature of this.held?.features ?? []) heldWeights[feature] = 0;
    const held = (this.held = this.neighbourhood(a));
    for (let i = 0; i < held.features.length; i++)
      heldWeights[held.features[i]] = this.weightAt(held.distances[i]);
    return held;
  }
}

function raritiesOf({ uses, triples }: StepGraph): Float64Array {
  const rarityOf = (count: number): number =>
    Math.round(Math.log(1 + triples / Math.max(count, 1)) / RARITY_GRID) * RARITY_GRID;
  // Nearly every feature is used only a few times, so a table for small counts saves most logarithms.
  const common = Float64Array.from({ length: 256 }, (_, count) => rarityOf(count));
  const rarities = new Float64Array(uses.length);
  for (let i = 0; i < uses.length; i++)
    rarities[i] = uses[i] < common.length ? common[uses[i]] : rarityOf(uses[i]);
  return rarities;
}
