import { isBlank, type Triple } from '../../../graph/term.ts';
import { withoutNoise } from '../noise.ts';
import type { CallContext } from '../policy.ts';
import { inBatches } from '../protocol/batches.ts';
import { MAX_ROWS, type Page } from '../protocol/complete.ts';
import { sparqlList, sparqlValues } from '../protocol/escape.ts';
import type { Row } from '../protocol/results.ts';
import { BLANK_VARIABLES, blankPattern, readBlanks } from './blank-nodes.ts';
import { isAskable, listId, type LinkList, type ListKey, type Lists } from './link-list.ts';

const MOST_KEYS = 800;
const FIRST_GUESS = 20;

type Put = (key: ListKey, list: LinkList) => void;

const tripleOf = ({ node, property }: ListKey, { p, m }: Row): Triple =>
  property ? [m, property, node] : [node, p, m];

function linksOf(batch: ListKey[], n = '?n', p = '?p', m = '?m'): string {
  const rows = batch.map(({ node, property }) => (property ? [node, property] : [node]));
  return batch[0].property
    ? `${sparqlValues(`${n} ${p}`, rows)} ${m} ${p} ${n}`
    : `${sparqlValues(n, rows)} ${n} ${p} ${m}`;
}

/** Fetches many lists at once, all outgoing or all incoming. One that is absent was not fetched. A page wants the `noise` too. */
export function loadLists(
  context: CallContext,
  keys: ListKey[],
  purpose: string,
  noise = false,
): Promise<Lists> {
  const { endpoint, budget, policy } = context;
  const inwards = keys[0]?.property !== undefined;
  const idOf = ({ n, p }: Row): string => listId({ node: n, property: inwards ? p : undefined });
  // Texts that count for nothing are wanted only in languages that the user reads, and so are translations.
  const wording = [...policy.roles.label, ...policy.roles.description].filter((iri) => policy.ignores(iri));
  const others = policy.isProfile && !noise ? '' : `?p NOT IN (${sparqlList(wording)}) || `;
  const test = policy.languageTest();
  const spoken = !inwards && test && (wording.length > 0 || !others) ? `FILTER(${others}${test})` : '';
  const filter = inwards || noise ? '' : withoutNoise(policy);
  let rowsPerKey = FIRST_GUESS;

  function sort(batch: ListKey[], rows: Row[]): [ListKey, Row[]][] {
    const byId = new Map(batch.map((key) => [listId(key), [] as Row[]]));
    for (const row of rows)
      if (!byId.get(idOf(row))?.push(row))
        throw new Error(`${endpoint.client.host} answered about ${row.n}, which it was not asked about.`);
    return batch.map((key) => [key, byId.get(listId(key))!]);
  }

  /** One page; for a single list, as many as it fills, up to the end of what engines will sort. */
  async function pages(batch: ListKey[]): Promise<Page> {
    const single = batch.length === 1;
    const [pattern, order] = [`${linksOf(batch)} ${filter} ${spoken}`, single ? '?n ?p ?m' : '?n ?p'];
    const listing = { purpose, canShrink: !single, variables: '?n ?p ?m', pattern, order };
    const page = await endpoint.checked.page(budget, listing);
    while (single && page.rows.length < Math.min(page.total, MAX_ROWS - 1))
      page.rows.push(...(await endpoint.checked.page(budget, { ...listing, offset: page.rows.length })).rows);
    for (const { p, m } of page.rows) endpoint.meet(p, m);
    return page;
  }

  /** Fetches lists again, this time with the links of their blank nodes. One that will not fit stays as it was. */
  async function throughBlanks(batch: ListKey[], shallow: Lists, put: Put): Promise<ListKey[] | void> {
    const { rows, total } = await endpoint.checked.page(budget, {
      purpose: `${purpose}, through blank nodes`,
      canShrink: batch.length > 1,
      variables: BLANK_VARIABLES,
      pattern: `{ ${linksOf(batch)} ${filter} ${spoken} }\nUNION ${blankPattern((end) => linksOf(batch, '?n0', '?p0', end))}`,
      order: '?n ?b',
    });
    if (rows.length < total) return batch.length > 1 ? batch : put(batch[0], shallow.get(listId(batch[0]))!);
    const [direct, behind] = [rows.filter((row) => !row.b), rows.filter((row) => row.b)];
    for (const { to, from, m } of behind) endpoint.meet(to ?? from, to && m);
    const blanks = readBlanks(behind);
    for (const [key, own] of sort(batch, direct)) {
      const clusters = [...new Set(own.flatMap(({ m }) => blanks.get(m)?.cluster ?? []))];
      put(key, {
        triples: own.map((row) => tripleOf(key, { ...row, m: blanks.get(row.m)?.name ?? row.m })),
        around: clusters.flatMap((cluster) => cluster.triples),
        cut: false,
        unsure: clusters.flatMap(({ open, triples }) => (open ? triples.flat().filter(isBlank) : [])),
      });
    }
  }

  return endpoint.lists.load(budget, keys.filter(isAskable), {
    keyOf: listId,
    // The noise filter grows as more properties are met, but a list that was cached before is as good.
    tag: (filter && policy.noiseKey) + spoken,
    size: () => Math.min(MOST_KEYS, Math.floor((0.95 * endpoint.checked.cap) / rowsPerKey)),
    async run(batch, put) {
      const { rows, total } = await pages(batch);
      rowsPerKey = Math.max(total / batch.length, 1);
      const cut = rows.length < total;
      const [undone, deeper, shallow]: [ListKey[], ListKey[], Lists] = [[], [], new Map()];
      for (const [key, own] of sort(batch, rows)) {
        const unsure = own.map((row) => row.m).filter(isBlank);
        const triples = own.map((row) => tripleOf(key, row));
        const list = { triples, around: [], cut: cut && batch.length === 1, unsure };
        shallow.set(listId(key), list);
        // The rows are in order, so of a reply that is cut short only the last list is.
        if (cut && !list.cut && (own.length === 0 || own.at(-1) === rows.at(-1))) undone.push(key);
        else if (unsure.length > 0 && !list.cut) deeper.push(key);
        else put(key, list);
      }
      const size = (): number => MOST_KEYS / 4;
      await inBatches(deeper, size, (some) => throughBlanks(some, shallow, put));
      return undone;
    },
  });
}
