import type { PropertyRow } from '../../answers/property-table.ts';
import { cellInWords } from '../comparison/verdict-words.ts';

/** More would make a spreadsheet too wide to review. */
const MOST_PROPERTIES = 6;

/** For each pair's table, both sides' values of the properties that weigh most over all the pairs, as `a: path` and `b: path`. */
export function decidingValues(tables: PropertyRow[][]): Record<string, string>[] {
  const weights = new Map<string, number>();
  for (const { path, evidence, contribution } of tables.flat())
    weights.set(path, (weights.get(path) ?? 0) + Math.abs(evidence ?? contribution));
  const deciding = [...weights]
    .filter(([, weight]) => weight > 0)
    .sort((x, y) => y[1] - x[1])
    .slice(0, MOST_PROPERTIES);
  return tables.map((rows) =>
    Object.fromEntries(
      deciding.flatMap(([path]) => {
        const row = rows.find((each) => each.path === path);
        return (['a', 'b'] as const).map((side) => [
          `${side}: ${path}`,
          row ? cellInWords(row[side], '; ') : '',
        ]);
      }),
    ),
  );
}
