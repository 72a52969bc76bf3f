import { Fragment, type ReactNode } from 'react';
import type { Reason } from '../../answers/answers.ts';
import { ImportanceMenu } from '../settings/ImportanceMenu.tsx';
import styles from './Row.module.css';

const LONGEST_BUTTON = 24;

/** "actor Tom Hanks, Sally Field · director Robert Zemeckis". If `weighable`, each property opens its importance. */
export function Reasons({ reasons, weighable }: { reasons: Reason[]; weighable: boolean }): ReactNode {
  // Only a row of an outdated list has none.
  if (reasons.length === 0) return 'Nothing in common by today’s measure';
  return [...new Set(reasons.map(({ via }) => via))].map((via, index) => {
    const alike = reasons.filter((reason) => reason.via === via);
    const { property } = alike[0];
    // A button cannot wrap with the text round it, so of a long path only the end is one.
    const start = property && via.length > LONGEST_BUTTON ? Math.max(0, via.lastIndexOf(property.label)) : 0;
    return (
      <Fragment key={via}>
        {index > 0 && '\u00a0· '}
        {weighable && property ? (
          <>
            {via.slice(0, start)}
            <ImportanceMenu
              property={property}
              label={via.slice(start)}
              ignorable={alike.flatMap(({ ignorable }) => ignorable ?? [])}
              className={styles.via}
            />
          </>
        ) : (
          via
        )}{' '}
        <bdi>{alike.map(({ node }) => node.label).join(', ')}</bdi>
      </Fragment>
    );
  });
}
