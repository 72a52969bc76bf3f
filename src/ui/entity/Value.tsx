import { Fragment, type ReactNode } from 'react';
import type { LinkedNode } from '../../catalog/types.ts';
import { parseLiteral } from '../../graph/term.ts';
import { formatCount, NodeLink } from '../kit/index.ts';
import styles from './Entity.module.css';
import { LongText } from './LongText.tsx';

export function Values({ nodes }: { nodes: LinkedNode[] }): ReactNode {
  return nodes.map((node, at) => (
    <Fragment key={node.term}>
      {at > 0 && ', '}
      <Value node={node} />
    </Fragment>
  ));
}

/** A text, a link, an expression, or a connector with what lies behind it. */
export function Value({ node }: { node: LinkedNode }): ReactNode {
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
          <Values nodes={nodes} />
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
