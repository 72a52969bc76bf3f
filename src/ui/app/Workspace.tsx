import { lazy, Suspense, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { BrowseScreen } from '../browse/BrowseScreen.tsx';
import { SnapshotButton } from '../endpoint/SnapshotButton.tsx';
import { classes } from '../kit/index.ts';
import { MatchOffer } from '../open/MatchOffer.tsx';
import { PrecomputeButton } from '../precompute/PrecomputeButton.tsx';
import { SettingsButton } from '../settings/SettingsButton.tsx';
import { SettingsPanel } from '../settings/SettingsPanel.tsx';
import { handedOver } from '../state/handed-over.ts';
import { useDataset, useView } from '../state/index.ts';
import { Card } from './Card.tsx';
import { CopyLink } from './CopyLink.tsx';
import { Explorer } from './Explorer.tsx';
import { LanguageMenu } from './LanguageMenu.tsx';
import { shownTab, TAB_NAMES, Tabs } from './Tabs.tsx';
import { Trail } from './Trail.tsx';
import styles from './Workspace.module.css';

export { SearchBox } from '../search/SearchBox.tsx';

const SCREENS = {
  matrix: lazy(async () => ({ default: (await import('../matrix/MatrixScreen.tsx')).MatrixScreen })),
  pairs: lazy(async () => ({ default: (await import('../pairs/PairsScreen.tsx')).PairsScreen })),
  sparql: lazy(async () => ({ default: (await import('../sparql/SparqlScreen.tsx')).SparqlScreen })),
  browse: BrowseScreen,
  radius: lazy(async () => ({ default: (await import('../radius/RadiusScreen.tsx')).RadiusScreen })),
};

const ImportDialog = lazy(async () => ({
  default: (await import('../pairs/import/ImportDialog.tsx')).ImportDialog,
}));

function ImportOffer(): ReactNode {
  const dataset = useDataset();
  const handed = useSyncExternalStore(handedOver.subscribe, handedOver.get);
  if (handed?.dataset !== dataset.key || dataset.kind !== 'file') return null;
  const { name, size, lastModified } = handed.file;
  return (
    <Suspense>
      <ImportDialog key={`${name} ${size} ${lastModified}`} {...handed} dataset={dataset} />
    </Suspense>
  );
}

function Content(): ReactNode {
  const view = useView();
  const tab = shownTab(view, useDataset());
  if (tab === 'explore') return view.entity && <Explorer entity={view.entity} />;
  const Screen = SCREENS[tab];
  return (
    <Card key={tab} label={TAB_NAMES[tab]} className={styles.screen}>
      <Screen />
    </Card>
  );
}

/** What an open dataset adds to the top bar. */
export function Tools(): ReactNode {
  const dataset = useDataset();
  return (
    <>
      {dataset.kind === 'file' ? (
        <PrecomputeButton key={dataset.key} />
      ) : (
        <SnapshotButton key={dataset.key} />
      )}
      <CopyLink />
      <LanguageMenu />
    </>
  );
}

/** The page once a dataset is open. */
export function Workspace(): ReactNode {
  const dataset = useDataset();
  const [settingsOpen, setSettingsOpen] = useState(false);
  const settingsButton = useRef<HTMLButtonElement>(null);
  const closeSettings = (): void => {
    setSettingsOpen(false);
    settingsButton.current?.focus();
  };
  return (
    <>
      <div className={styles.strip}>
        <Tabs />
        <Trail key={dataset.key} />
        <SettingsButton
          ref={settingsButton}
          aria-expanded={settingsOpen}
          onClick={() => setSettingsOpen(!settingsOpen)}
        />
      </div>

      <MatchOffer key={`offer ${dataset.key}`} />
      <ImportOffer />
      <main key={dataset.key} className={classes(styles.main, settingsOpen && styles.withSettings)}>
        <h1 className="visually-hidden">{dataset.name}</h1>
        <Content />
        {settingsOpen && (
          <Card label="Settings" className={styles.settings}>
            <SettingsPanel onClose={closeSettings} />
          </Card>
        )}
      </main>
    </>
  );
}
