import { ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Empty, ErrorMessage, Loading, Pager, plural } from '../kit/index.ts';
import { navigate, useAsk, useView } from '../state/index.ts';
import styles from './Browse.module.css';
import { EntityCard } from './EntityCard.tsx';

const PAGE = 60;

const setOffset = (offset: number): void =>
  navigate({ page: Math.ceil(offset / PAGE) + 1 }, { replace: true });

/** The entities that pass the filters, the best connected first. */
export function Results(): ReactNode {
  const { filters, page } = useView();
  const offset = (page - 1) * PAGE;
  const { data, busy, error, retry } = useAsk('browse', { filters, offset, limit: PAGE, facets: false });
  if (error) return <ErrorMessage error={error} onRetry={retry} />;
  if (!data) return <Loading label="Narrowing…" />;
  if (data.total === 0) {
    return (
      <Empty icon={ListFilter} title="Nothing passes these filters">
        {data.note ?? 'Remove one to see more.'}
      </Empty>
    );
  }
  if (offset >= data.total && !busy)
    return (
      <Empty icon={ListFilter} title={`There is no page ${page}`}>
        <Button onClick={() => setOffset(0)}>Go to the first</Button>
      </Empty>
    );
  return (
    <section aria-label="Results" aria-busy={busy} className={styles.block}>
      <header className={styles.resultsHead}>
        <h2>{plural(data.total, 'entity', 'entities')}</h2>
        {data.total > PAGE && <Pager offset={offset} size={PAGE} total={data.total} onMove={setOffset} />}
      </header>
      {data.note && <p className={styles.muted}>{data.note}</p>}
      <ul className={styles.cards}>
        {data.entities.map((entity) => (
          <EntityCard key={entity.term} entity={entity} />
        ))}
      </ul>
    </section>
  );
}
