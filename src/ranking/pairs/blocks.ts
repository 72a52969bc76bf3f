import type { Kind, Profiles } from '../../measure/profile/profiles.ts';
import type { Sides } from './pair.ts';

/** A kind with this share of the entities is a block of its own. The smaller ones are one block together. */
const LARGE = 1 / 8;

/**
 * Blocking by kind: the pairs within each large kind are joined apart from those across kinds. Within a block, entities
 * that differ only in what they share with another kind fall into one equivalence class.
 *
 * Each pair lies in exactly one block. With `bothWays`, a pair within one side is also found from its other entity.
 */
export function splitByKind(measure: Profiles, { first, second }: Sides, bothWays: boolean): Sides[] {
  const all = second ?? first;
  const sizes = new Map<Kind | undefined, number>();
  const blockOf = new Uint8Array(measure.entities.length);
  const entities = [...first, ...(second ?? [])];
  for (const entity of entities)
    sizes.set(measure.kindOf(entity), (sizes.get(measure.kindOf(entity)) ?? 0) + 1);
  const large = [...sizes.keys()]
    .filter((kind) => sizes.get(kind)! >= LARGE * entities.length)
    .sort((x, y) => sizes.get(x)! - sizes.get(y)!);
  for (const entity of entities) blockOf[entity] = 1 + large.indexOf(measure.kindOf(entity));

  // The largest block goes first: it has most pairs, and so raises the threshold most. Pairs across kinds go last.
  const [own, mixed]: Sides[][] = [[], []];
  for (let block = 0; block <= large.length; block++) {
    const isIn = (entity: number): boolean => blockOf[entity] === block;
    const members = first.filter(isIn);
    own.unshift({ first: members, second: second?.filter(isIn) });
    const others = all.filter((entity) => (second || bothWays ? !isIn(entity) : blockOf[entity] < block));
    mixed.push({ first: members, second: others });
  }
  return [...own, ...mixed].filter((part) => part.first.length > 0 && part.second?.length !== 0);
}
