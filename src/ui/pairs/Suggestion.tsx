import { useMutation } from '@tanstack/react-query';
import { CheckCheck, CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FileDataset } from '../../worker/dataset.ts';
import { Button, ErrorMessage, plural, ProgressBar } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import { countsInWords } from './chance-words.ts';
import styles from './Pairs.module.css';
import type { Decisions } from './use-decisions.ts';
import type { Matches } from './use-matches.ts';

interface Props {
  dataset: FileDataset;
  matches: Matches;
  decisions: Decisions;
  /** The matches are behind the decisions. */
  busy: boolean;
}

/** What Akin takes for the same, with the two ways to go on: accepting all of it, and reviewing the doubtful. */
export function Suggestion({ dataset, matches: { counts, ask }, decisions, busy }: Props): ReactNode {
  const { across, doubtful } = useView();
  const accept = useMutation({
    async mutationFn() {
      const offers = await dataset.source.suggestedMatches(ask, { signal: dataset.ended });
      decisions.change((now) => now.accepting(offers, 'cut'));
    },
  });
  const [found, unsure] = countsInWords(counts);
  // Only across files does Akin align their classes and properties.
  const isOtherScope = counts.same === 0 && !across && dataset.files.length > 1;
  return (
    <div className={styles.suggestion}>
      <p data-testid="suggestion">
        <b>{found}</b> {isOtherScope ? 'To match the files, choose Across files.' : unsure}
      </p>
      <div className={styles.choices}>
        <Button
          size="small"
          variant="primary"
          icon={CheckCheck}
          disabled={counts.open === 0}
          aria-disabled={busy || accept.isPending}
          title="Accept every undecided pair that Akin takes for the same, listed or not"
          onClick={() => busy || accept.isPending || accept.mutate()}
        >
          {counts.open > 0
            ? `Accept ${plural(counts.open, 'pair')}`
            : counts.same > 0
              ? 'All accepted'
              : 'Accept all'}
        </Button>
        <Button
          size="small"
          icon={CircleHelp}
          aria-pressed={doubtful}
          disabled={counts.doubtful === 0 && !doubtful}
          title="Lists the pairs whose answers teach Akin most, ten at a time"
          onClick={({ detail, currentTarget }) => {
            if (detail > 1) return;
            // The list takes the focus when it comes, so that the arrows work at once.
            if (!doubtful) currentTarget.blur();
            navigate({ doubtful: !doubtful, verdict: undefined, compare: undefined });
          }}
        >
          Review the doubtful
        </Button>
      </div>
      {(busy || accept.isPending) && (
        <ProgressBar label="Taking your decisions into account" className={styles.refit} />
      )}
      {accept.error && <ErrorMessage error={accept.error} onDismiss={accept.reset} />}
    </div>
  );
}
