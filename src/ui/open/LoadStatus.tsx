import { useState, type ReactNode } from 'react';
import { Button, ErrorMessage, ProgressBar, messageOf } from '../kit/index.ts';
import { useChooseFiles } from './FileChooser.tsx';
import type { Problem } from './load-state.ts';
import styles from './LoadStatus.module.css';
import { useLoader, useLoadState } from './use-loader.ts';

const FETCH_TIMEOUT = 30_000;

/** The load in hand, or why it stopped. It floats over the page, which stays usable. */
export function LoadStatus(): ReactNode {
  const loader = useLoader();
  const phase = useLoadState((state) => state.phase);
  const chooseFiles = useChooseFiles();
  const cancel = (): void => {
    loader.cancel();
    loader.leaveUnopenedLink();
  };
  if (phase.name === 'idle') return null;
  if (phase.name === 'loading') {
    const { load, progress } = phase;
    return (
      <section className={`${styles.card} ${styles.progress}`} aria-label="Loading">
        <p className={styles.name} role="status">
          Opening {load.name}
        </p>
        <Button size="small" className={styles.cancel} onClick={cancel}>
          Cancel
        </Button>
        <p className={styles.detail}>{progress?.message ?? 'Starting'}</p>
        <ProgressBar label={`Opening ${load.name}`} fraction={progress?.fraction} className={styles.bar} />
      </section>
    );
  }
  const { problem } = phase;
  return (
    <section className={styles.card} aria-label="Could not open">
      {problem.kind === 'context' ? (
        <ContextRequest problem={problem} onDismiss={cancel} />
      ) : (
        <ErrorMessage
          error={problem.message}
          onRetry={problem.kind === 'error' ? problem.retry : undefined}
          onDismiss={cancel}
        >
          {problem.kind === 'files' && (
            <Button size="small" variant="primary" onClick={() => chooseFiles()}>
              Choose the file
            </Button>
          )}
        </ErrorMessage>
      )}
    </section>
  );
}

interface ContextRequestProps {
  problem: Extract<Problem, { kind: 'context' }>;
  onDismiss(): void;
}

function ContextRequest({ problem, onDismiss }: ContextRequestProps): ReactNode {
  const loader = useLoader();
  const chooseFiles = useChooseFiles();
  const [fetching, setFetching] = useState(false);
  const [failure, setFailure] = useState<string>();
  const agree = async (): Promise<void> => {
    setFetching(true);
    try {
      const { downloadContext } = await import('../../read/download.ts');
      const text = await downloadContext(problem.url, AbortSignal.timeout(FETCH_TIMEOUT));
      if (loader.problem === problem) problem.supply(text);
    } catch (error) {
      setFailure(error instanceof DOMException ? `${problem.url} did not answer in time.` : messageOf(error));
    }
    setFetching(false);
  };
  return (
    <ErrorMessage error={failure ?? problem.message} onDismiss={onDismiss}>
      {/^https?:/.test(problem.url) && (
        <Button size="small" variant="primary" disabled={fetching} onClick={agree}>
          {fetching ? 'Fetching…' : 'Fetch the context'}
        </Button>
      )}
      <Button size="small" onClick={() => chooseFiles({ context: true })}>
        Supply it as a file
      </Button>
    </ErrorMessage>
  );
}
