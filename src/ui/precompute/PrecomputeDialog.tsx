import { useState, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import type { PrecomputeProgress } from '../../worker/precompute/precompute.ts';
import {
  Button,
  Dialog,
  ErrorMessage,
  formatCount,
  formatDuration,
  plural,
  ProgressBar,
} from '../kit/index.ts';
import { exploreView, useView } from '../state/index.ts';
import { ClassChoice } from './ClassChoice.tsx';
import styles from './Precompute.module.css';
import { ReadyLists } from './ReadyLists.tsx';
import { startRun, useRun } from './run.ts';

export function PrecomputeDialog({
  dataset,
  onClose,
}: {
  dataset: FileDataset;
  onClose: () => void;
}): ReactNode {
  const { settings, limit } = exploreView(useView());
  const { controller, progress, lists, error } = useRun(dataset);
  const [classes, setClasses] = useState<Term[]>([]);
  const start = (): void => startRun(dataset, { settings, limit, classes });
  const actions = (
    <>
      <Button onClick={onClose}>{controller ? 'Keep browsing' : lists ? 'Done' : 'Not now'}</Button>
      <Button
        variant={controller ? 'outline' : 'primary'}
        onClick={controller ? () => controller.abort() : start}
      >
        {controller ? 'Cancel' : lists ? 'Start again' : 'Start'}
      </Button>
    </>
  );
  return (
    <Dialog title="Precompute" onClose={onClose} actions={actions}>
      <div className={styles.body}>
        <p>
          Find the top {limit} of many entities at once, with the current settings. You can then export them
          all, and drop the file back in beside this dataset later.
        </p>
        {error !== undefined && <ErrorMessage error={error} />}
        {lists && !controller && <ReadyLists dataset={dataset} lists={lists} />}
        {controller ? (
          <Running progress={progress} />
        ) : (
          <ClassChoice chosen={classes} onChange={setClasses} />
        )}
      </div>
    </Dialog>
  );
}

function Running({ progress }: { progress?: PrecomputeProgress }): ReactNode {
  const left = progress?.millisecondsLeft;
  return (
    <div className={styles.box}>
      <ProgressBar
        label="Precomputing"
        fraction={progress?.done ? progress.done / progress.total : progress?.prepared}
      />
      <p>
        {progress && left !== undefined
          ? `${formatCount(progress.done)} of ${plural(progress.total, 'list')} · ${plural(progress.workers, 'worker')} · about ${formatDuration(Math.max(left, 1000))} left`
          : 'Getting ready…'}
      </p>
    </div>
  );
}
