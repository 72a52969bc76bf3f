import type { Term } from '../../graph/term.ts';

/** The parts of the view that name entities, and so mean nothing in a dataset that lacks them. */
export interface EntityKeys {
  entity?: Term;
  /** When absent, the first similar entity is compared. */
  compare?: Term;
  /** The "similar to" facet of the browse tab. */
  like?: Term;
  pins: Term[];
  /** Further examples that go with the entity, and counter-examples. */
  more: Term[];
  less: Term[];
}

/** Every such key, empty. */
const NO_ENTITIES: EntityKeys = {
  entity: undefined,
  compare: undefined,
  like: undefined,
  pins: [],
  more: [],
  less: [],
} satisfies Record<keyof EntityKeys, unknown>;

const KEYS = Object.keys(NO_ENTITIES) as (keyof EntityKeys)[];

export const namedEntities = (view: EntityKeys): Term[] => KEYS.flatMap((key) => view[key] ?? []);

/** The same keys, naming only entities that are `held`. */
export function keepEntities(view: EntityKeys, held: readonly Term[]): EntityKeys {
  const keep = (named?: Term | Term[]): Term | Term[] | undefined =>
    Array.isArray(named) ? named.filter((term) => held.includes(term)) : held.find((term) => term === named);
  const kept = { ...NO_ENTITIES, ...Object.fromEntries(KEYS.map((key) => [key, keep(view[key])])) };
  return kept.entity ? kept : { ...kept, compare: undefined, more: [], less: [] };
}
