import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import { classes } from '../kit/index.ts';
import { useOpener } from '../open/index.ts';
import { useOpenerState } from '../open/opener-state.ts';
import { isSatisfied } from '../open/source-keys.ts';
import { StartPage } from '../start/StartPage.tsx';
import { DatasetContext, namesSource, useView } from '../state/index.ts';
import styles from './App.module.css';
import { LinkProblems } from './LinkProblems.tsx';
import { TopBar } from './TopBar.tsx';

/** The start page, or the workspace once the dataset that the fragment means is open. */
export function Page(): ReactNode {
  const view = useView();
  const { dataset, current, loading } = useOpener();
  const openKeys = useOpenerState('open')?.keys;
  const meant = namesSource(view)
    ? openKeys !== undefined && isSatisfied(view, openKeys)
    : view.fragment !== '';
  const open = useMemo(() => (dataset && meant ? { dataset, current } : null), [dataset, meant, current]);

  // Fetched while the data loads. `lazy` would begin only afterwards, and Suspense then holds content back for a while.
  const { data: parts } = useQuery({
    queryKey: ['workspace'],
    queryFn: () => import('./Workspace.tsx'),
    enabled: loading || dataset !== null,
    throwOnError: true,
  });
  const shown = open && parts;

  return (
    <DatasetContext value={open}>
      <div className={classes(styles.page, open && styles.fitted)}>
        <TopBar search={shown && <shown.SearchBox />} tools={shown && <shown.Tools />} />
        <LinkProblems />
        {open ? parts && <parts.Workspace /> : <StartPage />}
      </div>
    </DatasetContext>
  );
}
