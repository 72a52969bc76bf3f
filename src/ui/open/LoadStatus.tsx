import { useState, type ReactNode } from 'react';
import { Button, ErrorMessage, ProgressBar, messageOf } from '../kit/index.ts';
import { chooseFiles } from './FileInput.tsx';
import styles from './LoadStatus.module.css';
import { openerState, updateOpener, useOpenerState, type Problem } from './opener-state.ts';
import { loadClient } from './read-inputs.ts';
import { cancelLoad } from './run-load.ts';

const FETCH_TIMEOUT = 30_000;

/** The load in hand, or why it stopped. It floats over the page, which stays usable. */
export function LoadStatus(): ReactNode {
  const load = useOpenerState('load');
  const progress = useOpenerState('progress');
  const problem = useOpenerState('problem');
  if (load) {
    return (
      <section className={`${styles.card} ${styles.progress}`} aria-label="Loading">
        <p className={styles.name} role="status">
          Opening {load.name}
        </p>
        <Button size="small" className={styles.cancel} onClick={cancelLoad}>
          Cancel
        </Button>
        <p className={styles.detail}>{progress?.message ?? 'Starting'}</p>
        <ProgressBar label={`Opening ${load.name}`} fraction={progress?.fraction} className={styles.bar} />
      </section>
    );
  }
  if (!problem) return null;
  return (
    <section className={styles.card} aria-label="Could not open">
      <ErrorMessage
        error={problem.message}
        onRetry={problem.kind === 'error' ? problem.retry : undefined}
        onDismiss={cancelLoad}
      >
        {problem.kind === 'files' ? (
          <Button size="small" variant="primary" onClick={() => chooseFiles()}>
            Choose the file
          </Button>
        ) : (
          problem.kind === 'context' && <ContextActions problem={problem} />
        )}
      </ErrorMessage>
    </section>
  );
}

function ContextActions({ problem }: { problem: Extract<Problem, { kind: 'context' }> }): ReactNode {
  const [fetching, setFetching] = useState(false);
  const agree = async (): Promise<void> => {
    setFetching(true);
    try {
      const { downloadContext } = await loadClient();
      const text = await downloadContext(problem.url, AbortSignal.timeout(FETCH_TIMEOUT));
      if (openerState().problem === problem) problem.supply(text);
    } catch (error) {
      const message =
        error instanceof DOMException ? `${problem.url} did not answer in time.` : messageOf(error);
      if (openerState().problem === problem) updateOpener({ problem: { ...problem, message } });
    }
    setFetching(false);
  };
  return (
    <>
      {/^https?:/.test(problem.url) && (
        <Button size="small" variant="primary" disabled={fetching} onClick={agree}>
          {fetching ? 'Fetching…' : 'Fetch the context'}
        </Button>
      )}
      <Button size="small" onClick={() => chooseFiles({ context: true })}>
        Supply it as a file
      </Button>
    </>
  );
}
