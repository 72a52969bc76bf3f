import { Suspense, type ReactNode, type Ref } from 'react';
import { classes, Loading } from '../kit/index.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import styles from './Workspace.module.css';

interface Props {
  label: string;
  className: string;
  children: ReactNode;
  ref?: Ref<HTMLElement>;
}

/** One part of the workspace, which loads and fails without the others. */
export function Card({ label, className, children, ref }: Props): ReactNode {
  return (
    <section ref={ref} aria-label={label} className={classes(styles.card, className)}>
      <ErrorBoundary>
        <Suspense fallback={<Loading label="Loading" />}>{children}</Suspense>
      </ErrorBoundary>
    </section>
  );
}
