import type { ReactNode } from 'react';
import type { EntityRef } from '../../catalog/refs.ts';
import styles from './DeprecatedMark.module.css';

/** Shows nothing for a live entity. Put it before any name that may be cut short. */
export function DeprecatedMark({ entity }: { entity: Pick<EntityRef, 'deprecated'> }): ReactNode {
  return (
    entity.deprecated && (
      <>
        <span className={styles.mark} title="The data says that this term should no longer be used">
          deprecated
        </span>{' '}
      </>
    )
  );
}
