import { parseArgs } from 'node:util';
import type { Iri } from '../../src/graph/term.ts';
import { PRESETS, type Preset } from '../../src/measure/settings.ts';
import { createEndpointSource } from '../../src/sources/endpoint/endpoint-source.ts';
import type { Address } from '../../src/sources/endpoint/protocol/transport.ts';
import type { Lens } from '../../src/answers/source.ts';
import { hasSharedData, sharedPath } from '../support/shared.ts';
import { ROW_CAP, startVirtuoso } from '../support/virtuoso.ts';
import { CALL, TOP, truthOf, type Truth } from '../virtuoso/truth.ts';
import { plainUnion, plainUnionSize } from './endpoint-plain.ts';
import { filmGraph } from './film-graph.ts';
import { generatedFile } from './generated.ts';
import { figure, median, printTable } from './tables.ts';

// npm run bench:endpoint -- [--entities 30] [--plain 3] [--seed 1] [--preset paper] [dbpedia-films] [wikidata] [films-5M]

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    entities: { type: 'string', default: '30' },
    plain: { type: 'string', default: '3' },
    seed: { type: 'string', default: '1' },
    preset: { type: 'string' },
  },
});
const PLAIN_REQUESTS = 40;
const CASES: [Preset, number][] = [
  ['paper', 1],
  ['paper', 2],
  ['recommended', 1],
];

/** Counts at the wire, so that nothing that a source forgets to report is missed. */
const traffic = { requests: 0, bytes: 0 };
const realFetch = fetch;
globalThis.fetch = async (...request) => {
  traffic.requests++;
  const reply = await realFetch(...request);
  const body = await reply.arrayBuffer();
  traffic.bytes += body.byteLength;
  return new Response(body, reply);
};

const mean = (numbers: number[]): number => numbers.reduce((sum, n) => sum + n, 0) / numbers.length;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** All that a first visit asks, with nothing cached: the connection, the list, the page, the settings and a comparison. */
async function visit(address: Address, truth: Truth, lens: Lens, entity: Iri) {
  Object.assign(traffic, { requests: 0, bytes: 0 });
  const start = performance.now();
  const source = await createEndpointSource(address, CALL);
  let first: number | undefined;
  const [list] = await Promise.all([
    source.similar(
      { ...lens, entity, limit: TOP, filters: [], effort: 1 },
      { ...CALL, onProgress: ({ partial }) => void (partial && (first ??= traffic.requests)) },
    ),
    source.entity({ ...lens, entity }, CALL),
    source.settings(lens, CALL),
  ]);
  const b = list.rows[0]?.entity.term;
  if (b) await source.compare({ ...lens, a: entity, b, rows: { shared: 60, a: 60, b: 60 } }, CALL);
  const seconds = (performance.now() - start) / 1000;
  const verdict = await truth.judge(
    entity,
    lens.settings,
    list.rows.map((row) => ({ iri: row.entity.term, score: row.score, marked: row.cut })),
  );
  if (verdict.wrong.length > 0 || (list.exact && !verdict.identical)) {
    console.error(`WRONG: the list of ${entity} disagrees with file mode.`);
    process.exitCode = 1;
  }
  if (lens.settings.rarity === false && (first ?? 0) > 5)
    console.error(`${entity}: first rows after ${first} requests.`);
  if (verdict.recall < 1)
    console.error(`${entity}: recall ${verdict.recall}. ${list.reversal!.notes.join(' ')}`);
  return {
    ...verdict,
    ...traffic,
    first: first ?? 0,
    seconds,
    exact: list.exact,
    marked: list.rows.filter((row) => row.cut).length,
  };
}

const names =
  positionals.length > 0
    ? positionals
    : [...(hasSharedData ? ['dbpedia-films', 'wikidata'] : []), 'films-5M'];
if (!hasSharedData) console.log('../shared/data is missing, so the real graphs are skipped.');
const [ours, plain]: Record<string, string | number>[][] = [[], []];
for (const name of names) {
  const path =
    name === 'films-5M' ? await generatedFile(name, filmGraph(5_000_000)) : sharedPath(`data/${name}.nt.gz`);
  const virtuoso = await startVirtuoso();
  try {
    const address = { url: virtuoso.url, graph: `urn:akin:${name}` };
    const [truth] = await Promise.all([truthOf(path), virtuoso.load(path, address.graph)]);
    const entities = truth.draw(Number(values.entities), Number(values.seed));
    for (const [preset, k] of CASES.filter(([preset]) => preset === (values.preset ?? preset))) {
      const lens = { settings: { ...PRESETS[preset], k }, languages: ['en'] };
      const runs = [];
      for (const entity of entities) runs.push(await visit(address, truth, lens, entity));
      const requests = runs.map((run) => run.requests);
      ours.push({
        Graph: name,
        Settings: `${preset}, k=${k}`,
        Recall: percent(mean(runs.map((run) => run.recall))),
        Proven: `${runs.filter((run) => run.exact).length}/${runs.length}`,
        'Marked rows': runs.reduce((count, run) => count + run.marked, 0),
        'Requests, median': median(requests),
        most: Math.max(...requests),
        'First rows, most': Math.max(...runs.map((run) => run.first)),
        'MB, mean': figure(mean(runs.map((run) => run.bytes / 1e6))),
        'Seconds, median': figure(median(runs.map((run) => run.seconds))),
      });
      console.error(Object.values(ours.at(-1)!).join(' | '));
      if (preset !== 'paper') continue;
      const tries = [];
      for (const entity of entities.slice(0, Number(values.plain))) {
        Object.assign(traffic, { requests: 0, bytes: 0 });
        const rows = await plainUnion(address, lens, entity, PLAIN_REQUESTS).catch(() => []);
        tries.push({ ...(await truth.judge(entity, lens.settings, rows)), ...traffic });
      }
      const sizes = entities.map((entity) => plainUnionSize(truth.graph, entity, k));
      plain.push({
        Graph: name,
        k,
        Recall: percent(mean(tries.map((run) => run.recall))),
        Requests: figure(mean(tries.map((run) => run.requests))),
        MB: figure(mean(tries.map((run) => run.bytes / 1e6))),
        'Candidates, median': figure(median(sizes.map((size) => size.candidates))),
        'Requests to finish, at least': median(sizes.map((size) => Math.ceil(size.rows / ROW_CAP) + k + 1)),
      });
      console.error(Object.values(plain.at(-1)!).join(' | '));
    }
  } finally {
    await virtuoso.stop();
  }
}
printTable(`Akin, ${values.entities} random entities a case`, ours);
printTable(
  `Plain union reversal: means of ${values.plain} runs stopped at ${PLAIN_REQUESTS} requests, and sizes counted on the file`,
  plain,
);
