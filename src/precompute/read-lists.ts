import { fingerprint } from '../graph/fingerprint.ts';
import { Graph, type GraphData } from '../graph/graph.ts';
import type { Term } from '../graph/term.ts';
import type { Listed } from '../ranking/similar.ts';
import {
  areOutdated,
  emptyLists,
  listAt,
  MOST_ROWS,
  putList,
  type EntityList,
  type PrecomputedLists,
} from './lists.ts';
import { ListMaker } from './list-maker.ts';
import { parseCsv, parseTurtle } from './parse-lists.ts';
import { parseSettingsKey } from '../measure/settings-keys.ts';
import type { ListsSink, RowText } from './portable.ts';
import type { SizedSettings } from '../measure/settings.ts';
import { listsFormatOf } from './sniff.ts';
import { LATEST_VERSION } from './vocabulary.ts';

const SPOT_CHECKS = 5;

interface CheckedHeader {
  version: number;
  settings: SizedSettings;
  limit: number;
  rowCount: number;
}

/** Reads exported lists back. Throws the reason if they are not whole, or not for this very graph. */
export async function readLists(data: GraphData, file: Blob): Promise<PrecomputedLists> {
  const graph = new Graph(data);
  let header: CheckedHeader | undefined;
  const read = new Map<number, EntityList>();
  const ids = new Map<Term, number | undefined>();
  const idOf = (term: Term = ''): number => {
    if (!ids.has(term)) ids.set(term, graph.find(term));
    return (
      ids.get(term) ??
      refuse(`it names “${term}”, which the dataset does not hold, so it is damaged or cut off`)
    );
  };
  const addRow = (row: RowText): void => {
    const { limit } = header ?? refuse('it does not begin with the settings that it was made with');
    const list = read.get(idOf(row.of)) ?? { rows: [], tiedBeyond: isTrue(row.tiedBeyond) };
    read.set(idOf(row.of), list);
    if (read.size * limit > MOST_ROWS) refuse(`its lists of ${limit} rows are more than a browser can hold`);
    if (row.rank === '0') return;
    const [rank, score] = [Number(row.rank), Number(row.score)];
    if (!(Number.isInteger(rank) && rank >= 1 && rank <= limit && score > 0 && score <= 1)) {
      refuse(`the list of ${row.of} has a row with rank “${row.rank}” and score “${row.score}”`);
    }
    list.rows[rank - 1] = { entity: idOf(row.entity), score, otherKind: isTrue(row.otherKind) };
  };
  const parse = (await listsFormatOf(file)) === 'csv' ? parseCsv : parseTurtle;
  await parse(file, { header: (fields) => (header = checkHeader(graph, fields)), row: addRow });

  const { version, settings, limit, rowCount } =
    header ?? refuse('it does not say which data and settings it was made with');
  const lists = { ...emptyLists(settings, limit, Uint32Array.from(read.keys()).sort()), version };
  lists.entities.forEach((entity, index) => putList(lists, index, read.get(entity)!));
  const found = lists.entities.reduce((count, _, index) => count + listAt(lists, index).rows.length, 0);
  if (found !== rowCount)
    refuse(`it should hold ${rowCount} rows but holds ${found}, so it is damaged or cut off`);
  if (!areOutdated(lists)) spotCheck(graph, lists);
  return lists;
}

function checkHeader(graph: Graph, fields: Parameters<ListsSink['header']>[0]): CheckedHeader {
  const { dataset, triples } = fields;
  const version = Number(fields.version);
  if (!Number.isInteger(version) || version < 1 || version > LATEST_VERSION)
    refuse(`its format is version ${fields.version}, and this Akin reads versions 1 to ${LATEST_VERSION}`);
  if (Number(triples) !== graph.tripleCount) {
    refuse(
      `it was made for ${dataset}, with ${triples} triples, and the open dataset has ${graph.tripleCount}`,
    );
  }
  if (fields.fingerprint !== fingerprint(graph.data)) {
    refuse(`it was made for ${dataset}, whose triples differ from those of the open dataset`);
  }
  const settings = parseSettingsKey(fields.settings ?? '') ?? refuse('its settings cannot be read');
  const limit = Number(fields.limit);
  if (!Number.isInteger(limit) || limit < 1 || limit > MOST_ROWS)
    refuse(`“${fields.limit}” is no length for a list`);
  return { version, settings, limit, rowCount: Number(fields.rowCount) };
}

/** Ranks a few entities afresh. That catches a file whose settings were edited, or that a release with other defaults made. */
function spotCheck(graph: Graph, lists: PrecomputedLists): void {
  const maker = new ListMaker(graph);
  const same = (x: Listed, y?: Listed): boolean =>
    x.entity === y?.entity && Math.abs(x.score - y.score) < 1e-9;
  const stride = Math.ceil(lists.entities.length / SPOT_CHECKS);
  for (let index = 0; index < lists.entities.length; index += stride) {
    const entity = lists.entities[index];
    const [stored, fresh] = [listAt(lists, index).rows, maker.list(lists.settings, entity, lists.limit).rows];
    if (stored.length !== fresh.length || !fresh.every((row, i) => same(row, stored[i]))) {
      refuse(`its list for ${graph.term(entity)} is not what its settings give`);
    }
  }
}

const isTrue = (text?: string): boolean => /^(true|1([.,]0+)?)$/i.test(text ?? '');

function refuse(reason: string): never {
  throw new Error(reason);
}
