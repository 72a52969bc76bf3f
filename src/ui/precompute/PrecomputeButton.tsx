import { Layers } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import type { FileDataset } from '../../worker/dataset.ts';
import { Button } from '../kit/index.ts';
import { useDataset } from '../state/index.ts';
import styles from './Precompute.module.css';
import { useRun } from './run.ts';

const PrecomputeDialog = lazy(async () => ({
  default: (await import('./PrecomputeDialog.tsx')).PrecomputeDialog,
}));

export function PrecomputeButton(): ReactNode {
  const dataset = useDataset();
  return dataset.kind === 'file' && <ForFile dataset={dataset} />;
}

function ForFile({ dataset }: { dataset: FileDataset }): ReactNode {
  const [open, setOpen] = useState(false);
  const { controller, progress, lists, error } = useRun(dataset);
  const percent = Math.floor((100 * (progress?.done ?? 0)) / (progress?.total || 1));
  const state = controller ? `${percent}%` : error ? 'failed' : lists && 'ready';
  return (
    <>
      <Button variant="quiet" icon={Layers} title="Precompute" onClick={() => setOpen(true)}>
        <span className={styles.name}>Precompute</span>{' '}
        {state && <span className={styles.state}>{state}</span>}
      </Button>
      <Suspense>{open && <PrecomputeDialog dataset={dataset} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
