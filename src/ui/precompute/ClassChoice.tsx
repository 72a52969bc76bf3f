import { useState, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import { formatCount } from '../kit/index.ts';
import { useAsk } from '../state/index.ts';
import styles from './Precompute.module.css';

const SHOWN = 50;

/** With no class chosen, every entity is. */
export function ClassChoice({
  chosen,
  onChange,
}: {
  chosen: Term[];
  onChange: (classes: Term[]) => void;
}): ReactNode {
  const [find, setFind] = useState('');
  const classes = useAsk('overview', {}).data?.classes ?? [];
  const shown = classes.filter(
    ({ node }) => chosen.includes(node.term) || node.label.toLowerCase().includes(find.toLowerCase()),
  );
  const toggle = (term: Term): void =>
    onChange(chosen.includes(term) ? chosen.filter((other) => other !== term) : [...chosen, term]);
  return (
    <fieldset className={styles.choice}>
      <legend className="eyebrow">For</legend>
      <label>
        <input type="checkbox" checked={chosen.length === 0} onChange={() => onChange([])} />
        Every entity
      </label>
      {classes.length > SHOWN && (
        <input
          type="search"
          aria-label="Find a class"
          placeholder="Find a class"
          value={find}
          onChange={(event) => setFind(event.target.value)}
        />
      )}
      <div className={styles.classes}>
        {shown.slice(0, SHOWN).map(({ node, count }) => (
          <label key={node.term}>
            <input type="checkbox" checked={chosen.includes(node.term)} onChange={() => toggle(node.term)} />
            {node.label} <span className={styles.count}>{formatCount(count)}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
