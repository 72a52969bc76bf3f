import type { MatchEvidence, MatchReason } from '../matches.ts';
import { ALIGNED_WITH } from '../profile/aligned-rows.ts';
import type { Cell, PropertyRow } from '../property-table.ts';
import { BEYOND } from './evidence.ts';

const [MOST_FOR, MOST_AGAINST] = [3, 2];
/** Less evidence than this is not worth a word. */
const LEAST_WEIGHT = 0.1;
/** In letters. A longer value is left to the table. */
const LONGEST_VALUE = 24;

function shortValue({ values, total }: Cell): string | undefined {
  const text = total === 1 ? values[0].node.label.replace(/\s+/g, ' ') : undefined;
  return text !== undefined && text.length <= LONGEST_VALUE ? text : undefined;
}

/** It goes by the row's values, so it is true whatever the weight. Undefined where they and the weight disagree. */
function inWords(row: PropertyRow, isFor: boolean, labels: string[]): string | undefined {
  const { a, b, verdict, same } = row;
  const isName = [a, b].every(({ values }, side) =>
    values.some(
      ({ node }) =>
        ` ${labels[side]} `.includes(` ${node.label} `) && (node.label === labels[side] || values.length > 1),
    ),
  );
  const what = isName ? 'name' : row.path.split(ALIGNED_WITH)[0];
  // The row of a pair shows the names already.
  const [x, y] = isName ? [] : [shortValue(a), shortValue(b)];
  const both = x !== undefined && y !== undefined;
  if (verdict === 'only a' || verdict === 'only b')
    return isFor ? `${what}${(x ?? y) ? ` ${x ?? y}` : ''} in the other’s name` : undefined;
  if (verdict === 'same' || (isName && labels[0].toLowerCase() === labels[1].toLowerCase()))
    return !isFor ? undefined : both ? `same ${what} ${x}` : `same ${what}`;
  if (!isFor)
    return both && x !== y
      ? `${what} ${x} against ${y}`
      : verdict === 'different'
        ? `different ${what}`
        : `${what} differs in part`;
  if (verdict === 'close')
    return !both ? `similar ${what}` : x === y ? `${what} ${x}` : `${what} ${x} ≈ ${y}`;
  if (verdict === 'overlap')
    return same > 0 && !isName ? `${what}: ${same} in common` : `${what} partly alike`;
  return row.yearsApart
    ? `${what} ${row.yearsApart === 1 ? 'a year' : `${row.yearsApart} years`} apart`
    : undefined;
}

/** Several properties may hold the name, which is worth one reason. */
const subjectOf = (text: string): string =>
  /^((same|similar|different) name|name (differs in part|partly alike))$/.test(text) ? 'name' : text;

/** The strongest for, then the strongest against. `labels` are the names of the two. */
export function reasonsFor({ table, beyond }: MatchEvidence, labels: string[]): MatchReason[] {
  const all = table.rows.flatMap((row): MatchReason[] => {
    const weight = row.evidence!;
    const text = row.path === '(IRI)' && weight > 0 ? 'names in the IRIs' : inWords(row, weight > 0, labels);
    return text ? [{ text, weight }] : [];
  });
  for (const { text, weight } of beyond) {
    if (text === BEYOND.neighbours && weight > 0) all.push({ text: 'matched neighbours', weight });
    if (text === BEYOND.linked && weight < 0) all.push({ text: 'one links to the other', weight });
    if (text === BEYOND.rivals && weight < -1) all.push({ text: 'another candidate', weight });
    if (text === BEYOND.group && weight < -1) all.push({ text: 'their groups differ', weight });
  }
  const strongest = (sign: number, most: number): MatchReason[] =>
    all
      .filter(({ weight }) => sign * weight >= LEAST_WEIGHT)
      .sort((x, y) => sign * (y.weight - x.weight))
      .filter(
        ({ text }, at, sorted) =>
          sorted.findIndex((other) => subjectOf(other.text) === subjectOf(text)) === at,
      )
      .slice(0, most);
  return [...strongest(1, MOST_FOR), ...strongest(-1, MOST_AGAINST)];
}
