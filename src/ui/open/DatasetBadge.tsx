import { Database, Globe, TriangleAlert } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button, formatCount, plural } from '../kit/index.ts';
import styles from './DatasetBadge.module.css';
import { useIsLoading, useLoaded } from './use-loader.ts';

const DatasetDialog = lazy(async () => ({ default: (await import('./DatasetDialog.tsx')).DatasetDialog }));

/** The open dataset in the top bar. It leads to the load report. */
export function DatasetBadge(): ReactNode {
  const loaded = useLoaded();
  const loading = useIsLoading();
  const [shownFor, setShownFor] = useState<string>();
  if (!loaded) return null;
  const { dataset, report, unsaved } = loaded;
  const triples = dataset.kind === 'file' ? dataset.triples : undefined;
  const counts = Object.entries(report?.counts ?? {}).filter(([, count]) => count > 0);
  const warnings = counts.map(([action, count]) => `${formatCount(count)} ${action}`).join(', ');
  const first = report?.notes[0];
  const show = (): void => setShownFor(dataset.key);
  return (
    <div className={styles.badge}>
      <Button
        variant="quiet"
        icon={dataset.kind === 'file' ? Database : Globe}
        className={styles.dataset}
        title={dataset.name}
        aria-haspopup="dialog"
        // Scripts that have just given a file must not take the old dataset for the new one.
        data-testid={loading ? undefined : 'dataset'}
        data-triples={triples}
        onClick={show}
      >
        <span className={styles.words}>
          <span className={styles.name}>{dataset.name}</span>
          {triples !== undefined && <span className={styles.size}>{plural(triples, 'triple')}</span>}
        </span>
      </Button>
      {first && (
        <Button
          size="small"
          variant="quiet"
          icon={TriangleAlert}
          className={styles.warning}
          title={`Load report: ${warnings}`}
          aria-haspopup="dialog"
          data-testid="load-warnings"
          onClick={show}
        >
          <span aria-hidden>{formatCount(counts.reduce((sum, [, count]) => sum + count, 0))}</span>
          <span className="visually-hidden">
            {warnings}. {first.file}
            {first.line && `, line ${first.line}`}: {first.cause}
          </span>
        </Button>
      )}
      {unsaved && (
        <Button
          size="small"
          variant="quiet"
          className={styles.warning}
          title={unsaved}
          aria-haspopup="dialog"
          onClick={show}
        >
          Not saved
        </Button>
      )}
      <Suspense>
        {shownFor === dataset.key && <DatasetDialog loaded={loaded} onClose={() => setShownFor(undefined)} />}
      </Suspense>
    </div>
  );
}
