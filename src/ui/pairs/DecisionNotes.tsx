import { useMemo, type ReactNode } from 'react';
import { Button, ErrorMessage, formatCount, Note, plural } from '../kit/index.ts';
import { useIsPurgeable } from '../open/kept-storage.ts';
import { navigate } from '../state/index.ts';
import styles from './Pairs.module.css';
import type { Decisions } from './use-decisions.ts';

/** What the user must know before relying on the decisions. It lies under the list, so that it moves no row. */
export function DecisionNotes({
  decisions: { verdicts, unsaved, error },
}: {
  decisions: Decisions;
}): ReactNode {
  const contradicted = useMemo(() => verdicts.contradicted(), [verdicts]);
  const [first] = contradicted;
  return (
    <>
      {error && <ErrorMessage className={styles.note} error={error} />}
      {unsaved && (
        <Note tone="warning" className={styles.note}>
          This browser cannot store the decisions. Export them before you leave.
        </Note>
      )}
      {first && (
        <Note tone="warning" className={styles.note}>
          Accepted pairs, or the data’s own owl:sameAs, join {plural(contradicted.length, 'pair')} that you
          rejected.{' '}
          <Button size="small" onClick={() => navigate({ entity: first.a, compare: first.b })}>
            {contradicted.length > 1 ? 'Show the first' : 'Show it'}
          </Button>
        </Note>
      )}
    </>
  );
}

export function Tally({ decisions: { verdicts, saving, unsaved } }: { decisions: Decisions }): ReactNode {
  const all = [...verdicts.held.values()];
  const count = (wanted: string): string =>
    formatCount(all.filter(({ verdict }) => verdict === wanted).length);
  const purgeable = useIsPurgeable();
  return (
    <>
      <p role="status">
        {count('accepted')} accepted, {count('rejected')} rejected
        {count('unsure') !== '0' && `, ${count('unsure')} unsure`}
        {saving && ' · saving…'}
      </p>
      {purgeable && all.length > 0 && !unsaved && (
        <p className={styles.unkept}>The browser has not agreed to keep them. Export them.</p>
      )}
    </>
  );
}
