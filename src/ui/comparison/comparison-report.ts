import type { Comparison, FeatureRow } from '../../answers/answers.ts';
import type { MatchEvidence } from '../../answers/matches.ts';
import type { PropertyTable } from '../../answers/property-table.ts';
import { formatChance, formatCount, formatScore, plural } from '../kit/index.ts';
import { element, tableOf } from '../kit/report.ts';
import { chanceOf } from './figures.ts';
import { cellInWords, verdictWords } from './verdict-words.ts';

function propertyTable(
  { a, b }: Comparison,
  { rows, rest }: PropertyTable,
  evidence?: MatchEvidence,
): HTMLElement {
  const figure = (part: { contribution: number; evidence?: number }): string =>
    evidence ? (part.evidence ?? 0).toFixed(2) : part.contribution.toFixed(4);
  return tableOf(
    ['Property', `A: ${a.label}`, `B: ${b.label}`, 'They are', evidence ? 'Evidence' : 'Adds'],
    [
      ...rows.map((row) => [
        row.path,
        cellInWords(row.a, ' · '),
        cellInWords(row.b, ' · '),
        verdictWords(row).filter(Boolean).join(', '),
        figure(row),
      ]),
      ...(rest.count > 0
        ? [[plural(rest.count, 'further property', 'further properties'), '', '', '', figure(rest)]]
        : []),
      ...(evidence?.beyond.map(({ text, weight }) => [text, '', '', '', weight.toFixed(2)]) ?? []),
    ],
  );
}

function featureTable({ features }: Comparison): HTMLElement {
  const steps = (side: FeatureRow['a']): string => (side ? String(side.distance) : '');
  const sides = { shared: 'Both', a: 'Only A', b: 'Only B' } as const;
  return tableOf(
    ['In', 'Node', 'Path', 'Steps from A', 'Steps from B', 'Adds'],
    (['shared', 'a', 'b'] as const).flatMap((side) => {
      const { rows, rest } = features[side];
      return [
        ...rows.map((row) => [
          sides[side],
          row.node.label,
          row.via,
          steps(row.a),
          steps(row.b),
          row.contribution.toFixed(4),
        ]),
        ...(rest.count > 0
          ? [[sides[side], `and ${formatCount(rest.count)} more`, '', '', '', rest.contribution.toFixed(4)]]
          : []),
      ];
    }),
  );
}

/** The score, the picture and the table, for a report. */
export async function comparisonReport(
  comparison: Comparison,
  svg: Blob,
  evidence?: MatchEvidence,
): Promise<Node[]> {
  const { a, b, score, cut } = comparison;
  const table = evidence?.table ?? comparison.table;
  const chance = evidence
    ? ` The chance that they are one thing is ${formatChance(chanceOf(evidence))}; evidence is in log odds.`
    : '';
  return [
    element(
      'p',
      `${a.label} (${a.term}) and ${b.label} (${b.term}) have a similarity of ${cut ? 'about ' : ''}${formatScore(score)}.${chance}`,
    ),
    new DOMParser().parseFromString(await svg.text(), 'image/svg+xml').documentElement,
    table ? propertyTable(comparison, table, evidence) : featureTable(comparison),
  ];
}
