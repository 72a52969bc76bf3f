// npm run bench:endpoint -- [--queries 200] [--entities 30] [--plain 1] [--seed 3] [--preset paper] [graph…]
// docs/endpoints.md has the method.
import { parseArgs } from 'node:util';
import { PRESETS, type Preset } from '../../src/measure/settings.ts';
import type { Address } from '../../src/sources/endpoint/protocol/transport.ts';
import { needs, sharedPath } from '../support/shared.ts';
import { startVirtuoso } from '../support/virtuoso.ts';
import { SHAPED, type Shaped } from '../virtuoso/shaped.ts';
import { truthOf } from '../virtuoso/truth.ts';
import { judgedRow, shapedRows } from './endpoint-auto.ts';
import { PLAIN_REQUESTS, plainRow, walkRow } from './endpoint-walk.ts';
import { filmGraph } from './film-graph.ts';
import { generatedFile } from './generated.ts';
import { judge, readSet } from './quality/sets.ts';
import { printTable, type Row } from './tables.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    queries: { type: 'string', default: '200' },
    entities: { type: 'string', default: '30' },
    plain: { type: 'string', default: '1' },
    seed: { type: 'string', default: '3' },
    preset: { type: 'string' },
  },
});
const [queries, drawn, plain, seed] = [values.queries, values.entities, values.plain, values.seed].map(
  Number,
);
const JUDGED = ['films', 'books', 'artists'];
const GENERATED = 'films-5M';
const GRAPHS = [...JUDGED, ...Object.keys(SHAPED), 'dbpedia-films', 'wikidata', GENERATED];
const CASES: [Preset, number][] = [
  ['paper', 1],
  ['paper', 2],
  ['recommended', 1],
];
const TITLES = {
  judged: 'Default settings on judged sets, a whole screen a query',
  shaped: 'Default settings on graphs in the shape of the two services, a list alone',
  walk: `The paper's measure, ${drawn} random entities a case`,
  plain: `Plain union reversal: means of ${plain} runs stopped at ${PLAIN_REQUESTS} requests, and sizes counted on the file`,
};
type Table = keyof typeof TITLES;
const tables: Record<Table, Row[]> = { judged: [], shaped: [], walk: [], plain: [] };

function add(table: Table, row: Row): void {
  tables[table].push(row);
  console.error(Object.values(row).join(' | '));
}

/** Each graph gets a Virtuoso of its own, so that what one leaves running cannot slow the next. */
async function served(
  name: string,
  paths: string[],
  measure: (address: Address) => Promise<void>,
): Promise<void> {
  const virtuoso = await startVirtuoso();
  try {
    const graph = `urn:akin:${name}`;
    for (const path of paths) await virtuoso.load(path, graph);
    await measure({ url: virtuoso.url, graph });
  } finally {
    await virtuoso.stop();
  }
}

async function measureJudged(name: string): Promise<void> {
  const set = (await readSet(sharedPath(`judged/${name}`)))!;
  await served(name, set.paths, async (address) =>
    add('judged', { Set: name, ...(await judgedRow(address, set, queries, seed)) }),
  );
}

async function measureShaped(name: Shaped): Promise<void> {
  const path = sharedPath(`data/${name}.nt.gz`);
  const file = judge((await truthOf(path)).graph, PRESETS.auto);
  await served(name, [path], async (address) => {
    for (const row of await shapedRows(address, name, file)) add('shaped', { Graph: name, ...row });
  });
}

async function measureWalks(name: string): Promise<void> {
  const path =
    name === GENERATED ? await generatedFile(name, filmGraph(5_000_000)) : sharedPath(`data/${name}.nt.gz`);
  const truth = await truthOf(path);
  const entities = truth.draw(drawn, seed);
  await served(name, [path], async (address) => {
    for (const [preset, k] of CASES.filter(([preset]) => preset === (values.preset ?? preset))) {
      const walk = { address, truth, entities, settings: { ...PRESETS[preset], k } };
      add('walk', { Graph: name, Settings: `${preset}, k=${k}`, ...(await walkRow(walk)) });
      if (preset === 'paper' && plain > 0) add('plain', { Graph: name, k, ...(await plainRow(walk, plain)) });
    }
  });
}

for (const name of positionals.length > 0 ? positionals : GRAPHS) {
  const isAuto = JUDGED.includes(name) || name in SHAPED;
  if (values.preset && isAuto !== (values.preset === 'auto')) continue;
  const [isMissing, reason] = needs(JUDGED.includes(name) ? `judged/${name}` : `data/${name}.nt.gz`);
  if (isMissing && name !== GENERATED) console.log(`${name} is skipped: it ${reason}.`);
  else if (JUDGED.includes(name)) await measureJudged(name);
  else await (isAuto ? measureShaped(name as Shaped) : measureWalks(name));
}
for (const [table, title] of Object.entries(TITLES)) printTable(title, tables[table as Table]);
