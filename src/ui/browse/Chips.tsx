import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import { localName, type Term } from '../../graph/term.ts';
import { useAsk, useView, type IntentProps } from '../state/index.ts';
import styles from './Filters.module.css';
import { filterKey, filterWords, toggleFilter } from './filters.ts';

export function Chip({
  words,
  value,
  action = 'Remove filter',
  onRemove,
  ...intent
}: IntentProps & {
  action?: string;
  words: string;
  value: string;
  onRemove: () => void;
}): ReactNode {
  return (
    <button
      type="button"
      className={styles.chip}
      aria-label={`${action}: ${words} ${value}`}
      title={`${words} ${value}`}
      onClick={onRemove}
      {...intent}
    >
      <span>
        {words} <b dir="auto">{value}</b>
      </span>
      <X size={14} aria-hidden />
    </button>
  );
}

/** The active filters, each a button that removes it. The focus then needs a new place, hence `onRemoved`. */
export function FilterChips({ onRemoved }: { onRemoved: () => void }): ReactNode {
  const { filters } = useView();
  const terms = filters.flatMap(({ property, value }) =>
    property === undefined ? [value] : [property, value],
  );
  const { data } = useAsk('names', terms.length > 0 ? { terms } : null);
  const hasPaths = filters.some(({ onward }) => onward);
  const paths = useAsk('browse', hasPaths ? { filters, offset: 0, limit: 0, facets: false } : null).data
    ?.paths;
  const named = (term: Term): NodeRef =>
    data?.find((ref) => ref.term === term) ?? { term, label: localName(term), shape: 'entity' };
  return filters.map((filter, at) => (
    <Chip
      key={filterKey(filter)}
      words={
        (filter.onward && paths?.[at]) ||
        filterWords(filter.property === undefined ? undefined : named(filter.property), filter)
      }
      value={named(filter.value).label}
      onRemove={() => {
        toggleFilter(filter);
        onRemoved();
      }}
    />
  ));
}
