import type { Profiles } from '../../measure/profile/profiles.ts';
import type { Lookalikes } from './lookalikes.ts';
import type { Sides } from './pair.ts';
import type { Partners } from './partners.ts';

/** What both ways of listing pairs work from. */
export interface Search {
  measure: Profiles;
  sides: Sides;
  first: Lookalikes;
  second: Lookalikes;
  /** The index of `second`. */
  partners: Partners;
  limit: number;
}

/** What any member of a group of the first side scores against any other entity of a group of the second. */
export function scoreGroups({ measure, first, second }: Search, group: number, other: number): number {
  const [a] = first.members[group];
  const b = second.members[other].find((member) => member !== a);
  return b === undefined ? 0 : measure.score(a, b);
}
