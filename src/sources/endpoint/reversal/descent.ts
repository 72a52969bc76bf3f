import { STEPS, type Step } from '../../../measure/settings.ts';
import { unlessTooHeavy } from '../protocol/faults.ts';
import type { Clue } from './clues.ts';
import { intersectionPool } from './pools.ts';
import { ROUND, type Search } from './search.ts';

const MOST_INTERSECTED = 6;

/** A node of the paper's Hasse diagram: the entities that share a feature in each of some directions. */
interface Intersection {
  steps: Step[];
  groups: Clue[][];
}

type Level = [name: string, groups: Clue[][]];

/** The powerset of the clues' directions, from all of them at once down to each alone. */
export function powerset(clues: readonly Clue[]): Intersection[] {
  const steps = STEPS.filter((step) => clues.some(({ by }) => by?.step === step));
  const cluesBy = (step: Step): Clue[] => clues.filter(({ by }) => by?.step === step);
  const subset = (_: unknown, bits: number): Step[] => steps.filter((__, place) => (bits + 1) & (1 << place));
  return Array.from({ length: 2 ** steps.length - 1 }, subset)
    .sort((x, y) => y.length - x.length)
    .map((some) => ({ steps: some, groups: some.map(cluesBy) }));
}

/** Hubs have too many members to rank them all, so they are intersected: all at once, then in ever fewer directions. */
export async function descend(search: Search, hubs: readonly Clue[]): Promise<void> {
  const { inquiry, board } = search.options;
  const own = hubs.filter(({ by }) => by);
  const named = ({ steps, groups }: Intersection): Level => [`Hubs shared by ${steps.join(' ∩ ')}`, groups];
  const levels = powerset(own).map(named);
  const each = own.slice(0, MOST_INTERSECTED).map((clue) => [clue]);
  if (own.length > (levels[0]?.[1].length ?? 0)) levels.unshift(['Every hub at once', each]);
  for (const [name, groups] of levels) {
    if (search.likely.atBest(own) < board.floor) return;
    const pool = intersectionPool(inquiry, groups, Math.ceil(search.work / 5));
    const offered = await unlessTooHeavy(search.draw(name, { pool, lookUp: hubs }, ROUND / 2));
    if (offered && offered.offers.length > board.limit) return;
  }
}
