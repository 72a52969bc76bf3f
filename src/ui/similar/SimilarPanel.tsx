import { Group } from 'lucide-react';
import { useMemo, useRef, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import type { SimilarList } from '../../answers/answers.ts';
import { FilterBar } from '../browse/FilterBar.tsx';
import { ReversalStatus } from '../endpoint/ReversalStatus.tsx';
import { Button, classes, Loading, ProgressBar, Segmented } from '../kit/index.ts';
import { LeftOut } from '../matrix/LeftOut.tsx';
import { OutdatedNote } from '../precompute/OutdatedNote.tsx';
import { navigate, usePageHooks, useView, type Asked } from '../state/index.ts';
import { ExportMenu } from './ExportMenu.tsx';
import { ListError } from './ListError.tsx';
import { ListFoot } from './ListFoot.tsx';
import { NoRows } from './NoRows.tsx';
import { rankRows } from './ranks.ts';
import { SectionList } from './SectionList.tsx';
import { byGroup, byKind, inBatches } from './sections.ts';
import styles from './SimilarPanel.module.css';
import { SteeringChips } from './SteeringChips.tsx';
import { useDrawn } from './use-drawn.ts';
import { useFreshStart } from './use-fresh-start.ts';
import { WeakNote } from './WeakNote.tsx';

const CANDIDATES = [
  { value: 'kind', label: 'Same kind' },
  { value: 'any', label: 'Any kind' },
] as const;

const WORKING = 'Finding similar entities';

export function SimilarPanel({
  similar,
  selected,
}: {
  similar: Asked<SimilarList>;
  selected: Term | undefined;
}): ReactNode {
  const { group, settings, more, less } = useView();
  const { data: list, busy, stale, progress, error } = similar;
  const rows = useMemo(() => (list ? rankRows(list) : []), [list]);
  const batches = useMemo(
    () => inBatches(group && list ? byGroup(rows, list.groups) : byKind(rows)),
    [rows, list, group],
  );
  const { drawn, complete } = useDrawn(batches);
  const body = useFreshStart(list && [list.entity.term, ...more, ...less].join(), stale);
  const heading = useRef<HTMLHeadingElement>(null);
  const hooks = usePageHooks(busy || !complete);

  return (
    <>
      <div className={styles.head}>
        <div className={styles.line}>
          <h2 ref={heading} tabIndex={-1}>
            Most alike
          </h2>
          <Button
            variant="quiet"
            size="small"
            icon={Group}
            aria-pressed={group}
            title="Group by what they share"
            onClick={() => navigate({ group: !group })}
          >
            Group
          </Button>
          <ExportMenu list={busy ? undefined : list} />
        </div>
        <div className={styles.narrowing}>
          <Segmented
            label="Kinds to list"
            value={settings.candidates}
            options={CANDIDATES}
            onChange={(candidates) => navigate({ settings: { candidates } })}
          />
          <FilterBar />
        </div>
        <LeftOut terms={list?.unknown} from={['more', 'less']} />
        {busy && rows.length > 0 && (
          <ProgressBar label={WORKING} fraction={progress?.fraction} className={styles.progress} />
        )}
      </div>
      <div ref={body} className={styles.body}>
        <SteeringChips onRemoved={() => heading.current?.focus()} />
        {list?.outdated && <OutdatedNote className={styles.outdated} />}
        {list && (!busy || stale) && <WeakNote list={list} />}
        <div
          data-testid="similar"
          data-exact={Boolean(list?.exact) && !busy}
          className={classes(styles.list, stale && styles.stale)}
          {...hooks}
        >
          <SectionList batches={drawn} selected={selected} steerable={list?.measure === 'profile'} />
          {busy && rows.length === 0 && (
            <Loading label={progress?.message ?? WORKING} fraction={progress?.fraction} />
          )}
          {!busy && list && rows.length === 0 && <NoRows list={list} />}
          {error && <ListError error={error} onRetry={similar.retry} />}
        </div>
        {list && rows.length > 0 && <ListFoot list={list} />}
      </div>
      {progress && rows.length > 0 && <p className={styles.status}>{progress.message}</p>}
      {list?.reversal && !busy && (
        <div className={styles.status}>
          <ReversalStatus list={list} />
        </div>
      )}
      <p role="status" className="visually-hidden">
        {!busy && list && `${rows.length} listed as similar to ${list.entity.label}`}
      </p>
    </>
  );
}
