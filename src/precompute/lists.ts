import { lowerBound } from '../graph/links.ts';
import type { Listed } from '../ranking/similar.ts';
import type { SizedSettings } from '../measure/settings.ts';
import { LISTS_VERSIONS } from './vocabulary.ts';

/** The most rows, in all lists together, that Akin makes or reads. They take 13 bytes each, filled or not. */
export const MOST_ROWS = 40e6;

export interface EntityList {
  rows: Listed[];
  /** The last row ties with an entity that did not fit. */
  tiedBeyond: boolean;
}

/**
 * The most similar entities of many entities, as typed arrays that can move between workers. `others`, `scores` and
 * `otherKinds` have `limit` cells for each list, one list after another. A score of 0 marks a cell that is not filled.
 */
export interface PrecomputedLists {
  /** See `LISTS_VERSIONS`. */
  version: number;
  settings: SizedSettings;
  limit: number;
  /** Whose lists these are, in rising order. */
  entities: Uint32Array;
  /** One for each list: see `EntityList`. */
  tiedBeyond: Uint8Array;
  /** The listed entities. */
  others: Uint32Array;
  scores: Float64Array;
  otherKinds: Uint8Array;
}

/** Whether an earlier release made them, whose measure gave other scores. */
export const areOutdated = ({ version, settings }: PrecomputedLists): boolean =>
  version < LISTS_VERSIONS[settings.measure];

/** Cuts rows to the limit. Given one row more than that, it can tell whether the last is tied. */
export function cutList(rows: Listed[], limit: number): EntityList {
  const [last, beyond] = [rows.at(limit - 1), rows.at(limit)];
  return {
    rows: rows.slice(0, limit),
    tiedBeyond: !!beyond && beyond.score === last?.score && beyond.otherKind === last.otherKind,
  };
}

export function emptyLists(settings: SizedSettings, limit: number, entities: Uint32Array): PrecomputedLists {
  const cells = entities.length * limit;
  return {
    version: LISTS_VERSIONS[settings.measure],
    settings,
    limit,
    entities,
    tiedBeyond: new Uint8Array(entities.length),
    others: new Uint32Array(cells),
    scores: new Float64Array(cells),
    otherKinds: new Uint8Array(cells),
  };
}

export function putList(lists: PrecomputedLists, index: number, { rows, tiedBeyond }: EntityList): void {
  lists.tiedBeyond[index] = Number(tiedBeyond);
  rows.forEach(({ entity, score, otherKind }, rank) => {
    const cell = index * lists.limit + rank;
    lists.others[cell] = entity;
    lists.scores[cell] = score;
    lists.otherKinds[cell] = Number(otherKind);
  });
}

export function listAt(lists: PrecomputedLists, index: number): EntityList {
  const rows: Listed[] = [];
  for (let cell = index * lists.limit; rows.length < lists.limit && lists.scores[cell] > 0; cell++) {
    rows.push({
      entity: lists.others[cell],
      score: lists.scores[cell],
      otherKind: lists.otherKinds[cell] === 1,
    });
  }
  return { rows, tiedBeyond: lists.tiedBeyond[index] === 1 };
}

/** The entity's top `limit`, if the lists hold that much of it. */
export function findList(lists: PrecomputedLists, entity: number, limit: number): EntityList | undefined {
  const index = lowerBound(lists.entities, entity, 0, lists.entities.length);
  if (lists.entities[index] !== entity || limit > lists.limit) return undefined;
  const list = listAt(lists, index);
  return limit === lists.limit ? list : cutList(list.rows, limit);
}

/** Copies `part` into `lists`. Its entities must be consecutive ones of `lists.entities`. */
export function mergeLists(lists: PrecomputedLists, part: PrecomputedLists): void {
  const index = lowerBound(lists.entities, part.entities[0], 0, lists.entities.length);
  lists.tiedBeyond.set(part.tiedBeyond, index);
  for (const column of ['others', 'scores', 'otherKinds'] as const)
    lists[column].set(part[column], index * lists.limit);
}
