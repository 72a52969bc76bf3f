import type { ReactNode } from 'react';
import type { Dataset } from '../../worker/dataset.ts';
import { useIsQuerying } from '../sparql/runs.ts';
import { hrefFor, useDataset, useView, type Tab, type View } from '../state/index.ts';
import { needsEntity, tabFor, TABS } from '../state/scopes.ts';
import { exploreView, openTab } from '../state/view.ts';
import styles from './Tabs.module.css';

export const TAB_NAMES: Record<Tab, string> = {
  explore: 'Explore',
  browse: 'Browse',
  radius: 'Radius',
  pairs: 'Pairs',
  matrix: 'Matrix',
  sparql: 'SPARQL',
};

const offers = (dataset: Dataset, tab: Tab): boolean => tab !== 'sparql' || dataset.kind === 'file';

/** The fragment's tab, or Browse where that one has nothing to show. */
export function shownTab({ tab, entity }: View, dataset: Dataset): Tab {
  return offers(dataset, tab) ? tabFor(tab, entity) : 'browse';
}

export function Tabs(): ReactNode {
  const view = useView();
  const dataset = useDataset();
  const shown = shownTab(view, dataset);
  const isQuerying = useIsQuerying(dataset);
  const { entity } = exploreView(view);
  return (
    <nav aria-label="Views" className={styles.tabs}>
      {TABS.filter((tab) => offers(dataset, tab)).map((tab) =>
        needsEntity(tab) && !entity ? (
          <a key={tab} role="link" aria-disabled title="Pick an entity first">
            {TAB_NAMES[tab]}
          </a>
        ) : (
          <a key={tab} href={hrefFor(openTab(view, tab))} aria-current={tab === shown ? 'page' : undefined}>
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
