import { ArrowLeft, Radar } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import type { SimilarList } from '../../answers/answers.ts';
import type { Settings } from '../../measure/settings.ts';
import { ComparisonPanel } from '../comparison/ComparisonPanel.tsx';
import { Button, classes, Empty } from '../kit/index.ts';
import {
  navigate,
  SettingsContext,
  steeringOf,
  useAsk,
  useShowScores,
  useView,
  type Asked,
} from '../state/index.ts';
import { COLUMNS } from '../state/view.ts';
import styles from './Radius.module.css';
import { RadiusColumn } from './RadiusColumn.tsx';

/** Three longer lists at once would be slow to draw. */
const MAX_ROWS = 100;

const atRadius = (settings: Settings, k: number): Settings => ({
  ...settings,
  measure: 'walk',
  importance: [],
  k,
});

/** Without a radius, the list is the automatic measure's. */
function useList(k: number | undefined, isWanted: boolean = true): Asked<SimilarList> {
  const view = useView();
  const { entity, limit, filters, effort, settings } = view;
  return useAsk(
    'similar',
    entity === undefined || !isWanted
      ? null
      : {
          entity,
          limit: Math.min(limit, MAX_ROWS),
          filters,
          effort,
          ...(k === undefined ? steeringOf(view) : { settings: atRadius(settings, k) }),
        },
  );
}

/** A row's comparison under its list's settings. The fragment's settings stay as they are. */
function RowComparison({ a, b, k }: { a: Term; b: Term; k: number }): ReactNode {
  const view = useView();
  const settings = useMemo(() => (k ? atRadius(view.settings, k) : undefined), [view.settings, k]);
  // On a narrow screen it lies under the list.
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => void box.current?.scrollIntoView({ block: 'nearest' }), [b]);
  return (
    <div ref={box} className={styles.comparison}>
      <SettingsContext value={settings}>
        <ComparisonPanel a={a} b={b} steering={k ? undefined : steeringOf(view)} />
      </SettingsContext>
    </div>
  );
}

/** The top lists for k = 1, 2 and 3 side by side. The automatic measure has no radius, and its list stands before them. */
export function RadiusScreen(): ReactNode {
  const { entity, compare, column, filters, limit, settings } = useView();
  const isAutomatic = settings.measure === 'profile';
  const lists = [useList(undefined, isAutomatic), useList(1), useList(2), useList(3)];
  const [pointed, setPointed] = useState<Term>();
  useShowScores(entity ?? '', 'in the automatic list', lists[0].data?.rows);
  if (entity === undefined)
    return (
      <Empty icon={Radar} title="Pick an entity first">
        <p>Search for one above to see how its closest matches change with the radius.</p>
      </Empty>
    );
  const label = lists.find(({ data, stale }) => data && !stale)?.data?.entity.label;
  const offered = isAutomatic ? [0, 1, 2, 3] : [1, 2, 3];
  const open = offered.find((k) => compare !== undefined && COLUMNS[k] === column);
  return (
    <div className={classes(open !== undefined && styles.split)}>
      <section className={styles.screen} aria-label="Top lists by radius">
        <header>
          <h2>Most like {label === undefined ? 'this entity' : <bdi>{label}</bdi>}, by radius</h2>
          {open === undefined ? (
            <p className={styles.hint}>
              The radius k is how many links away a feature may lie. Choose a row to see its comparison at
              that radius.
              {isAutomatic && ' Automatic needs no radius, so its list stands beside those of Links only.'}
              {limit > MAX_ROWS && ` Each list shows its first ${MAX_ROWS} rows.`}
              {filters.length > 0 && ' Your filters apply.'}
            </p>
          ) : (
            <Button
              size="small"
              icon={ArrowLeft}
              className={styles.back}
              onClick={() => navigate({ column: undefined })}
            >
              All lists
            </Button>
          )}
        </header>
        <div className={styles.columns}>
          {(open === undefined ? offered : [open]).map((k) => (
            <RadiusColumn
              key={k}
              k={k || undefined}
              asked={lists[k]}
              before={k > 1 && !lists[k - 1].busy ? lists[k - 1].data : undefined}
              selected={k === open ? compare : undefined}
              pointed={pointed}
              onPoint={setPointed}
            />
          ))}
        </div>
      </section>
      {open !== undefined && compare && <RowComparison a={entity} b={compare} k={open} />}
    </div>
  );
}
