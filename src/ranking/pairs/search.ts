import { stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { findEquivalenceClasses, type EquivalenceClasses } from './equivalence-classes.ts';
import type { Sides } from './pair.ts';
import { PrefixIndex } from './prefix-index.ts';

/** The two sides of a join, indexed. They are the same object in a self-join. */
export interface Search {
  first: EquivalenceClasses;
  second: EquivalenceClasses;
  /** The index of `second`. */
  index: PrefixIndex;
}

export function* prepareSearch(measure: Profiles, sides: Sides): Work<Search> {
  const [first, second] = yield* stage(findEquivalenceClasses(measure, sides), 0, 0.6);
  const index = new PrefixIndex(second);
  yield* stage(index.build(), 0.6, 1);
  return { first, second, index };
}

/** The score of any member of one equivalence class against any other member of another. */
export function scoreGroups(measure: Profiles, [a]: number[], others: number[]): number {
  const b = others.find((member) => member !== a);
  return b === undefined ? 0 : measure.score(a, b);
}

/** Does the work of each block in turn. The progress goes by their sizes. */
export function* eachBlock(blocks: Sides[], work: (block: Sides) => Work<void>): Work<void> {
  const total = blocks.reduce((sum, { first }) => sum + first.length, 0);
  let done = 0;
  for (const block of blocks) yield* stage(work(block), done / total, (done += block.first.length) / total);
}
