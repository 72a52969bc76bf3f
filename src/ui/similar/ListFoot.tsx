import type { ReactNode } from 'react';
import { DEFAULT_LIMIT } from '../../measure/settings.ts';
import type { SimilarList } from '../../answers/answers.ts';
import { Button } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import styles from './SimilarPanel.module.css';

/** What the marks in the rows mean, and the way to more of them. */
export function ListFoot({ list }: { list: SimilarList }): ReactNode {
  const { limit } = useView();
  return (
    <div className={styles.foot}>
      {list.tiedBeyond && <p>More entities tie with the last one. Ties are in the order of their IRIs.</p>}
      {list.rows.some((row) => row.cut) && (
        <p>≈ marks a score that may be off, because a neighbourhood was cut short.</p>
      )}
      {list.rows.some(({ reasons }) => reasons.some(({ via }) => via.includes('↔'))) && (
        <p>
          ↔ marks what the two have in different ways: first how <bdi>{list.entity.label}</bdi> has it, then
          how the row does.
        </p>
      )}
      {list.precomputed && <p>From the precomputed lists.</p>}
      {list.rows.length >= limit && (
        <Button
          size="small"
          onClick={() => navigate({ limit: Math.max(limit * 2, DEFAULT_LIMIT) }, { replace: true })}
        >
          Show more
        </Button>
      )}
    </div>
  );
}
