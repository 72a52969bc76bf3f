import { isIri, parseLiteral, type Term } from '../../graph/term.ts';
import { settingsKey } from '../../measure/settings-keys.ts';
import { LATEST_VERSION, LISTS } from '../../precompute/vocabulary.ts';
import type { Ask } from '../../answers/source.ts';
import type { FetchedNeighbourhood } from './fetching/fragment.ts';
import type { CallContext } from './policy.ts';
import { sparqlTerm } from './protocol/escape.ts';
import { numberOf } from './protocol/results.ts';
import { Scoreboard } from './reversal/scoreboard.ts';

export interface StoredList {
  rows: { entity: Term; score: number; otherKind: boolean }[];
  tiedBeyond: boolean;
}

/**
 * The entity's precomputed list, if the endpoint holds one that was made with these settings and is long enough. One of
 * an earlier version will do, since its rows are scored anew.
 */
export async function findStoredList(
  context: CallContext,
  ask: Ask<'similar'>,
): Promise<StoredList | undefined> {
  const { endpoint, budget, policy } = context;
  if (!endpoint.properties.has(LISTS.settings) || ask.filters.length > 0) return undefined;
  const select = (room: number): string => `
SELECT DISTINCT ?list ?settings ?limit ?tied ?rank ?entity ?score ?otherKind WHERE {
  ?list <${LISTS.of}> ${sparqlTerm(ask.entity)} ; <${LISTS.view}> ?view ; <${LISTS.row}> ?row .
  ?view <${LISTS.version}> ?version ; <${LISTS.settings}> ?settings ; <${LISTS.limit}> ?limit .
  ?row <${LISTS.rank}> ?rank ; <${LISTS.entity}> ?entity ; <${LISTS.score}> ?number .
  OPTIONAL { ?list <${LISTS.tiedBeyond}> ?tied } OPTIONAL { ?row <${LISTS.otherKind}> ?otherKind }
  BIND(STR(?number) AS ?score) FILTER(?rank <= ${ask.limit + 1} && ?version <= ${LATEST_VERSION})
} LIMIT ${room}`;
  const found = await endpoint.checked.marked(budget, { purpose: 'Look for a precomputed list' }, select);
  if (found.length >= endpoint.checked.cap - 1) return undefined;
  const key = settingsKey({ ...ask.settings, k: policy.k });
  const view = found.find(
    (row) => parseLiteral(row.settings).text === key && numberOf(row.limit) >= ask.limit,
  );
  const all = found
    .filter((row) => row.list === view?.list)
    .sort((x, y) => numberOf(x.rank) - numberOf(y.rank));
  // Entities that no query can name are stored as text.
  if (!view || !all.every((row) => isIri(row.entity))) return undefined;
  const rows = all.map((row) => ({
    entity: row.entity,
    score: numberOf(row.score),
    otherKind: row.otherKind !== undefined,
  }));
  const [last, next] = rows.slice(ask.limit - 1);
  const isTied = next ? next.score === last.score && next.otherKind === last.otherKind : 'tied' in view;
  return { rows: rows.slice(0, ask.limit), tiedBeyond: isTied };
}

/** Scores the listed entities anew, the same kind apart from the others. Gives no board if the data has changed a score. */
export async function rescore(
  context: CallContext,
  own: FetchedNeighbourhood,
  list: StoredList,
): Promise<Scoreboard[]> {
  const boards: Scoreboard[] = [];
  for (const otherKind of [false, true]) {
    const listed = list.rows.filter((row) => row.otherKind === otherKind);
    const board = new Scoreboard(context, own, list.rows.length);
    if (listed.length > 0) await board.add(listed.map((row) => row.entity));
    // Some engines keep only six digits of a stored score.
    for (const { entity, score } of listed)
      if (!board.isSure(entity) || Math.abs(board.scored.get(entity)!.score - score) >= 1e-6) return [];
    boards.push(board);
  }
  return boards;
}
