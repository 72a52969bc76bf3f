import type { Cell, PropertyRow } from '../../answers/property-table.ts';
import { formatCount, plural } from '../kit/index.ts';

/** A cell's values as one text, for an export. */
export function cellInWords({ values, total }: Cell, separator: string): string {
  const more = total > values.length ? [`and ${formatCount(total - values.length)} more`] : [];
  return [...values.map(({ node }) => node.label), ...more].join(separator);
}

/** A row's verdict, and any further words that go under it. */
export function verdictWords(row: PropertyRow): [verdict: string, detail?: string] {
  const { verdict, same, close, yearsApart } = row;
  const inCommon = `${formatCount(same)} in common`;
  const areClose = close > 0 ? `${formatCount(close)} close` : undefined;
  const apart = yearsApart ? `${plural(yearsApart, 'year')} apart` : undefined;
  if (row.isPartial) return [same > 0 ? `At least ${inCommon}` : 'Not known', 'only some fetched'];
  if (row.a.isInParts || row.b.isInParts) return ['Not comparable'];
  switch (verdict) {
    case 'same':
      return ['Same'];
    case 'close':
      return same > 0 ? ['Close', inCommon] : ['Close', apart];
    case 'overlap':
      return same > 0 ? [inCommon, areClose] : ['Some close'];
    case 'different':
      return ['Different', apart];
    default:
      return [verdict === 'only a' ? 'Only A' : 'Only B'];
  }
}
