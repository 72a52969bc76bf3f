import type { ReactNode } from 'react';
import { MAIN_KINDS } from '../../answers/pairs.ts';
import { Button, Empty, ErrorMessage, Loading } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import styles from './Pairs.module.css';
import type { PairSearch } from './use-pairs.ts';

/** Stands in for the rows, and says why there are none. */
export function NoPairs({ search }: { search: PairSearch }): ReactNode {
  const { by, doubtful, across, kind, verdict } = useView();
  const { list, busy, progress, error, cancel, start } = search;
  if (busy)
    return (
      <div className={styles.waiting}>
        <Loading
          label={by ? (progress?.message ?? 'Matching') : 'Finding the closest pairs'}
          fraction={progress?.fraction}
        />
        <Button size="small" onClick={cancel}>
          Cancel
        </Button>
      </div>
    );
  if (error) return <ErrorMessage className={styles.message} error={error} />;
  if (!list)
    return (
      <Empty title="The search was cancelled">
        <p>One kind{!by && ', or fewer pairs,'} takes less time.</p>
        <Button onClick={start}>Start again</Button>
      </Empty>
    );
  if (verdict)
    return (
      <Empty title={verdict === 'undecided' ? 'No listed pair is undecided' : `No pair is ${verdict}`}>
        {verdict === 'undecided' && <p>A longer list may have more.</p>}
        <Button onClick={() => navigate({ verdict: undefined })}>Show all</Button>
      </Empty>
    );
  if (by && doubtful)
    return (
      <Empty title="No pair is doubtful">
        <Button onClick={() => navigate({ doubtful: false })}>Show all</Button>
      </Empty>
    );
  const among = kind === undefined ? '' : kind === MAIN_KINDS ? ' of the main kinds' : ' of this kind';
  return (
    <Empty title="No pairs">
      <p>
        {by
          ? `No two entities${among} have enough in common to be one thing.`
          : across
            ? `No entity${among} in the first file shares anything with one that only the other files describe.`
            : `No two entities${among} share anything that sets them apart from the rest.`}
      </p>
      {by && <Button onClick={() => navigate({ by: undefined })}>List the most alike</Button>}
      {among && <Button onClick={() => navigate({ kind: undefined })}>Try all kinds</Button>}
    </Empty>
  );
}
