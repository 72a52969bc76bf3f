import { stage, type Work } from '../../graph/work.ts';
import type { Profiles } from '../../measure/profile/profiles.ts';
import { findLookalikes, type Lookalikes } from './lookalikes.ts';
import type { Sides } from './pair.ts';
import { Partners } from './partners.ts';

/** Two sides, ready to be searched. They are the same object where entities are paired among themselves. */
export interface Search {
  first: Lookalikes;
  second: Lookalikes;
  /** The index of `second`. */
  partners: Partners;
}

export function* prepareSearch(measure: Profiles, sides: Sides): Work<Search> {
  const [first, second] = yield* stage(findLookalikes(measure, sides), 0, 0.6);
  const partners = new Partners(second);
  yield* stage(partners.index(), 0.6, 1);
  return { first, second, partners };
}

/** What any entity of one group of lookalikes scores against any other of another. */
export function scoreGroups(measure: Profiles, [a]: number[], others: number[]): number {
  const b = others.find((member) => member !== a);
  return b === undefined ? 0 : measure.score(a, b);
}

/** Does the work of each part in turn. The progress goes by their sizes. */
export function* eachPart(parts: Sides[], work: (part: Sides) => Work<void>): Work<void> {
  const total = parts.reduce((sum, { first }) => sum + first.length, 0);
  let done = 0;
  for (const part of parts) yield* stage(work(part), done / total, (done += part.first.length) / total);
}
