import type { SimilarList } from '../../src/answers/answers.ts';
import { PRESETS } from '../../src/measure/settings.ts';
import type { Address } from '../../src/sources/endpoint/protocol/transport.ts';
import { FAMILIES, idsIn, SHAPED, siblingsIn, type Shaped } from '../virtuoso/shaped.ts';
import { costsOf, visit, type Visit } from './endpoint-visit.ts';
import { judge, type JudgedSet } from './quality/sets.ts';
import { TASKS, type Judged } from './quality/tasks.ts';
import { seeded } from './random.ts';
import { figure, mean, median, percent, type Row } from './tables.ts';

// The default settings on an endpoint.

const LENS = { settings: PRESETS.auto, languages: ['en'] };
const termsOf = ({ rows }: SimilarList): string[] => rows.map((row) => row.entity.term);

/** A judged set's figure on some of its queries, beside file mode's on the same ones. */
export async function judgedRow(address: Address, set: JudgedSet, most: number, seed: number): Promise<Row> {
  const [{ name, rows }] = set.tasks;
  const random = seeded(seed);
  const queries = [...new Set(rows.map(([query]) => query))];
  const visits = new Map<string, Visit>();
  while (visits.size < most && queries.length > 0) {
    const [query] = queries.splice(Math.floor(random() * queries.length), 1);
    visits.set(query, await visit(address, LENS, query, 'screen'));
  }
  const file = judge(set.graph, PRESETS.auto);
  const top10 = (query: string): string[] => termsOf(visits.get(query)!.list);
  const asked = rows.filter(([query]) => visits.has(query));
  const [live, local] = [{ ...file, top10 }, file].map((judged) => TASKS[name](asked, judged));
  const kept = [...visits.keys()].flatMap((query) =>
    file.top10(query).map((row) => top10(query).includes(row)),
  );
  return {
    Queries: visits.size,
    Endpoint: live.toFixed(3),
    File: local.toFixed(3),
    Share: percent(live / local),
    'Same rows': percent(mean(kept.map(Number))),
    ...costsOf([...visits.values()]),
  };
}

/** The famous film of each family, and an obscure one. */
export async function shapedRows(address: Address, graph: Shaped, file: Judged): Promise<Row[]> {
  const table: Row[] = [];
  for (const sort of ['famous', 'obscure']) {
    const films = Array.from({ length: FAMILIES }, (_, n) => 10 * n + (sort === 'famous' ? 0 : 1 + (n % 9)));
    const visits: Visit[] = [];
    for (const film of films) visits.push(await visit(address, LENS, SHAPED[graph](film), 'list'));
    const live = visits.map(({ list }, i) => siblingsIn(termsOf(list), graph, films[i]));
    const local = films.map((film) => siblingsIn(file.top10(SHAPED[graph](film)), graph, film));
    table.push({
      Films: `${films.length} ${sort}`,
      'Siblings, mean': mean(live).toFixed(1),
      least: Math.min(...live),
      '8 or 9': live.filter((count) => count >= 8).length,
      'in the file': local.filter((count) => count >= 8).length,
      'Best score, median': figure(median(visits.map(({ list }) => list.rows[0].score))),
      'Ids shown': visits.flatMap(({ list }) => idsIn(list)).length,
      ...costsOf(visits),
      'MB, most': figure(Math.max(...visits.map(({ bytes }) => bytes / 1e6))),
    });
  }
  return table;
}
