import { Suspense, type ReactNode } from 'react';
import { classes, Loading } from '../kit/index.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import styles from './Workspace.module.css';

/** One part of the workspace, which loads and fails without the others. */
export function Card({
  label,
  className,
  children,
}: {
  label: string;
  className: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={label} className={classes(styles.card, className)}>
      <ErrorBoundary>
        <Suspense fallback={<Loading label="Loading" />}>{children}</Suspense>
      </ErrorBoundary>
    </section>
  );
}
