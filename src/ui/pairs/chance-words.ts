import type { MatchList, MatchReason } from '../../answers/matches.ts';
import { plural } from '../kit/index.ts';

/** The reasons that speak for a pair (1) or against it (−1), the strongest first. */
export const sideOf = (reasons: MatchReason[], sign: 1 | -1): string[] =>
  reasons.filter(({ weight }) => weight * sign > 0).map(({ text }) => text);

/** "for: same name; against: born 1782 against 1889" */
export function evidenceInWords(reasons: MatchReason[]): string {
  const sides = Object.entries({ for: sideOf(reasons, 1), against: sideOf(reasons, -1) });
  return sides
    .flatMap(([side, texts]) => (texts.length > 0 ? `${side}: ${texts.join(', ')}` : []))
    .join('; ');
}

/** What Akin takes for the same, and what it is unsure of. */
export function countsInWords({
  rows,
  same,
  groups,
  doubtful,
}: MatchList['counts']): [found: string, unsure: string] {
  const unsure = doubtful > 0 ? `${plural(doubtful, 'pair is', 'pairs are')} doubtful.` : '';
  if (same === 0)
    return [
      'Akin finds no two that are the same.',
      unsure || (rows > 0 ? 'The pairs below come nearest.' : ''),
    ];
  if (groups > 0) return [`${plural(same, 'likely duplicate')}, in ${plural(groups, 'group')}.`, unsure];
  return [`${plural(same, 'pair is', 'pairs are')} likely the same.`, unsure];
}
