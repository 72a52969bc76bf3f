import { openAsBlob } from 'node:fs';
import { Graph } from '../../src/graph/graph.ts';
import { finish, type Work } from '../../src/graph/work.ts';
import { resolveSettings } from '../../src/measure/resolve.ts';
import { PRESETS, PROFILE_RADIUS } from '../../src/measure/settings.ts';
import { Engine } from '../../src/ranking/engine.ts';
import { closestPairs } from '../../src/ranking/pairs/closest-pairs.ts';
import { byRank, type Pair } from '../../src/ranking/pairs/pair.ts';
import { readFiles } from '../../src/read/read-files.ts';
import { sidesOf } from '../../src/sources/file/pair-sides.ts';
import { filmGraph } from './film-graph.ts';
import { generatedFile } from './generated.ts';
import { seeded } from './random.ts';
import { recordGraph } from './record-graph.ts';
import { figure, printTable, times } from './tables.ts';
import { textGraph } from './text-graph.ts';

const LIMIT = 1000;
const SAMPLE = 300;
const TRIPLES_PER_ENTITY = 7.68;

/** None has duplicates put in, which would raise the bar and make the search easy. */
const GRAPHS: Record<string, (entities: number) => Iterable<string>> = {
  films: (entities) => filmGraph(entities * TRIPLES_PER_ENTITY),
  texts: textGraph,
  ties: (entities) => recordGraph(entities, 3, 4),
  records: (entities) => recordGraph(entities, 8, 30),
};

/** In processor time, so that a busy machine hardly changes the ratios. */
function timed<T>(work: Work<T>): [seconds: number, result: T] {
  const start = process.cpuUsage();
  const result = finish(work);
  const { user, system } = process.cpuUsage(start);
  return [(user + system) / 1e6, result];
}

async function measureOne(name: string, size: number) {
  const path = await generatedFile(`pairs-${name}-${size}`, GRAPHS[name](size));
  const graph = new Graph(
    (await readFiles([{ name: `${name}.nt.gz`, content: await openAsBlob(path) }])).data,
  );
  const ranker = new Engine(graph).profileRanker({
    ...resolveSettings(graph, PRESETS.auto),
    k: PROFILE_RADIUS,
  });
  const { measure } = ranker;
  const sides = sidesOf(graph, measure.facts, measure.entities, { across: false });
  const entities = sides.first;
  const [profiles] = timed(measure.prepare(measure.kinds.values()));
  const [pairs, listed] = timed(closestPairs(measure, sides, LIMIT, false));
  const [oneToOne] = timed(closestPairs(measure, sides, LIMIT, true));

  // The rankings are timed at their fastest, with their index built.
  finish(ranker.warm([...measure.kinds.values()].map(({ members }) => members[0])));
  const random = seeded(1);
  const keys = new Set(listed.map(({ a, b }) => `${a} ${b}`));
  let sampled = 0;
  for (let n = 0; n < SAMPLE; n++) {
    const one = entities[Math.floor(random() * entities.length)];
    const [seconds, rows] = timed(ranker.top(one, 10));
    sampled += seconds;
    for (const { entity, score } of rows) {
      const pair: Pair = { a: Math.min(one, entity), b: Math.max(one, entity), score };
      if (byRank(pair, listed.at(-1)!) < 0 && !keys.has(`${pair.a} ${pair.b}`))
        throw new Error(`The pairs of ${name} lack ${graph.term(pair.a)} and ${graph.term(pair.b)}.`);
    }
  }
  return {
    entities: entities.length,
    profiles,
    pairs,
    oneToOne,
    rankings: (sampled / SAMPLE) * entities.length,
  };
}

/** Runs in Node, on the product's own engine. docs/pairs.md has the method. */
export async function measurePairs(): Promise<void> {
  const rows: Record<string, string>[] = [];
  // Or the first small graph would pay for compiling, and flatter the growth.
  await measureOne('films', 10_000);
  for (const name of Object.keys(GRAPHS)) {
    console.error(`Pairing ${name}…`);
    const small = await measureOne(name, 10_000);
    const { entities, profiles, pairs, oneToOne, rankings } = await measureOne(name, 100_000);
    const share = (of: number, all: number) => `1/${figure(all / of)}`;
    rows.push({
      Graph: name,
      Entities: entities.toLocaleString('en'),
      'Profiles, s': figure(profiles),
      'Pairs, s': figure(pairs),
      'One to one, s': figure(oneToOne),
      'A ranking each, s': figure(rankings),
      Share: share(pairs, rankings),
      'Share with profiles': share(profiles + pairs, profiles + rankings),
      Growth: times(pairs / small.pairs),
      'Growth with profiles': times((profiles + pairs) / (small.profiles + small.pairs)),
    });
  }
  printTable(
    'The 1,000 closest pairs. To reach: a share of 1/20, and a growth of 30× from a tenth of the entities',
    rows,
  );
}
