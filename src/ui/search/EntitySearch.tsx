import { useCombobox, type UseComboboxProps } from 'downshift';
import { Search } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import type { SearchHit } from '../../catalog/types.ts';
import { classes, DeprecatedMark, ErrorMessage, plural, ProgressBar } from '../kit/index.ts';
import styles from './EntitySearch.module.css';
import { useHits } from './use-hits.ts';

interface Props {
  /** Its accessible name. */
  label: string;
  placeholder: string;
  onPick: (hit: SearchHit) => void;
  /** Puts the hits in the flow of the page, as a dialog needs, rather than over it. */
  inline?: boolean;
  /** The key that focuses the box, shown as a hint. */
  shortcut?: string;
  ref?: Ref<HTMLInputElement>;
}

const { InputBlur, InputClick } = useCombobox.stateChangeTypes;

/** Leaving the box picks nothing, and a click in it never closes the hits. */
const stateReducer: UseComboboxProps<SearchHit>['stateReducer'] = (state, { type, changes }) => {
  if (type === InputBlur) return { ...state, isOpen: false };
  return type === InputClick ? { ...changes, isOpen: true, highlightedIndex: 0 } : changes;
};

/** Finds an entity as the user types. */
export function EntitySearch({ label, placeholder, onPick, inline, shortcut, ref }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const text = typed.trim();
  const { hits, current, error, findBest, prepare } = useHits(text);
  /** Counts edits and picks, so that a late answer to Enter cannot overrule what the user did since. */
  const turn = useRef(0);

  const edit = (value: string): void => {
    turn.current++;
    setTyped(value);
  };
  const pick = (hit: SearchHit): void => {
    edit('');
    onPick(hit);
  };
  const box = useCombobox<SearchHit>({
    items: hits,
    inputValue: typed,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: () => '',
    stateReducer,
    onSelectedItemChange: ({ selectedItem }) => selectedItem && pick(selectedItem),
  });
  const open = text !== '' && (box.isOpen || Boolean(inline));

  const pickBest = async (): Promise<void> => {
    const began = ++turn.current;
    box.openMenu();
    // The box shows a failure by itself, since it asks the same question.
    const best = await findBest().catch(() => undefined);
    if (best && began === turn.current) pick(best);
  };
  const onKeyDown = (event: KeyboardEvent & { preventDownshiftDefault?: boolean }): void => {
    if (event.nativeEvent.isComposing) return;
    const chosen = box.isOpen && box.highlightedIndex > 0 && box.highlightedIndex < hits.length;
    if (event.key === 'Enter' && !chosen) {
      event.preventDownshiftDefault = true;
      // The pick may close a dialog and move the focus to a button, which the key must not then press.
      event.preventDefault();
      if (text) void pickBest();
    }
    if (event.key === 'Home' || event.key === 'End') event.preventDownshiftDefault = true;
    if (event.key === 'Escape') {
      turn.current++;
      if (inline) event.preventDownshiftDefault = true;
      else if (!open) edit('');
    }
  };

  // oxlint-disable-next-line react/refs -- Downshift only hands these on to the input.
  const inputProps = box.getInputProps({
    ref,
    onKeyDown,
    onFocus: prepare,
    onChange: (event) => edit(event.currentTarget.value),
  });
  const summary = hits.length > 0 ? plural(hits.length, 'result') : `Nothing is called “${text}”.`;
  return (
    <div className={classes(styles.search, inline && styles.inline)}>
      <label {...box.getLabelProps()} className="visually-hidden">
        {label}
      </label>
      <div className={styles.field}>
        <Search size={16} aria-hidden />
        <input
          {...inputProps}
          aria-expanded={open && hits.length > 0}
          aria-activedescendant={open && hits.length > 0 ? inputProps['aria-activedescendant'] : undefined}
          aria-keyshortcuts={shortcut}
          placeholder={placeholder}
          spellCheck={false}
          autoCapitalize="off"
          enterKeyHint="search"
          data-autofocus={inline}
        />
        {shortcut && !typed && <kbd aria-hidden>{shortcut}</kbd>}
      </div>
      <div className={styles.popup} hidden={!open}>
        {!current && <ProgressBar label="Searching" className={styles.progress} />}
        <ul {...box.getMenuProps()} className={styles.hits} hidden={hits.length === 0}>
          {open &&
            hits.map((hit, index) => (
              <li
                key={hit.term}
                {...box.getItemProps({ item: hit, index })}
                aria-selected={index === box.highlightedIndex}
                title={hit.term}
              >
                <span className={styles.label} dir="auto">
                  <DeprecatedMark entity={hit} />
                  {hit.label}
                </span>
                <span className={styles.kind}>{hit.kind}</span>
                {hit.description && (
                  <span className={styles.description} dir="auto">
                    {hit.description}
                  </span>
                )}
              </li>
            ))}
        </ul>
        {error ? (
          <ErrorMessage error={error} />
        ) : (
          <p role="status" className={hits.length > 0 ? 'visually-hidden' : styles.status}>
            {open && (current ? summary : 'Searching…')}
          </p>
        )}
      </div>
    </div>
  );
}
