import type { ReactNode } from 'react';
import { Button, ErrorMessage } from '../kit/index.ts';
import { goTo, useView } from '../state/index.ts';
import { withoutProblems } from '../state/view.ts';
import styles from './App.module.css';

export function LinkProblems(): ReactNode {
  const view = useView();
  if (view.problems.length === 0) return null;
  const messages = view.problems.map(({ message }) => message).join(' ');
  return (
    <ErrorMessage className={styles.message} error={`Part of this link was ignored. ${messages}`}>
      <Button size="small" onClick={() => goTo(`#${withoutProblems(view)}`, { replace: true })}>
        Remove it from the link
      </Button>
    </ErrorMessage>
  );
}
