import type { ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import { hrefFor, useView } from '../state/navigation.ts';
import { classes } from './classes.ts';
import styles from './NodeLink.module.css';

export const canOpen = ({ shape }: NodeRef): boolean => shape === 'entity' || shape === 'class';

/** A node's label: a link that makes it the entity, or plain text if it cannot be opened. */
export function NodeLink({
  node,
  className,
  children = node.label,
}: {
  node: NodeRef;
  className?: string;
  children?: ReactNode;
}): ReactNode {
  useView();
  if (!canOpen(node))
    return (
      <span dir="auto" className={classes(styles.node, className)}>
        {children}
      </span>
    );
  return (
    <a
      dir="auto"
      href={hrefFor({ entity: node.term, tab: 'explore' })}
      title={node.term}
      className={classes(styles.node, className)}
    >
      {children}
    </a>
  );
}
