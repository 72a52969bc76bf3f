import { isIri, parseLiteral, type Term } from '../../graph/term.ts';
import { settingsKey } from '../precomputed/settings-key.ts';
import { LISTS, LISTS_VERSION } from '../precomputed/vocabulary.ts';
import type { Ask } from '../source.ts';
import type { Inquiry } from './policy.ts';
import { sparqlTerm } from './protocol/escape.ts';
import { numberOf } from './protocol/results.ts';

export interface StoredList {
  rows: { entity: Term; score: number; otherKind: boolean }[];
  tiedBeyond: boolean;
  /** The size of the data when the list was made. */
  triples: number;
}

/** The entity's precomputed list, if the endpoint holds one that was made with these settings and is long enough. */
export async function findStoredList(
  { endpoint, session, policy }: Inquiry,
  ask: Ask<'similar'>,
): Promise<StoredList | undefined> {
  if (!endpoint.properties.has(LISTS.settings) || ask.filters.length > 0) return undefined;
  const found = await endpoint.checked.marked(
    session,
    { purpose: 'Look for a precomputed list' },
    (room) => `
SELECT DISTINCT ?list ?settings ?limit ?triples ?tied ?rank ?entity ?score ?otherKind WHERE {
  ?list <${LISTS.of}> ${sparqlTerm(ask.entity)} ; <${LISTS.view}> ?view ; <${LISTS.row}> ?row .
  ?view <${LISTS.version}> ${LISTS_VERSION} ; <${LISTS.settings}> ?settings ; <${LISTS.limit}> ?limit ; <${LISTS.triples}> ?triples .
  ?row <${LISTS.rank}> ?rank ; <${LISTS.entity}> ?entity ; <${LISTS.score}> ?number .
  OPTIONAL { ?list <${LISTS.tiedBeyond}> ?tied } OPTIONAL { ?row <${LISTS.otherKind}> ?otherKind }
  BIND(STR(?number) AS ?score) FILTER(?rank <= ${ask.limit + 1})
} LIMIT ${room}`,
  );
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
  return {
    rows: rows.slice(0, ask.limit),
    tiedBeyond: next
      ? next.score === last.score && next.otherKind === last.otherKind
      : view.tied !== undefined,
    triples: numberOf(view.triples),
  };
}
