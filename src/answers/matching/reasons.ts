import type { MatchEvidence, MatchReason } from '../matches.ts';
import type { Cell, PropertyRow } from '../property-table.ts';

const [MOST_FOR, MOST_AGAINST] = [3, 2];
/** Less evidence than this is not worth a word. */
const LEAST_WEIGHT = 0.1;
/** In letters. A longer value is left to the table. */
const LONGEST_VALUE = 32;

const shortValue = ({ values, total }: Cell): string | undefined =>
  total === 1 && values[0].node.label.length <= LONGEST_VALUE ? values[0].node.label : undefined;

/** It goes by the row's verdict, so it is true whatever the weight. */
function inWords(
  { path, a, b, verdict, same, close }: PropertyRow,
  isFor: boolean,
  labels: string[],
): string | undefined {
  const [x, y] = [shortValue(a), shortValue(b)];
  // The row of a pair shows the names already.
  const showsValues = x !== undefined && y !== undefined && !(x === labels[0] && y === labels[1]);
  const what =
    labels.includes(a.values[0]?.node.label) && labels.includes(b.values[0]?.node.label) ? 'name' : path;
  if (verdict === 'same') return !isFor ? undefined : showsValues ? `same ${what} ${x}` : `same ${what}`;
  if (verdict === 'only a' || verdict === 'only b') return undefined;
  if (showsValues)
    return x === y ? (isFor ? `${what} ${x}` : undefined) : `${what} ${x} ${isFor ? '≈' : 'against'} ${y}`;
  if (verdict === 'overlap' && isFor) return `${what}: ${same + close} ${close > 0 ? 'alike' : 'in common'}`;
  if (isFor) return verdict === 'close' ? `similar ${what}` : `${what} partly alike`;
  return verdict === 'different' ? `different ${what}` : `${what} differs in part`;
}

/** The strongest for, then the strongest against. `labels` are the names of the two. */
export function reasonsFor({ table, beyond }: MatchEvidence, labels: string[]): MatchReason[] {
  const all = table.rows.flatMap((row): MatchReason[] => {
    const weight = row.evidence!;
    const text = Math.abs(weight) < LEAST_WEIGHT ? undefined : inWords(row, weight > 0, labels);
    return text ? [{ text, weight }] : [];
  });
  for (const { text, weight } of beyond) {
    if (text === 'Matched neighbours' && weight > LEAST_WEIGHT)
      all.push({ text: 'matched neighbours', weight });
    if (text === 'One links to the other' && weight < 0) all.push({ text: 'one links to the other', weight });
    if (text === 'Other candidates' && weight < -1) all.push({ text: 'another candidate', weight });
  }
  const strongest = (sign: number, most: number): MatchReason[] =>
    all
      .filter(({ weight }) => sign * weight > 0)
      .sort((x, y) => sign * (y.weight - x.weight))
      .filter(({ text }, at, sorted) => sorted.findIndex((other) => other.text === text) === at)
      .slice(0, most);
  return [...strongest(1, MOST_FOR), ...strongest(-1, MOST_AGAINST)];
}
