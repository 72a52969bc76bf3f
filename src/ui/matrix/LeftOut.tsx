import type { ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import { Button, Note } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import styles from './Matrix.module.css';

const NAMED = 3;

/** Names the pins or examples that the dataset lacks, and offers to take them out of the link. */
export function LeftOut({
  terms = [],
  from,
}: {
  terms?: Term[];
  from: ('pins' | 'more' | 'less')[];
}): ReactNode {
  const view = useView();
  const unknown = terms.filter((term) => from.some((key) => view[key].includes(term)));
  if (unknown.length === 0) return null;
  const remove = (): void =>
    navigate(
      Object.fromEntries(from.map((key) => [key, view[key].filter((term) => !unknown.includes(term))])),
    );
  return (
    <Note tone="warning" className={styles.leftOut}>
      <p>
        This dataset holds nothing about {unknown.slice(0, NAMED).join(', ')}
        {unknown.length > NAMED && ` and ${unknown.length - NAMED} more`}, so{' '}
        {unknown.length > 1 ? 'they are' : 'it is'} left out.
      </p>
      <Button size="small" onClick={remove}>
        Remove {unknown.length > 1 ? 'them' : 'it'}
      </Button>
    </Note>
  );
}
