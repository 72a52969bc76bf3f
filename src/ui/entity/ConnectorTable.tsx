import { ArrowRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { LinkedNode } from '../../catalog/types.ts';
import { canOpen, formatCount, NodeLink } from '../kit/index.ts';
import { valuesAt } from './connector-columns.ts';
import styles from './Entity.module.css';
import { Values } from './Value.tsx';

interface Props {
  nodes: LinkedNode[];
  columns: string[];
  common: string[];
  label?: string;
}

/** Connectors of one shape, such as a film's nominations: a row for each, and a column for each path behind them. */
export function ConnectorTable({ nodes, columns, common, label }: Props): ReactNode {
  const hasNames = nodes.some(({ named }) => named);
  const hasLast = nodes.some((node) => node.more || (!node.named && canOpen(node)));
  return (
    <div className={styles.connectors}>
      {common.length > 0 && (
        <p>
          <span className={styles.aside}>Each of these:</span>
          {common.map((path, at) => (
            <Fragment key={path}>
              <span className={styles.aside}>
                {at > 0 && ' ·'} {path}{' '}
              </span>
              <Values nodes={valuesAt(nodes[0], path)} />
            </Fragment>
          ))}
        </p>
      )}
      {/* It may scroll sideways, which the keyboard can do only if it takes the focus. */}
      <div tabIndex={0}>
        <table aria-label={label}>
          <thead>
            <tr>
              {[...(hasNames ? ['name'] : []), ...columns].map((path, at) => (
                <th key={at} scope="col">
                  {path || 'value'}
                </th>
              ))}
              {hasLast && <td />}
            </tr>
          </thead>
          <tbody>
            {nodes.map((node) => (
              <tr key={node.term}>
                {hasNames && <td>{node.named && <NodeLink node={node} />}</td>}
                {columns.map((path) => (
                  <td key={path}>
                    <Values nodes={valuesAt(node, path)} />
                  </td>
                ))}
                {hasLast && (
                  <td className={styles.last}>
                    {Boolean(node.more) && `+${formatCount(node.more ?? 0)} `}
                    {!node.named && canOpen(node) && (
                      <NodeLink node={node}>
                        <ArrowRight size={14} role="img" aria-label="details" />
                      </NodeLink>
                    )}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
