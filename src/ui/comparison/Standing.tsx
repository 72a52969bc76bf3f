import type { ReactNode } from 'react';
import type { Comparison } from '../../answers/answers.ts';
import { useAsk } from '../state/index.ts';
import styles from './ComparisonPanel.module.css';
import { standingOf } from './standing-words.ts';

/** A few words on how good the score is. They come when the worker has nothing else to do, and nothing waits for them. */
export function Standing({ comparison }: { comparison?: Comparison }): ReactNode {
  const isPair = comparison !== undefined && comparison.a.term !== comparison.b.term;
  const { data, stale } = useAsk('bestMatches', isPair ? { entity: comparison.a.term } : null);
  const standing = isPair && data && !stale ? standingOf(comparison.score, data) : undefined;
  return (
    <p className={styles.standing} data-testid="standing" title={standing?.explanation}>
      {standing && (
        <>
          <b>{standing.verdict}</b>: {standing.figures}
        </>
      )}
    </p>
  );
}
