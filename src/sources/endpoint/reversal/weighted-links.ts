import { isIri, isLiteral, type Term } from '../../../graph/term.ts';
import { canAskFor, featureId, loadUses, type Feature } from '../fetching/counts.ts';
import type { CallContext } from '../policy.ts';
import type { Onward, Target, TargetFeature } from './target.ts';

/**
 * A link that a candidate might have. `gain` is what it would share by it, and `cost` the weight that it would not
 * share.
 */
export interface WeightedLink {
  feature: Feature;
  gain: number;
  cost: number;
  /** How the entity itself has this link, if it does. */
  by?: TargetFeature['by'];
}

/** The weighted links, split by what one query can afford. */
export interface QueryPlan {
  /** Those for which the endpoint lists every entity that has them. */
  walked: WeightedLink[];
  /** Those that too many entities have for that. */
  hubs: WeightedLink[];
  /** Those with a gain that are in neither: no query can name them, or there was no room. */
  missed: WeightedLink[];
  /** How many triples the endpoint reads for `walked`. */
  work: number;
}

/** Nodes on the way from a candidate to the entity's features, each with the gain and cost of what lies behind it. */
export type Intermediates = Map<Term, Onward & { holders?: number }>;

const MOST_LINKS = 900;
const MOST_LITERALS = 60;
const MOST_COSTS = 300;
/** What a node that has not been fetched is taken to lead on to, in features. */
const UNSEEN_LINKS = 2;

/** The likely cost of a link, in so many steps, to a node of which nothing is known. */
export const unknownCost = (target: Target, step: number): number =>
  target.cost(step) + (step < target.k ? UNSEEN_LINKS * target.cost(step + 1) : 0);

/** What a candidate's link number `step` may lead to: the entity's features, and the intermediate nodes before them. */
export function weightedLinksAt(target: Target, step: number, intermediates: Intermediates): WeightedLink[] {
  const links = new Map<string, WeightedLink>();
  const unseen = unknownCost(target, step) - target.cost(step);
  for (const [id, targetFeature] of target.targetFeatures) {
    const { feature, by } = targetFeature;
    const leadsOn = !feature.pair && isIri(feature.node) && !intermediates.has(id);
    const [gain, cost] = [target.gain(targetFeature, step), leadsOn ? unseen : 0];
    links.set(id, { feature, gain, cost, by: step === 1 ? by : undefined });
  }
  const costsOnly: (WeightedLink & { surprise: number })[] = [];
  for (const [node, { gain, cost, holders = 1 }] of intermediates) {
    const known = links.get(node);
    const sums = { gain: gain + (known?.gain ?? 0), cost: cost + (known ? 0 : target.cost(step)) };
    const link = { ...known, feature: { node }, ...sums };
    if (link.gain > 0) links.set(node, link);
    else costsOnly.push({ ...link, surprise: holders * Math.abs(cost - unseen) });
  }
  return [
    ...[...links.values()].sort((x, y) => Number(!x.by) - Number(!y.by) || y.gain - x.gain),
    ...costsOnly.sort((x, y) => y.surprise - x.surprise).slice(0, MOST_COSTS),
  ];
}

/** Counts each link's uses, and takes the rare ones first until the endpoint would read more than `work` triples. */
export async function planQuery(
  context: CallContext,
  links: WeightedLink[],
  work: number,
): Promise<QueryPlan> {
  const askable = links.filter(({ feature }) => canAskFor(feature));
  const chosen = [
    ...askable.filter(({ gain }) => gain > 0).slice(0, MOST_LINKS),
    ...askable.filter(({ gain }) => gain === 0),
  ];
  const features = chosen.map(({ feature }) => feature);
  const counts = await loadUses(context, features);
  const usesOf = ({ feature }: WeightedLink): number => counts.get(featureId(feature)) ?? 0;
  const workPerWeight = (link: WeightedLink): number => usesOf(link) / (link.by ? 1 : link.gain + link.cost);
  const plan: QueryPlan = { walked: [], hubs: [], missed: [], work: 0 };
  // What only the entity has leads to nobody.
  const isUnique = (link: WeightedLink): boolean => link.by?.direct === true && usesOf(link) === 1;
  const shared = chosen.filter((link) => usesOf(link) > 0 && !isUnique(link));
  const literals = shared.filter(({ feature }) => isLiteral(feature.node));
  const nodes = shared.filter(({ feature }) => !isLiteral(feature.node));
  const known = [...nodes, ...literals.slice(0, MOST_LITERALS)];
  for (const link of known.sort(
    (x, y) => Number(!x.by) - Number(!y.by) || workPerWeight(x) - workPerWeight(y),
  )) {
    const fits = plan.work + usesOf(link) <= work;
    if (fits) plan.work += usesOf(link);
    (fits ? plan.walked : plan.hubs).push(link);
  }
  const placed = new Set(known);
  plan.missed = links.filter((link) => link.gain > 0 && !placed.has(link) && !isUnique(link));
  return plan;
}
