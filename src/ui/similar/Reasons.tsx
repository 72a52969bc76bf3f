import { Fragment, type ReactNode } from 'react';
import type { Reason } from '../../answers/answers.ts';
import { ImportanceMenu } from '../settings/ImportanceMenu.tsx';
import styles from './Row.module.css';

/** "actor Tom Hanks, Sally Field · director Robert Zemeckis". If `weighable`, each property opens its importance. */
export function Reasons({ reasons, weighable }: { reasons: Reason[]; weighable: boolean }): ReactNode {
  // Only a row of an outdated list has none.
  if (reasons.length === 0) return 'Nothing in common by today’s measure';
  return [...new Set(reasons.map(({ via }) => via))].map((via, index) => {
    const alike = reasons.filter((reason) => reason.via === via);
    const { property } = alike[0];
    return (
      <Fragment key={via}>
        {index > 0 && '\u00a0· '}
        {weighable && property ? (
          <ImportanceMenu
            property={property}
            label={via}
            ignorable={alike.flatMap(({ ignorable }) => ignorable ?? [])}
            className={styles.via}
          />
        ) : (
          via
        )}{' '}
        <bdi>{alike.map(({ node }) => node.label).join(', ')}</bdi>
      </Fragment>
    );
  });
}
