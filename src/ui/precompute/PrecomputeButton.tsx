import { Layers } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import type { FileDataset } from '../../worker/dataset.ts';
import { Button } from '../kit/index.ts';
import { useDataset } from '../state/index.ts';
import styles from './Precompute.module.css';
import { percentDone, useRun } from './run.ts';

const PrecomputeDialog = lazy(async () => ({
  default: (await import('./PrecomputeDialog.tsx')).PrecomputeDialog,
}));

export function PrecomputeButton(): ReactNode {
  const dataset = useDataset();
  return dataset.kind === 'file' && <ForFile dataset={dataset} />;
}

function ForFile({ dataset }: { dataset: FileDataset }): ReactNode {
  const [open, setOpen] = useState(false);
  const run = useRun(dataset);
  const { controller, lists, error } = run;
  const state = controller
    ? `${percentDone(run)}%`
    : error
      ? 'failed'
      : lists && (lists.outdated ? 'outdated' : 'ready');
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
