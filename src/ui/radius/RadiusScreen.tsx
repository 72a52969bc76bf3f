import { Radar } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import type { SimilarList } from '../../answers/answers.ts';
import { Empty } from '../kit/index.ts';
import { steeringOf, useAsk, useView, type Asked } from '../state/index.ts';
import styles from './Radius.module.css';
import { RadiusColumn } from './RadiusColumn.tsx';

/** Three longer lists at once would be slow to draw. */
const MAX_ROWS = 100;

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
          ...(k === undefined
            ? steeringOf(view)
            : { settings: { ...settings, measure: 'walk', importance: [], k } }),
        },
  );
}

/** The top lists for k = 1, 2 and 3 side by side. The automatic measure has no radius, and its list stands before them. */
export function RadiusScreen(): ReactNode {
  const { entity, filters, limit, settings } = useView();
  const isAutomatic = settings.measure === 'profile';
  const lists = [useList(undefined, isAutomatic), useList(1), useList(2), useList(3)];
  const [pointed, setPointed] = useState<Term>();
  if (entity === undefined)
    return (
      <Empty icon={Radar} title="Pick an entity first">
        <p>Search for one above to see how its closest matches change with the radius.</p>
      </Empty>
    );
  const label = lists.find(({ data, stale }) => data && !stale)?.data?.entity.label;
  return (
    <section className={styles.screen} aria-label="Top lists by radius">
      <header>
        <h2>Most like {label === undefined ? 'this entity' : <bdi>{label}</bdi>}, by radius</h2>
        <p className={styles.hint}>
          The radius k is how many links away a feature may lie. Choose a row to see its comparison at that
          radius.
          {isAutomatic && ' Automatic needs no radius, so its list stands beside those of Links only.'}
          {limit > MAX_ROWS && ` Each list shows its first ${MAX_ROWS} rows.`}
          {filters.length > 0 && ' Your filters apply.'}
        </p>
      </header>
      <div className={styles.columns}>
        {lists.map(
          (asked, k) =>
            (k > 0 || isAutomatic) && (
              <RadiusColumn
                key={k}
                k={k || undefined}
                asked={asked}
                before={k > 1 && !lists[k - 1].busy ? lists[k - 1].data : undefined}
                pointed={pointed}
                onPoint={setPointed}
              />
            ),
        )}
      </div>
    </section>
  );
}
