import { Fragment, useState, type ReactNode } from 'react';
import type { LinkedNode } from '../../catalog/types.ts';
import { parseLiteral } from '../../graph/term.ts';
import { classes, formatCount, NodeLink } from '../kit/index.ts';
import styles from './Entity.module.css';
import { LongText } from './LongText.tsx';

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

function Value({ node }: { node: LinkedNode }): ReactNode {
  if (node.shape === 'literal') {
    const { language } = parseLiteral(node.term);
    return (
      <>
        <span dir="auto">{node.label === '' ? '“”' : <LongText text={node.label} />}</span>
        {language && <span className={styles.aside}> {language}</span>}
      </>
    );
  }
  if (node.phrase)
    return (
      <span>
        {node.phrase.map((part, at) => (
          <Fragment key={at}>{typeof part === 'string' ? part : <Value node={part} />}</Fragment>
        ))}
      </span>
    );
  if (!node.details) return <NodeLink node={node} />;
  return (
    <div className={styles.details}>
      {node.named && <NodeLink node={node} />}
      {node.details.map(({ path, nodes }, line) => (
        <p key={path}>
          {path && <span className={styles.aside}>{path} </span>}
          {nodes.map((value, at) => (
            <Fragment key={value.term}>
              {at > 0 && ', '}
              <Value node={value} />
            </Fragment>
          ))}
          {line === 0 && !node.named && node.shape !== 'blank' && (
            <span className={styles.aside}>
              {' '}
              · <NodeLink node={{ ...node, label: 'details' }} className={styles.aside} />
            </span>
          )}
        </p>
      ))}
      {Boolean(node.more) && <p className={styles.aside}>and {formatCount(node.more ?? 0)} more</p>}
    </div>
  );
}
