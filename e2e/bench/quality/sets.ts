import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Graph } from '../../../src/graph/graph.ts';
import { finish } from '../../../src/graph/work.ts';
import { resolveSettings } from '../../../src/measure/resolve.ts';
import { PROFILE_RADIUS, type Settings } from '../../../src/measure/settings.ts';
import { Engine } from '../../../src/ranking/engine.ts';
import { readFiles } from '../../../src/read/read-files.ts';
import { TASKS, type Judged } from './tasks.ts';

const RDF_FILE = /\.(nt|nq|ttl|trig|n3|rdf|owl|jsonld)(\.(gz|bz2|zip))?$/;

export interface JudgedSet {
  graph: Graph;
  /** The RDF files that it was read from. */
  paths: string[];
  tasks: { name: string; rows: string[][] }[];
}

/** Reads a folder's RDF files together, and its task files. A set without a graph of its own is about Freebase's films. */
export async function readSet(folder: string): Promise<JudgedSet | undefined> {
  const names = readdirSync(folder).sort();
  const tasks = names
    .filter((name) => name in TASKS)
    .map((name) => {
      const lines = readFileSync(join(folder, name), 'utf8').trim().split(/\r?\n/);
      return { name, rows: lines.slice(1).map((line) => line.split('\t')) };
    });
  if (tasks.length === 0) return undefined;
  const own = names.filter((name) => RDF_FILE.test(name)).map((name) => join(folder, name));
  const paths = own.length > 0 ? own : [join(folder, '../../data/freebase.nt.gz')];
  if (!existsSync(paths[0])) throw new Error(`${folder} holds no RDF file, and there is no ${paths[0]}.`);
  const { data } = await readFiles(
    paths.map((path) => ({ name: basename(path), content: new Blob([readFileSync(path)]) })),
  );
  return { graph: new Graph(data), paths, tasks };
}

/** The product's own engine, as the page would set it. */
export function judge(graph: Graph, settings: Settings): Judged {
  const engine = new Engine(graph);
  const unsized = resolveSettings(graph, settings);
  const chosen = () => (settings.measure === 'profile' ? PROFILE_RADIUS : finish(engine.radius(unsized)).k);
  const resolved = { ...unsized, k: settings.k === 'auto' ? chosen() : settings.k };
  const lists = new Map<string, string[]>();
  return {
    top10(entity) {
      if (!lists.has(entity)) {
        const rows = graph.findAll([entity]).flatMap((node) => finish(engine.similar(resolved, node, 10)));
        lists.set(
          entity,
          rows.map((row) => graph.term(row.entity)),
        );
      }
      return lists.get(entity)!;
    },
    score(a, b) {
      const nodes = graph.findAll([a, b]);
      return nodes.length < 2 ? 0 : finish(engine.measure(resolved, nodes)).score(nodes[0], nodes[1]);
    },
  };
}
