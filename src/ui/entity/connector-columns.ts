import type { NodeRef } from '../../catalog/refs.ts';
import type { LinkedNode } from '../../catalog/types.ts';

const LEAST_ROWS = 3;
const MOST_COLUMNS = 8;
/** Connectors are of one shape if they fill this much of their table. */
const LEAST_FILLED = 0.6;

export const valuesAt = ({ details = [] }: LinkedNode, path: string): NodeRef[] =>
  details.find((line) => line.path === path)?.nodes ?? [];

/**
 * The paths of a table of the nodes, if they are many connectors of one shape. Those on which all agree are `common`,
 * and are said once instead of taking a column.
 */
export function columnsOf(nodes: LinkedNode[]): { columns: string[]; common: string[] } | undefined {
  if (nodes.length < LEAST_ROWS || nodes.some(({ details, annotations }) => !details || annotations))
    return undefined;
  const lines = nodes.flatMap(({ details }) => details!.map(({ path }) => path));
  const paths = [...new Set(lines)];
  if (lines.length < LEAST_FILLED * paths.length * nodes.length) return undefined;
  const varies = (path: string): boolean =>
    new Set(nodes.map((node) => JSON.stringify(valuesAt(node, path).map(({ term }) => term)))).size > 1;
  const columns = paths.some(varies) ? paths.filter(varies) : paths;
  // One column without a heading is a list.
  if (columns.length > MOST_COLUMNS || String(paths) === '') return undefined;
  return { columns, common: paths.filter((path) => !columns.includes(path)) };
}
