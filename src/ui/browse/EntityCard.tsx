import type { ReactNode } from 'react';
import type { EntityRef } from '../../catalog/refs.ts';
import { DeprecatedMark } from '../kit/index.ts';
import { hrefFor, useView, type ViewPatch } from '../state/index.ts';
import styles from './Browse.module.css';

interface Props {
  entity: EntityRef;
  /** Where it leads, if not to the entity itself. */
  to?: ViewPatch;
  children?: ReactNode;
}

export function EntityCard({
  entity,
  to = { entity: entity.term, filters: [] },
  children,
}: Props): ReactNode {
  useView();
  return (
    <li>
      <a className={styles.card} href={hrefFor({ ...to, tab: 'explore' })} title={entity.term}>
        <span dir="auto" className={styles.label}>
          <DeprecatedMark entity={entity} />
          {entity.label}
        </span>{' '}
        {entity.kind && <span className={styles.kind}>{entity.kind}</span>}
        {children}
      </a>
    </li>
  );
}

export function Bar({ fraction }: { fraction: number }): ReactNode {
  return (
    <span className={styles.bar}>
      <span style={{ width: `${100 * fraction}%` }} />
    </span>
  );
}
