import type { Iri } from '../../src/graph/term.ts';
import type { Settings } from '../../src/measure/settings.ts';
import type { Address } from '../../src/sources/endpoint/protocol/transport.ts';
import { ROW_CAP } from '../support/virtuoso.ts';
import type { Truth } from '../virtuoso/truth.ts';
import { plainUnion, plainUnionSize } from './endpoint-plain.ts';
import { costsOf, counted, visit } from './endpoint-visit.ts';
import { figure, mean, median, percent, type Row } from './tables.ts';

// The paper's measure on an endpoint, whose scores must be file mode's.

export const PLAIN_REQUESTS = 40;

export interface WalkCase {
  address: Address;
  truth: Truth;
  entities: Iri[];
  settings: Settings & { k: number };
}

export async function walkRow({ address, truth, entities, settings }: WalkCase): Promise<Row> {
  const runs = [];
  for (const entity of entities) {
    const run = await visit(address, { settings, languages: ['en'] }, entity, 'screen');
    const { rows, exact, reversal } = run.list;
    const listed = rows.map((row) => ({ iri: row.entity.term, score: row.score, marked: row.cut }));
    const { wrong, identical, recall } = await truth.judge(entity, settings, listed);
    if (wrong.length > 0 || (exact && !identical)) {
      console.error(`WRONG: the list of ${entity} disagrees with file mode.`);
      process.exitCode = 1;
    }
    if (recall < 1) console.error(`${entity}: recall ${recall}. ${reversal!.notes.join(' ')}`);
    runs.push({ ...run, recall });
  }
  return {
    Recall: percent(mean(runs.map((run) => run.recall))),
    Proven: `${runs.filter(({ list }) => list.exact).length}/${runs.length}`,
    'Marked rows': runs.flatMap(({ list }) => list.rows.filter((row) => row.cut)).length,
    ...costsOf(runs),
  };
}

/** Plain union reversal on the first few entities, and its size for all. */
export async function plainRow({ address, truth, entities, settings }: WalkCase, few: number): Promise<Row> {
  const tries = [];
  for (const entity of entities.slice(0, few)) {
    const [rows, traffic] = await counted(() =>
      plainUnion(address, { settings, languages: ['en'] }, entity, PLAIN_REQUESTS).catch(() => []),
    );
    tries.push({ ...(await truth.judge(entity, settings, rows)), ...traffic });
  }
  const sizes = entities.map((entity) => plainUnionSize(truth.graph, entity, settings.k));
  return {
    Recall: percent(mean(tries.map((run) => run.recall))),
    Requests: figure(mean(tries.map((run) => run.requests))),
    MB: figure(mean(tries.map((run) => run.bytes / 1e6))),
    'Candidates, median': figure(median(sizes.map((size) => size.candidates))),
    'Requests to finish, at least': median(
      sizes.map(({ rows }) => Math.ceil(rows / ROW_CAP) + settings.k + 1),
    ),
  };
}
