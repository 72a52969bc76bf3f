import { useState, type ReactNode } from 'react';
import type { LinkedNode } from '../../catalog/types.ts';
import { classes, formatCount } from '../kit/index.ts';
import { columnsOf } from './connector-columns.ts';
import { ConnectorTable } from './ConnectorTable.tsx';
import styles from './Entity.module.css';
import { Value } from './Value.tsx';

interface Props {
  nodes: LinkedNode[];
  /** How many show at first; all if absent. */
  shown?: number;
  label?: string;
  className?: string;
}

export function NodeList({ nodes, shown = Infinity, label, className }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  // A button for a single further node would take the same room as the node.
  const folds = nodes.length > shown + 1;
  const table = folds ? undefined : columnsOf(nodes);
  if (table) return <ConnectorTable nodes={nodes} {...table} label={label} />;
  return (
    <ul className={classes(styles.nodes, className)} aria-label={label}>
      {(folds && !open ? nodes.slice(0, shown) : nodes).map((node) => (
        <li key={node.term}>
          <Value node={node} />
          {node.annotations?.map((details, at) => (
            <Value key={at} node={{ term: '', label: '', shape: 'blank', details }} />
          ))}
        </li>
      ))}
      {folds && (
        <li>
          <button type="button" className={styles.more} aria-expanded={open} onClick={() => setOpen(!open)}>
            {open ? 'Show fewer' : `${formatCount(nodes.length - shown)} more`}
          </button>
        </li>
      )}
    </ul>
  );
}
