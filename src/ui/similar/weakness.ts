import { rankRows, type Rankable } from './ranks.ts';

/** Below this, two entities have one common value or a few words in common, among dozens of facts. */
const LITTLE = 0.05;
/** Two rows that tie are chance. */
const LEAST_TIED = 3;

/** Why a list deserves less trust than its ranks suggest, if it does. */
export function weaknessOf(list: Rankable): 'tied' | 'little' | undefined {
  const rows = rankRows(list);
  if (rows.length === 0) return undefined;
  const leading = rows.filter(
    ({ otherKind, demoted }) => otherKind === rows[0].otherKind && demoted === rows[0].demoted,
  );
  if (leading.length + Number(list.tiedBeyond) >= LEAST_TIED && leading.every(({ rank }) => rank === 1))
    return 'tied';
  return rows.every(({ score }) => score < LITTLE) ? 'little' : undefined;
}
