import type { Profile, Profiles } from './profiles.ts';
import { WEIGHTS } from './weights.ts';

/** Further examples of what is wanted, and counter-examples. */
export interface Examples<Entity = number> {
  more: readonly Entity[];
  less: readonly Entity[];
}

export const NO_EXAMPLES: Examples<never> = { more: [], less: [] };

/** What a list is to be like: one entity, or that and the user's examples as one profile. */
export interface Query {
  /** The entity, then the examples that count. */
  entities: number[];
  /** Those, and the counter-examples. None of them is listed. */
  given: Set<number>;
  profile: Profile;
}

const isPlain = ({ given }: Pick<Query, 'given'>): boolean => given.size === 1;

/** The kinds of all the nodes must have been prepared. */
export function queryOf(profiles: Profiles, node: number, { more, less }: Examples = NO_EXAMPLES): Query {
  const joined = (nodes: readonly number[]): number[] => [
    ...new Set(nodes.map((each) => profiles.facts.representative(each))),
  ];
  const [a, ...others] = joined([node, ...more]);
  const given = new Set(joined([node, ...more, ...less]));
  const entities = [
    a,
    ...others.filter((other) => profiles.areComparable(profiles.kindOf(a), profiles.kindOf(other))),
  ];
  if (isPlain({ given })) return { entities, given, profile: profiles.profile(a) };

  const sums = new Map<number, number>();
  const holders = new Map<number, number>();
  let square = 0;
  for (const entity of entities) {
    const { features, weights, square: own } = profiles.profile(entity);
    features.forEach((feature, i) => {
      sums.set(feature, (sums.get(feature) ?? 0) + weights[i]);
      holders.set(feature, (holders.get(feature) ?? 0) + 1);
    });
    square += own / entities.length;
  }
  // What two have in common weighs four times what one has alone. A plain sum lets each one's rarities lead.
  for (const [feature, count] of holders) sums.set(feature, sums.get(feature)! * count);
  // As long as a typical example, since the score also asks for a like length.
  const scale = Math.sqrt(square / [...sums.values()].reduce((sum, weight) => sum + weight * weight, 0));
  // The length stays, so a counter-example lowers scores and raises none.
  for (const counter of joined(less).filter((each) => each !== a && !others.includes(each)))
    for (const feature of profiles.profile(counter).features)
      if (sums.has(feature)) sums.set(feature, sums.get(feature)! * WEIGHTS.countered);
  const weights = Float32Array.from(sums.values(), (weight) => weight * scale);
  return { entities, given, profile: { features: Uint32Array.from(sums.keys()), weights, square } };
}

/** The score of an entity for a query. Its kind must have been prepared. */
export function scoreFor(profiles: Profiles, query: Query, b: number): number {
  const [a] = query.entities;
  if (isPlain(query)) return profiles.score(a, b);
  return profiles.areComparable(profiles.kindOf(a), profiles.kindOf(b))
    ? profiles.scoreAgainst(query.profile, b)
    : 0;
}
