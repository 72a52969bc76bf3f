import { isIri, isLiteral, type Term } from '../../../graph/term.ts';
import { canAskFor, featureId, loadUses, type Feature } from '../fetching/counts.ts';
import type { Inquiry } from '../policy.ts';
import type { Onward, Target, Trait } from './target.ts';

/** A node that a candidate might link to, with what that link would be worth. */
export interface Clue {
  feature: Feature;
  gain: number;
  cost: number;
  /** Set when the entity itself has this link. */
  by?: Trait['by'];
}

/** Clues, sorted by what can be asked of the endpoint. */
export interface ClueTable {
  /** Those whose holders the endpoint can go through. */
  walked: Clue[];
  /** Those with too many holders for that. */
  hubs: Clue[];
  /** Those with a gain that are in neither: no query can name them, or there was no room. */
  missed: Clue[];
  /** How many links lead to the walked ones. */
  work: number;
}

export type Bridges = Map<Term, Onward & { holders?: number }>;

const MOST_CLUES = 900;
const MOST_LITERALS = 60;
const MOST_COSTS = 300;
/** What a node that has not been fetched is taken to lead on to, in features. */
const UNSEEN_LINKS = 2;

/** The likely cost of a link, in so many steps, to a node of which nothing is known. */
export const unknownCost = (target: Target, step: number): number =>
  target.cost(step) + (step < target.k ? UNSEEN_LINKS * target.cost(step + 1) : 0);

/** The clues for a candidate's link number `step`: the entity's features, and the bridges that lead on to them. */
export function cluesAt(target: Target, step: number, bridges: Bridges): Clue[] {
  const clues = new Map<string, Clue>();
  const unseen = unknownCost(target, step) - target.cost(step);
  for (const [id, trait] of target.traits) {
    const { feature, by } = trait;
    const leadsOn = !feature.pair && isIri(feature.node) && !bridges.has(id);
    const [gain, cost] = [target.gain(trait, step), leadsOn ? unseen : 0];
    clues.set(id, { feature, gain, cost, by: step === 1 ? by : undefined });
  }
  const costsOnly: (Clue & { surprise: number })[] = [];
  for (const [node, { gain, cost, holders = 1 }] of bridges) {
    const known = clues.get(node);
    const sums = { gain: gain + (known?.gain ?? 0), cost: cost + (known ? 0 : target.cost(step)) };
    const clue = { ...known, feature: { node }, ...sums };
    if (clue.gain > 0) clues.set(node, clue);
    else costsOnly.push({ ...clue, surprise: holders * Math.abs(cost - unseen) });
  }
  return [
    ...[...clues.values()].sort((x, y) => Number(!x.by) - Number(!y.by) || y.gain - x.gain),
    ...costsOnly.sort((x, y) => y.surprise - x.surprise).slice(0, MOST_COSTS),
  ];
}

/** Counts the clues' holders, and takes the rare ones first until the endpoint would have to walk more than `work` links. */
export async function tabulate(inquiry: Inquiry, clues: Clue[], work: number): Promise<ClueTable> {
  const askable = clues.filter(({ feature }) => canAskFor(feature));
  const chosen = [
    ...askable.filter(({ gain }) => gain > 0).slice(0, MOST_CLUES),
    ...askable.filter(({ gain }) => gain === 0),
  ];
  const features = chosen.map(({ feature }) => feature);
  const counts = await loadUses(inquiry, features);
  const usesOf = ({ feature }: Clue): number => counts.get(featureId(feature)) ?? 0;
  const burden = (clue: Clue): number => usesOf(clue) / (clue.by ? 1 : clue.gain + clue.cost);
  const table: ClueTable = { walked: [], hubs: [], missed: [], work: 0 };
  // What only the entity has leads to nobody.
  const isUnique = (clue: Clue): boolean => clue.by?.direct === true && usesOf(clue) === 1;
  const shared = chosen.filter((clue) => usesOf(clue) > 0 && !isUnique(clue));
  const literals = shared.filter(({ feature }) => isLiteral(feature.node));
  const nodes = shared.filter(({ feature }) => !isLiteral(feature.node));
  const known = [...nodes, ...literals.slice(0, MOST_LITERALS)];
  for (const clue of known.sort((x, y) => Number(!x.by) - Number(!y.by) || burden(x) - burden(y))) {
    const fits = table.work + usesOf(clue) <= work;
    if (fits) table.work += usesOf(clue);
    (fits ? table.walked : table.hubs).push(clue);
  }
  const placed = new Set(known);
  table.missed = clues.filter((clue) => clue.gain > 0 && !placed.has(clue) && !isUnique(clue));
  return table;
}
