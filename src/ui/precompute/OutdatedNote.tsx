import type { ReactNode } from 'react';
import type { FileDataset } from '../../worker/dataset.ts';
import { Button, messageOf, Note } from '../kit/index.ts';
import { useDataset } from '../state/index.ts';
import styles from './Precompute.module.css';
import { percentDone, startRun, useRun } from './run.ts';

/** Stands wherever lists that an earlier release precomputed are shown, and offers to make them anew. */
export function OutdatedNote({ className }: { className?: string }): ReactNode {
  const dataset = useDataset();
  return (
    <Note tone="warning" className={className}>
      <div role="note" className={styles.outdated}>
        <p>
          <b>Made by an earlier version of Akin.</b> Rows and scores are as they were stored. Reasons and
          comparisons are today’s, so they may not agree.
        </p>
        {dataset.kind === 'file' && <Renewal dataset={dataset} />}
      </div>
    </Note>
  );
}

function Renewal({ dataset }: { dataset: FileDataset }): ReactNode {
  const run = useRun(dataset);
  const { controller, lists, error } = run;
  return (
    <>
      <Button size="small" onClick={() => lists && startRun(dataset, { renew: true, limit: lists.limit })}>
        {controller ? `Making them anew: ${percentDone(run)}%` : 'Make the lists anew'}
      </Button>
      {error !== undefined && <p>{messageOf(error)}</p>}
    </>
  );
}
