import type { Measure } from '../../measure/walk/measure.ts';
import { TopList, type Ranked } from '../top-list.ts';

/** Top-L by its definition: walks and scores every entity that `allowed` marks. */
export function scan(
  measure: Measure,
  a: number,
  limit: number,
  allowed: Uint8Array = measure.steps.rules.entities,
): Ranked[] {
  const top = new TopList(limit);
  const root = measure.steps.rules.representative(a);
  for (let entity = 0; entity < allowed.length; entity++) {
    if (allowed[entity] && entity !== root) top.offer(entity, measure.score(root, entity));
  }
  return top.ranked();
}
