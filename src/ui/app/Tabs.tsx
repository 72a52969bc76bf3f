import type { ReactNode } from 'react';
import type { Dataset } from '../../worker/dataset.ts';
import { useIsQuerying } from '../sparql/runs.ts';
import { hrefFor, useDataset, useView, type Tab, type View } from '../state/index.ts';
import { PAIRS, TABS } from '../state/view.ts';
import styles from './Tabs.module.css';

export const TAB_NAMES: Record<Tab, string> = {
  explore: 'Explore',
  browse: 'Browse',
  radius: 'Radius',
  pairs: 'Pairs',
  matrix: 'Matrix',
  sparql: 'SPARQL',
};

const needsEntity = (tab: Tab): boolean => tab === 'explore' || tab === 'radius';
const offers = (dataset: Dataset, tab: Tab): boolean => tab !== 'sparql' || dataset.kind === 'file';

/** The fragment's tab, or Browse where that one has nothing to show. */
export function shownTab({ tab, entity }: View, dataset: Dataset): Tab {
  return offers(dataset, tab) && (entity || !needsEntity(tab)) ? tab : 'browse';
}

export function Tabs(): ReactNode {
  const view = useView();
  const dataset = useDataset();
  const shown = shownTab(view, dataset);
  const isQuerying = useIsQuerying(dataset);
  return (
    <nav aria-label="Views" className={styles.tabs}>
      {TABS.filter((tab) => offers(dataset, tab)).map((tab) =>
        needsEntity(tab) && !view.entity ? (
          <a key={tab} role="link" aria-disabled title="Pick an entity first">
            {TAB_NAMES[tab]}
          </a>
        ) : (
          <a
            key={tab}
            href={hrefFor(
              tab === 'pairs' && shown !== tab ? { ...PAIRS, kind: view.kind ?? PAIRS.kind } : { tab },
            )}
            aria-current={tab === shown ? 'page' : undefined}
          >
            {TAB_NAMES[tab]}
            {tab === 'sparql' && tab !== shown && isQuerying && <span className={styles.count}>running</span>}
            {tab === 'matrix' && view.pins.length > 0 && (
              <span className={styles.count}>{view.pins.length}</span>
            )}
          </a>
        ),
      )}
    </nav>
  );
}
