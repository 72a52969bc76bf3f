import { useState, type ReactNode } from 'react';
import type { Facet } from '../../catalog/types.ts';
import type { Filter } from '../../facts/filters.ts';
import type { Term } from '../../graph/term.ts';
import { ErrorMessage, formatCount, Loading, usePaused } from '../kit/index.ts';
import { useAsk, useView } from '../state/index.ts';
import styles from './Filters.module.css';
import { filterKey, filterWords, hasFilter, toggleFilter } from './filters.ts';
import { useLikeList } from './use-like-list.ts';

const SHOWN = 5;

interface Props {
  /** A class whose members the property values are counted among, although it is no filter. */
  within?: Filter | 'awaited';
  /** Values are counted among the entities listed as similar to this one. */
  like?: Term;
  onChosen: () => void;
}

/** The ways to narrow what passes the active filters, and a box that finds any other value. */
export function Facets({ within, like, onChosen }: Props): ReactNode {
  const { filters } = useView();
  const [text, setText] = useState('');
  const find = usePaused(text) || undefined;
  const list = useLikeList(like);
  // A value that no listed entity has can still fill the list anew, so finding one looks everywhere.
  const isAmongListed = like !== undefined && !find;
  const among = isAmongListed ? (list.data?.rows.map(({ entity }) => entity.term) ?? []) : undefined;
  const wait = isAmongListed && list.busy;
  const all = useAsk('browse', { filters, among, find, offset: 0, limit: 0 }, { wait });
  const scope = find || within === 'awaited' ? undefined : within;
  const scoped = useAsk('browse', scope ? { filters: [...filters, scope], offset: 0, limit: 0 } : null);
  const isAwaited = scoped.busy || (within === 'awaited' && !find);
  const facets = isAwaited ? undefined : all.data && combined(all.data.facets, scoped.data?.facets);
  const choose = (filter: Filter): void => {
    toggleFilter(filter);
    setText('');
    onChosen();
  };
  return (
    <div className={styles.facets} aria-busy={all.busy || scoped.busy}>
      <input
        type="search"
        aria-label="Find a kind or value"
        placeholder="Find a kind or value"
        value={text}
        data-autofocus
        onChange={(event) => setText(event.target.value)}
      />
      {all.error && <ErrorMessage error={all.error} onRetry={all.retry} />}
      {among && among.length > 0 && facets && facets.length > 0 && (
        <p className={styles.none}>
          Counted among the {among.length} listed. Choosing a value fills the list anew.
        </p>
      )}
      {!facets && !all.error && <Loading label="Counting values…" />}
      {facets?.length === 0 && !all.busy && (
        <p className={styles.none} role="status">
          {find ? `No kind or value here matches “${find}”.` : 'Nothing here narrows the list further.'}
        </p>
      )}
      <div className={styles.columns}>
        {facets?.map((facet) => (
          <FacetValues
            key={facet.property ? filterKey({ ...facet.values[0]?.filter, value: '' }) : 'kind'}
            facet={facet}
            showsCounts={like === undefined || isAmongListed}
            onChoose={choose}
          />
        ))}
      </div>
      {all.data?.note && <p className={styles.none}>{all.data.note}</p>}
    </div>
  );
}

/** Other classes stay on offer when the property values are those of one class. */
const combined = (all: Facet[], scoped: Facet[] | undefined): Facet[] =>
  scoped ? [...scoped.filter(({ property }) => property), ...all.filter(({ property }) => !property)] : all;

function FacetValues({
  facet: { property, values },
  showsCounts,
  onChoose,
}: {
  facet: Facet;
  showsCounts: boolean;
  onChoose: (filter: Filter) => void;
}): ReactNode {
  const { filters } = useView();
  const [open, setOpen] = useState(false);
  if (values.length === 0) return null;
  const title = filterWords(property, values[0].filter);
  const folds = values.length > SHOWN + 1;
  return (
    <div role="group" aria-label={title} className={styles.facet}>
      <h3 className="eyebrow" title={property?.term}>
        {title}
      </h3>
      {(folds && !open ? values.slice(0, SHOWN) : values).map(({ filter, node, count, atLeast }) => (
        <button
          key={filterKey(filter)}
          type="button"
          className={styles.value}
          title={node.label}
          aria-pressed={hasFilter(filters, filter)}
          onClick={() => onChoose(filter)}
        >
          <span dir="auto">{node.label || '“”'}</span>{' '}
          {showsCounts && (
            <span>
              {formatCount(count)}
              {atLeast && '+'}
            </span>
          )}
        </button>
      ))}
      {folds && (
        <button type="button" className={styles.more} aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'Show fewer' : 'Show more'}
        </button>
      )}
    </div>
  );
}
