// npm run bench -- [--graphs a,b] [--presets auto,paper,recommended] [--parts waits,opening,shapes,table,load,rank,sparql,precompute,page,drag,pairs,matching]; docs/performance.md has the method.
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { hasSharedData, sharedPath } from '../support/shared.ts';
import { filmGraph } from './film-graph.ts';
import { generatedFile } from './generated.ts';
import { measureDrag } from './measure-drag.ts';
import { measureGraph, type BenchGraph, type Tables } from './measure-graph.ts';
import { measureMatching } from './measure-matching.ts';
import { measurePage } from './measure-page.ts';
import { measurePairs } from './measure-pairs.ts';
import { measureShapes } from './measure-shapes.ts';
import { measureTable } from './measure-table.ts';
import { serveApp, serveBenchPage } from './sites.ts';
import { printTable } from './tables.ts';
import { textGraph } from './text-graph.ts';
import { measureOpening } from './waits/measure-opening.ts';
import { measureWaits } from './waits/measure-waits.ts';

const real = (file: string) => ({
  name: file.split('.')[0],
  search: 'tom hanks',
  path: async () => (hasSharedData ? sharedPath(`data/${file}`) : undefined),
});
const seeded = (millions: number) => ({
  name: `films-${millions}M`,
  search: 'belcor solwy',
  large: millions > 1,
  path: () => generatedFile(`films-${millions}M`, filmGraph(millions * 1e6)),
});
const GRAPHS = [
  real('dbpedia-films.nt.gz'),
  real('wikidata.nt.gz'),
  real('freebase.nt.gz'),
  real('30kmoviedata.nq.gz'),
  ...[0.5, 1, 5].map(seeded),
  {
    name: 'texts-100k',
    search: 'belcor',
    large: true,
    path: () => generatedFile('texts-100k', textGraph(100_000)),
  },
];

const { values } = parseArgs({
  options: {
    graphs: { type: 'string', default: GRAPHS.map(({ name }) => name).join() },
    presets: { type: 'string', default: 'auto,paper,recommended' },
    parts: {
      type: 'string',
      default: 'waits,opening,shapes,table,load,rank,sparql,precompute,page,drag,pairs,matching',
    },
  },
});
const parts = values.parts.split(',');
const graphs: BenchGraph[] = [];
// These parts have graphs of their own.
for (const name of parts.every((part) => ['drag', 'shapes', 'table', 'pairs', 'matching'].includes(part))
  ? []
  : values.graphs.split(',')) {
  const graph = GRAPHS.find((known) => known.name === name);
  if (!graph)
    throw new Error(
      `There is no graph “${name}”. Choose from ${GRAPHS.map((known) => known.name).join(', ')}.`,
    );
  const path = await graph.path();
  if (path) graphs.push({ ...graph, path });
  else console.log(`Skipping ${name}: there is no ../shared/data.`);
}

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
if (parts.includes('waits')) await measureWaits(graphs.filter(({ name }) => !/^(films|texts)-/.test(name)));
if (parts.includes('opening'))
  await measureOpening(graphs.filter(({ name }) => /^(dbpedia-films|wikidata|films-5M)$/.test(name)));
if (parts.includes('table')) await measureTable();
if (parts.includes('shapes')) await measureShapes();
if (parts.includes('load') || parts.includes('rank')) {
  const tables: Tables = { load: [], rank: [], ways: [], first: [], sparql: [], precompute: [] };
  const site = await serveBenchPage();
  try {
    for (const graph of graphs) {
      console.error(`Measuring ${graph.name}…`);
      await measureGraph(site.url, graph, parts, values.presets.split(','), tables);
    }
  } finally {
    await site.close();
    printTable('Loading', tables.load);
    printTable('Top 10, each list checked against the scan', tables.rank);
    printTable('The mean top 10 of the paper’s measure, by its ways to the overlaps', tables.ways);
    printTable('After a change of settings', tables.first);
    printTable('Top 10 at k=1 as a SPARQL query', tables.sparql);
    printTable('Precompute', tables.precompute);
  }
}
if (parts.includes('page')) {
  const site = await serveApp();
  await measurePage(site.url, graphs).finally(site.close);
}
if (parts.includes('drag')) {
  const site = await serveApp();
  await measureDrag(site.url).finally(site.close);
}
if (parts.includes('pairs')) await measurePairs();
if (parts.includes('matching')) await measureMatching();
