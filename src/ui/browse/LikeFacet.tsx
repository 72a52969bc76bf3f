import { useState, type ReactNode } from 'react';
import { localName, type Term } from '../../graph/term.ts';
import { DeprecatedMark, ErrorMessage, usePaused } from '../kit/index.ts';
import { navigate, useAsk, useView } from '../state/index.ts';
import { Chip } from './Chips.tsx';
import styles from './Filters.module.css';

const HITS = 5;

/** "Similar to X" as a facet: it offers the current entity, and finds any other. */
export function LikeFacet({ onChosen }: { onChosen: () => void }): ReactNode {
  const { entity, like } = useView();
  const [text, setText] = useState('');
  const words = usePaused(text);
  const current = useAsk('names', entity === undefined ? null : { terms: [entity] });
  const hits = useAsk('search', words ? { text: words, limit: HITS } : null);
  const choose = (term: Term): void => {
    navigate({ like: term === like ? undefined : term });
    setText('');
    onChosen();
  };
  return (
    <div role="group" aria-label="Similar to" className={styles.facet}>
      <h3 className="eyebrow">Similar to</h3>
      <input
        type="search"
        aria-label="Similar to which entity"
        placeholder="Any entity"
        className={styles.like}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {hits.error && <ErrorMessage error={hits.error} onRetry={hits.retry} />}
      {(words ? hits : current).data?.map(({ term, label, kind, deprecated }) => (
        <button
          key={term}
          type="button"
          className={styles.value}
          title={term}
          aria-pressed={term === like}
          onClick={() => choose(term)}
        >
          <span dir="auto">
            <DeprecatedMark entity={{ deprecated }} />
            {label}
          </span>{' '}
          <span className={styles.kind}>{kind}</span>
        </button>
      ))}
      {hits.data?.length === 0 && (
        <p className={styles.none} role="status">
          Nothing matches “{words}”.
        </p>
      )}
    </div>
  );
}

export function LikeChip({ entity }: { entity: Term }): ReactNode {
  const { data } = useAsk('names', { terms: [entity] });
  return (
    <Chip
      words="similar to"
      value={data?.at(0)?.label ?? localName(entity)}
      onRemove={() => navigate({ like: undefined })}
    />
  );
}
