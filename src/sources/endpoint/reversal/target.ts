import type { Direction } from '../../../graph/links.ts';
import { isIri, type Term } from '../../../graph/term.ts';
import { SharedClass } from '../../../measure/walk/shared-class.ts';
import { Measure } from '../../../measure/walk/measure.ts';
import { Paths } from '../../../measure/walk/paths.ts';
import { pairOf } from '../../../measure/walk/step-graph.ts';
import type { Step } from '../../../measure/settings.ts';
import { featureId, type Feature } from '../fetching/counts.ts';
import { featureAt, type Fragment } from '../fetching/fragment.ts';
import type { Policy } from '../policy.ts';

/** One of the entity's features. */
export interface TargetFeature {
  feature: Feature;
  distance: number;
  rarity: number;
  /** How many of the entity's first-step nodes lead to it. Each is credited with its part, so that sums stay sane. */
  sources: number;
  /** For a first-step feature, how the entity reaches it; `direct` unless through a blank node. */
  by?: { step: Step; direct: boolean };
}

/** What a node brings to an entity that links to it, beyond itself. */
export interface Onward {
  gain: number;
  cost: number;
}

/** A node one step from `holders` of the roots, and the features that it leads to. */
type Beyond = {
  node: Term;
  holders: number;
  reached: { targetFeature?: TargetFeature; step: number; rarity: number }[];
};

const featureOf = ({ graph, measure: { steps } }: Fragment, feature: number): Feature =>
  featureAt(graph, steps.featureNodes[feature], pairOf(steps, feature));

/**
 * The entity to which similar ones are sought, in the terms that estimates need. A candidate's *gain* is the numerator
 * that its shared features add up to; its *cost* is the weight of its other features.
 */
export class Target {
  readonly targetFeatures = new Map<string, TargetFeature>();
  /** W, the sum of the entity's own weights. */
  readonly total: number;
  readonly flat: boolean;
  readonly k: number;
  readonly classes: Term[];
  /** The directions of the two links by which features may be reached through a blank node. */
  routes: (readonly [Direction, Direction])[];
  private readonly typicalRarity: number;

  constructor(policy: Policy, fragment: Fragment, entity: Term) {
    const { graph, measure } = fragment;
    const { features, distances, total } = measure.hold(fragment.id(entity));
    [this.total, this.flat, this.k] = [total, measure.flat, measure.k];
    const paths = new Paths(measure, fragment.id(entity));
    const routes = new Map<string, [Direction, Direction]>();
    let rarities = 0;
    features.forEach((feature, i) => {
      const [distance, rarity] = [distances[i], measure.rarities[feature]];
      const targetFeature: TargetFeature = {
        feature: featureOf(fragment, feature),
        distance,
        rarity,
        sources: 0,
      };
      this.targetFeatures.set(featureId(targetFeature.feature), targetFeature);
      rarities += targetFeature.rarity;
      if (targetFeature.distance > 2) return;
      const [first, second] = paths.to(feature, targetFeature.distance);
      if (second && graph.isBlank(first.to))
        routes.set(first.direction + second.direction, [first.direction, second.direction]);
      if (targetFeature.distance > 1) return;
      targetFeature.by = { step: policy.step(graph.term(first.property), first.direction)!, direct: !second };
      targetFeature.sources++;
    });
    this.routes = [...routes.values()];
    this.typicalRarity = features.length > 0 ? rarities / features.length : 1;
    this.classes = new SharedClass(measure.steps.rules, policy.roles.type)
      .classesOf(fragment.id(entity))
      .map((node) => graph.term(node));
    for (const { reached } of this.beyond(fragment, [entity]))
      for (const { targetFeature } of reached) if (targetFeature) targetFeature.sources++;
  }

  /** The gain of a candidate that has all the features, each at the same distance. */
  get fullGain(): number {
    return this.flat ? this.total : 2 * this.total;
  }

  /** The gain from reaching one of the entity's features in so many steps. */
  gain(targetFeature: TargetFeature, step: number): number {
    const whole =
      targetFeature.rarity * (this.flat ? 1 : this.weightAt(targetFeature.distance) + this.weightAt(step));
    return step === 1 ? whole : whole / Math.max(targetFeature.sources, 1);
  }

  /** The likely cost of reaching, in so many steps, a feature that the entity lacks. */
  cost(step: number): number {
    return this.typicalRarity * this.weightAt(step);
  }

  /** What each first-step node of the roots would bring to any entity that links to it. */
  onwards(fragment: Fragment, roots: readonly Term[]): Map<Term, Onward & { holders: number }> {
    const found = new Map<Term, Onward & { holders: number }>();
    for (const { node, reached, holders } of this.beyond(fragment, roots)) {
      const onward = { gain: 0, cost: 0, holders };
      for (const { targetFeature, step, rarity } of reached) {
        if (targetFeature) onward.gain += this.gain(targetFeature, step);
        else onward.cost += rarity * this.weightAt(step);
      }
      found.set(node, onward);
    }
    return found;
  }

  private weightAt(distance: number): number {
    return this.flat ? 1 : this.k + 1 - distance;
  }

  private *beyond(fragment: Fragment, roots: readonly Term[]): Generator<Beyond> {
    if (this.k === 1) return;
    const { steps, usesRarity, rarities } = fragment.measure;
    const within = (k: number): Measure => new Measure(steps, { k, weight: 'flat', rarity: usesRarity });
    const [near, beyond] = [within(1), within(this.k - 1)];
    const holders = new Map<number, number>();
    for (const root of roots) {
      const nodes = near.neighbourhood(fragment.id(root)).features.map((at) => steps.featureNodes[at]);
      for (const node of new Set(nodes)) holders.set(node, (holders.get(node) ?? 0) + 1);
    }
    const targetFeatures = new Map<number, TargetFeature | undefined>();
    const targetFeatureOf = (feature: number): TargetFeature | undefined => {
      if (!targetFeatures.has(feature))
        targetFeatures.set(feature, this.targetFeatures.get(featureId(featureOf(fragment, feature))));
      return targetFeatures.get(feature);
    };
    for (const [node, count] of holders) {
      const term = fragment.graph.term(node);
      if (!isIri(term)) continue;
      const { features, distances } = beyond.neighbourhood(node);
      const reached = Array.from(features, (feature, i) => ({
        targetFeature: targetFeatureOf(feature),
        step: distances[i] + 1,
        rarity: rarities[feature],
      }));
      yield { node: term, reached, holders: count };
    }
  }
}
