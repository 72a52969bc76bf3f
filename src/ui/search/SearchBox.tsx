import { useEffect, useRef, type ReactNode } from 'react';
import { navigate } from '../state/index.ts';
import { EntitySearch } from './EntitySearch.tsx';

const SHORTCUT = '/';
const TAKES_KEYS = 'input:not([type=radio], [type=checkbox]), textarea, select, [contenteditable], dialog';

/** The search of the top bar: a hit becomes the entity. */
export function SearchBox(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const focus = (event: KeyboardEvent): void => {
      if (event.key !== SHORTCUT || event.metaKey || (event.ctrlKey && !event.altKey)) return;
      if (event.target instanceof Element && event.target.closest(TAKES_KEYS)) return;
      event.preventDefault();
      input.current?.select();
    };
    document.addEventListener('keydown', focus);
    return () => document.removeEventListener('keydown', focus);
  }, []);
  return (
    <EntitySearch
      ref={input}
      label="Search"
      placeholder="Search by name, or paste an IRI"
      shortcut={SHORTCUT}
      onPick={({ term }) => navigate({ entity: term, tab: 'explore' })}
    />
  );
}
