import { isBlank, type Triple } from '../../../graph/term.ts';
import type { Inquiry } from '../policy.ts';
import { inBatches } from '../protocol/batches.ts';
import { MAX_ROWS, type Page } from '../protocol/complete.ts';
import { isWritable, sparqlList, sparqlTerms, sparqlValues } from '../protocol/escape.ts';
import type { Row } from '../protocol/results.ts';
import { BLANK_VARIABLES, blankPattern, readBlanks } from './blank-nodes.ts';
import { listId, type LinkList, type ListKey } from './link-list.ts';

const MOST_KEYS = 800;
const FIRST_GUESS = 20;

const tripleOf = ({ node, property }: ListKey, { p, m }: Row): Triple =>
  property ? [m, property, node] : [node, p, m];

/** Fetches the lists of many nodes at once. The keys are all outgoing or all incoming. A list that is absent was not fetched. */
export async function loadLists(
  inquiry: Inquiry,
  keys: ListKey[],
  purpose: string,
): Promise<Map<string, LinkList>> {
  const { endpoint, ledger, policy } = inquiry;
  const inwards = keys[0]?.property !== undefined;
  // Texts that count for nothing are wanted only in languages that the user reads.
  const wording = sparqlList(
    [...policy.roles.label, ...policy.roles.description].filter((iri) => policy.ignores(iri)),
  );
  const test = policy.languageTest();
  const filter = !inwards && wording && test ? `FILTER(?p NOT IN (${wording}) || ${test})` : '';
  const fetcher = new ListFetcher(inquiry, purpose, inwards, filter);
  const found = await endpoint.lists.load(
    ledger,
    keys.filter(({ node, property }) => isWritable(node) && isWritable(property ?? node)),
    (key) => filter + listId(key),
    (missing, put) => fetcher.fetch(missing, put),
  );
  return new Map([...found].map(([key, list]) => [key.slice(filter.length), list]));
}

class ListFetcher {
  private readonly inquiry: Inquiry;
  private readonly purpose: string;
  private readonly inwards: boolean;
  private readonly filter: string;
  private rowsPerKey = FIRST_GUESS;

  constructor(inquiry: Inquiry, purpose: string, inwards: boolean, filter: string) {
    this.inquiry = inquiry;
    this.purpose = purpose;
    this.inwards = inwards;
    this.filter = filter;
  }

  async fetch(keys: ListKey[], put: (key: ListKey, list: LinkList) => void): Promise<void> {
    const size = (): number =>
      Math.min(MOST_KEYS, Math.floor((0.95 * this.inquiry.endpoint.checked.cap) / this.rowsPerKey));
    await inBatches(keys, size, async (batch) => {
      const { rows, total } = await this.pages(batch);
      this.rowsPerKey = Math.max(total / batch.length, 1);
      const lists = this.sort(batch, rows);
      const cut = rows.length < total;
      // The rows are in order, so of a reply that is cut short only the last list is.
      const isDone = ([key, { length }]: [ListKey, Row[]]): boolean =>
        !cut || batch.length === 1 || (length > 0 && listId(key) !== this.idOf(rows.at(-1)!));
      const withBlanks = new Map<ListKey, LinkList>();
      for (const [key, own] of [...lists].filter(isDone)) {
        const unsure = own.map((row) => row.m).filter(isBlank);
        const list = {
          triples: own.map((row) => tripleOf(key, row)),
          around: [],
          cut: cut && batch.length === 1,
          unsure,
        };
        if (unsure.length > 0 && !list.cut) withBlanks.set(key, list);
        else put(key, list);
      }
      await this.throughBlanks(withBlanks, put);
      return [...lists].filter((entry) => !isDone(entry)).map(([key]) => key);
    });
  }

  /** One page; for a single list, as many as it fills, up to the end of what engines will sort. */
  private async pages(batch: ListKey[]): Promise<Page> {
    const { endpoint, ledger } = this.inquiry;
    const single = batch.length === 1;
    const listing = {
      purpose: this.purpose,
      canShrink: !single,
      variables: '?n ?p ?m',
      pattern: `${this.links(batch)} ${this.filter}`,
      order: single ? '?n ?p ?m' : '?n ?p',
    };
    const page = await endpoint.checked.page(ledger, listing);
    while (single && page.rows.length < Math.min(page.total, MAX_ROWS - 1))
      page.rows.push(...(await endpoint.checked.page(ledger, { ...listing, offset: page.rows.length })).rows);
    for (const { p } of page.rows) endpoint.properties.add(p);
    return page;
  }

  /** Fetches lists again, this time with the links of their blank nodes. One that will not fit stays as it was. */
  private async throughBlanks(
    shallow: Map<ListKey, LinkList>,
    put: (key: ListKey, list: LinkList) => void,
  ): Promise<void> {
    const { endpoint, ledger } = this.inquiry;
    await inBatches(
      [...shallow.keys()],
      () => MOST_KEYS / 4,
      async (batch) => {
        const { rows, total } = await endpoint.checked.page(ledger, {
          purpose: `${this.purpose}, through blank nodes`,
          canShrink: batch.length > 1,
          variables: BLANK_VARIABLES,
          pattern: `{ ${this.links(batch)} ${this.filter} }\nUNION ${blankPattern((end) => this.links(batch, '?n0', '?p0', end))}`,
          order: '?n ?b',
        });
        if (rows.length < total) return batch.length > 1 ? batch : put(batch[0], shallow.get(batch[0])!);
        const blanks = readBlanks(rows.filter((row) => row.b !== undefined));
        for (const [key, own] of this.sort(
          batch,
          rows.filter((row) => row.b === undefined),
        )) {
          const clusters = [...new Set(own.flatMap(({ m }) => blanks.get(m)?.cluster ?? []))];
          put(key, {
            triples: own.map((row) => tripleOf(key, { ...row, m: blanks.get(row.m)?.name ?? row.m })),
            around: clusters.flatMap((cluster) => cluster.triples),
            cut: false,
            unsure: clusters.flatMap(({ open, triples }) => (open ? triples.flat().filter(isBlank) : [])),
          });
        }
      },
    );
  }

  private links(batch: ListKey[], n = '?n', p = '?p', m = '?m'): string {
    if (!this.inwards)
      return `${sparqlTerms(
        n,
        batch.map(({ node }) => node),
      )} ${n} ${p} ${m}`;
    return `${sparqlValues(
      `${n} ${p}`,
      batch.map(({ node, property }) => [node, property!]),
    )} ${m} ${p} ${n}`;
  }

  private idOf({ n, p }: Row): string {
    return listId({ node: n, property: this.inwards ? p : undefined });
  }

  private sort(batch: ListKey[], rows: Row[]): Map<ListKey, Row[]> {
    const byId = new Map(batch.map((key) => [listId(key), [] as Row[]]));
    for (const row of rows) {
      const list = byId.get(this.idOf(row));
      if (!list)
        throw new Error(
          `${this.inquiry.endpoint.client.host} answered about ${row.n}, which it was not asked about.`,
        );
      list.push(row);
    }
    return new Map(batch.map((key) => [key, byId.get(listId(key))!]));
  }
}
