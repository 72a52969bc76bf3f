import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Overview as Summary } from '../../catalog/types.ts';
import { Empty, ErrorMessage, formatCount, Loading, plural } from '../kit/index.ts';
import { hrefFor, useAsk, useDataset, useView } from '../state/index.ts';
import styles from './Browse.module.css';
import { Bar, EntityCard } from './EntityCard.tsx';

export function Overview(): ReactNode {
  const dataset = useDataset();
  const { data, progress, error, retry } = useAsk('overview', {});
  const figures = [
    dataset.kind === 'file' && plural(dataset.triples, 'triple'),
    data?.totals && plural(data.totals.entities, 'entity', 'entities'),
    data?.totals && plural(data.totals.classes, 'class', 'classes'),
    data?.totals && plural(data.totals.properties, 'property', 'properties'),
  ];
  return (
    <>
      <header>
        <h2>{dataset.name}</h2>
        <p className={styles.muted}>{figures.filter(Boolean).join(' · ')}</p>
        {data?.note && <p className={styles.muted}>{data.note}</p>}
      </header>
      {error && <ErrorMessage error={error} onRetry={retry} />}
      {!data && !error && <Loading label={progress?.message ?? 'Looking over the dataset…'} />}
      {data?.starts.length === 0 && (
        <Empty icon={Search} title="Search for something to begin">
          Type a name in the search box above, or paste an IRI.
        </Empty>
      )}
      {data && data.starts.length > 0 && (
        <section aria-label="Good places to start" className={styles.block}>
          <h3 className="eyebrow">Good places to start</h3>
          <ul className={styles.cards}>
            {data.starts.map((entity) => (
              <EntityCard key={entity.term} entity={entity} />
            ))}
          </ul>
        </section>
      )}
      {data && data.classes.length > 0 && <Classes overview={data} />}
    </>
  );
}

function Classes({ overview: { classes, totals } }: { overview: Summary }): ReactNode {
  useView();
  const most = Math.max(1, ...classes.map(({ count }) => count));
  return (
    <section aria-label="Classes" className={styles.block}>
      <h3 className="eyebrow">{totals && totals.classes > classes.length ? 'Largest classes' : 'Classes'}</h3>
      <ul className={styles.classes}>
        {classes.map(({ node, count, atLeast }) => (
          <li key={node.term}>
            <a href={hrefFor({ tab: 'browse', filters: [{ value: node.term }] })} title={node.term}>
              <span dir="auto">{node.label}</span>{' '}
              <span className={styles.kind}>
                {formatCount(count)}
                {atLeast && '+'}
              </span>
              <Bar fraction={count / most} />
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
