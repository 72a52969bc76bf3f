import { memo, useDeferredValue, type ReactNode } from 'react';
import type { EntityPage } from '../../catalog/types.ts';
import type { Term } from '../../graph/term.ts';
import { ErrorMessage, Loading } from '../kit/index.ts';
import { useAsk } from '../state/index.ts';
import { Enrichment } from './Enrichment.tsx';
import styles from './Entity.module.css';
import { Facts } from './Facts.tsx';
import { Heading } from './Heading.tsx';
import { LongText } from './LongText.tsx';
import { Portrait } from './Portrait.tsx';
import { WebPages } from './WebPages.tsx';

export function EntityPanel({ entity }: { entity: Term }): ReactNode {
  const { data, stale, busy, progress, error, retry } = useAsk('entity', { entity });
  // A country has hundreds of links; a deferred render draws them in slices.
  const latest = error ? undefined : data;
  const page = useDeferredValue(latest);
  return (
    <div className={styles.panel} data-testid="entity" aria-busy={busy || page !== latest} data-stale={stale}>
      {error && <ErrorMessage error={error} onRetry={retry} />}
      {page && <Page key={page.entity.term} page={page} />}
      {!page && !error && <Loading label={progress?.message ?? 'Reading the entity…'} />}
    </div>
  );
}

const Page = memo(function Page({ page }: { page: EntityPage }): ReactNode {
  return (
    <article className={styles.page}>
      <Heading page={page} />
      {page.image && <Portrait address={page.image} label={page.entity.label} />}
      {page.description && (
        <p dir="auto" className={styles.description}>
          <LongText text={page.description} />
        </p>
      )}
      <WebPages page={page} />
      <Facts page={page} />
      <Enrichment page={page} />
    </article>
  );
});
