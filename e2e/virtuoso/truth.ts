import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Graph } from '../../src/graph/graph.ts';
import { degree } from '../../src/graph/links.ts';
import type { Iri } from '../../src/graph/term.ts';
import type { Settings } from '../../src/measure/settings.ts';
import { createFileSource } from '../../src/sources/file/file-source.ts';
import { readFiles } from '../../src/read/read-files.ts';
import { seeded } from '../bench/random.ts';

export const CALL = { signal: new AbortController().signal };
export const TOP = 10;

export interface ListedRow {
  iri: Iri;
  score: number;
  marked: boolean;
}

export interface Verdict {
  /** The share of the true top 10 that was found. An entity that ties with the tenth counts. */
  recall: number;
  /** Unmarked rows whose score differs from file mode's. */
  wrong: Iri[];
  /** It is file mode's list, row for row. */
  identical: boolean;
}

export interface Truth {
  graph: Graph;
  /** Entities with at least one link of their own, drawn evenly. */
  draw(count: number, seed: number): Iri[];
  judge(entity: Iri, settings: Settings, rows: ListedRow[]): Promise<Verdict>;
}

/** File mode on the same data, to judge an endpoint's lists by. */
export async function truthOf(path: string): Promise<Truth> {
  const graph = new Graph(
    (await readFiles([{ name: basename(path), content: new Blob([readFileSync(path)]) }])).data,
  );
  const file = createFileSource(graph);
  return {
    graph,
    draw(count, seed) {
      const random = seeded(seed);
      const drawn = new Set<Iri>();
      while (drawn.size < count) {
        const node = Math.floor(random() * graph.nodeCount);
        if (degree(graph.out, node) > 0 && !graph.isBlank(node)) drawn.add(graph.term(node));
      }
      return [...drawn];
    },
    async judge(entity, settings, rows) {
      const lens = { settings, languages: ['en'] };
      const best = (await file.similar({ ...lens, entity, limit: TOP, filters: [], effort: 1 }, CALL)).rows;
      const [scores] = (
        await file.matrix({ ...lens, entities: [entity, ...rows.map(({ iri }) => iri)] }, CALL)
      ).scores;
      const floor = Math.min(...best.map(({ score }) => score));
      const found = rows.filter((_, i) => scores[i + 1] >= floor).length;
      return {
        recall: best.length === 0 ? 1 : Math.min(1, found / best.length),
        wrong: rows
          .filter((row, i) => !row.marked && Math.abs(row.score - scores[i + 1]) > 1e-12)
          .map(({ iri }) => iri),
        identical: best.length === rows.length && best.every((row, i) => row.entity.term === rows[i].iri),
      };
    },
  };
}
