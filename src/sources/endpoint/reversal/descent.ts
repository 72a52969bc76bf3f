import { STEPS, type Step } from '../../../measure/settings.ts';
import { unlessTooHeavy } from '../protocol/faults.ts';
import type { WeightedLink } from './weighted-links.ts';
import { intersectionSubquery } from './subqueries.ts';
import { ROUND, type Search } from './search.ts';

const MOST_INTERSECTED = 6;

/** A node of the paper's Hasse diagram: the entities that share a feature in each of some directions. */
interface Intersection {
  steps: Step[];
  groups: WeightedLink[][];
}

type Level = [name: string, groups: WeightedLink[][]];

/** The powerset of the links' directions, from all of them at once down to each alone. */
export function powerset(links: readonly WeightedLink[]): Intersection[] {
  const steps = STEPS.filter((step) => links.some(({ by }) => by?.step === step));
  const linksBy = (step: Step): WeightedLink[] => links.filter(({ by }) => by?.step === step);
  const subset = (_: unknown, bits: number): Step[] => steps.filter((__, place) => (bits + 1) & (1 << place));
  return Array.from({ length: 2 ** steps.length - 1 }, subset)
    .sort((x, y) => y.length - x.length)
    .map((some) => ({ steps: some, groups: some.map(linksBy) }));
}

/** Hubs have too many members to rank them all, so they are intersected: all at once, then in ever fewer directions. */
export async function descend(search: Search, hubs: readonly WeightedLink[]): Promise<void> {
  const { context, board } = search.options;
  const own = hubs.filter(({ by }) => by);
  const named = ({ steps, groups }: Intersection): Level => [`Hubs shared by ${steps.join(' ∩ ')}`, groups];
  const levels = powerset(own).map(named);
  const each = own.slice(0, MOST_INTERSECTED).map((link) => [link]);
  if (own.length > (levels[0]?.[1].length ?? 0)) levels.unshift(['Every hub at once', each]);
  for (const [name, groups] of levels) {
    if (search.likely.atBest(own) < board.threshold) return;
    const subquery = intersectionSubquery(context, groups, Math.ceil(search.work / 5));
    const offered = await unlessTooHeavy(search.runRound(name, { subquery, lookUp: hubs }, ROUND / 2));
    if (offered && offered.candidates.length > board.limit) return;
  }
}
