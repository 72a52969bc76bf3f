import { useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import { classes } from '../kit/index.ts';
import { LoadNotes } from '../open/LoadNotes.tsx';
import { useIsCurrent, useIsLoading, useLoaded } from '../open/use-loader.ts';
import { StartPage } from '../start/StartPage.tsx';
import { DatasetContext, namesSource, useView } from '../state/index.ts';
import { isSatisfied } from '../state/source-keys.ts';
import styles from './App.module.css';
import { LinkProblems } from './LinkProblems.tsx';
import { TopBar } from './TopBar.tsx';
import { useHeadStart } from './use-head-start.ts';

/** The start page, or the workspace once the dataset that the fragment means is open. */
export function Page(): ReactNode {
  const view = useView();
  const loaded = useLoaded();
  const loading = useIsLoading();
  const current = useIsCurrent();
  const dataset = loaded?.dataset;
  const meant = namesSource(view)
    ? loaded !== undefined && isSatisfied(view, loaded.keys)
    : view.fragment !== '';
  const open = useMemo(() => (dataset && meant ? { dataset, current } : null), [dataset, meant, current]);

  // Fetched while the data loads. `lazy` would begin only afterwards, and Suspense then holds content back for a while.
  const { data: parts } = useQuery({
    queryKey: ['workspace'],
    queryFn: () => import('./Workspace.tsx'),
    enabled: loading || dataset !== undefined,
    throwOnError: true,
  });
  const shown = open && parts;
  useHeadStart(!open, loading);

  return (
    <DatasetContext value={open}>
      <div className={classes(styles.page, open && styles.fitted)}>
        <TopBar search={shown && <shown.SearchBox />} tools={shown && <shown.Tools />} />
        <LinkProblems />
        <LoadNotes className={styles.message} />
        {open ? parts && <parts.Workspace /> : <StartPage />}
      </div>
    </DatasetContext>
  );
}
