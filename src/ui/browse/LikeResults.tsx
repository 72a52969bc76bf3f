import { ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import { Button, Empty, ErrorMessage, formatScore, Loading, Note } from '../kit/index.ts';
import { OutdatedNote } from '../precompute/OutdatedNote.tsx';
import { navigate, useShowScores, useView } from '../state/index.ts';
import styles from './Browse.module.css';
import { Bar, EntityCard } from './EntityCard.tsx';
import { useLikeList } from './use-like-list.ts';

const REASONS = 2;

/** The entities most like one, among those that pass the filters. A card opens its comparison. */
export function LikeResults({ entity }: { entity: Term }): ReactNode {
  const { filters, page } = useView();
  const { data, busy, progress, error, retry, hasMore } = useLikeList(entity);
  useShowScores(entity, 'in this list', data?.rows);
  if (error) return <ErrorMessage error={error} onRetry={retry} />;
  if (!data || (busy && data.rows.length === 0)) {
    return <Loading label={progress?.message ?? 'Ranking…'} fraction={progress?.fraction} />;
  }
  if (data.rows.length === 0 && !data.outdated) {
    return (
      <Empty icon={ListFilter} title={`Nothing here is like ${data.entity.label}`}>
        {filters.length > 0
          ? 'Remove a filter to see more.'
          : data.measure === 'walk'
            ? 'A larger radius, in the settings, may find something.'
            : 'No entity shares a link, a word or a value with it.'}
      </Empty>
    );
  }
  return (
    <section aria-label="Results" aria-busy={busy} className={styles.block}>
      <h2>Most like {data.entity.label}</h2>
      {data.outdated && <OutdatedNote />}
      {!data.exact && !data.outdated && !busy && (
        <Note>These are the best found so far; others may score higher.</Note>
      )}
      <ol className={styles.cards}>
        {data.rows.map(({ entity: other, score, reasons, cut }) => (
          <EntityCard key={other.term} entity={other} to={{ entity, compare: other.term, filters }}>
            <span
              className={styles.score}
              title={cut ? 'From a neighbourhood that was cut short' : undefined}
            >
              <Bar fraction={score} /> {cut && '≈'}
              {formatScore(score)}
            </span>{' '}
            <span className={styles.kind}>
              {reasons
                .slice(0, REASONS)
                .map(({ via, node }) => `${via} ${node.label}`)
                .join(' · ')}
            </span>
          </EntityCard>
        ))}
      </ol>
      {hasMore && (
        <Button className={styles.showMore} onClick={() => navigate({ page: page + 1 }, { replace: true })}>
          Show more
        </Button>
      )}
    </section>
  );
}
