import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListsFormatName } from '../../precompute/sniff.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import type { ListsSummary } from '../../worker/precompute/precompute.ts';
import { settingsKey } from '../../measure/settings-keys.ts';
import { Button, download, ErrorMessage, Note, plural, ProgressBar } from '../kit/index.ts';
import { exploreView, navigate, useAsk, useView } from '../state/index.ts';
import { OutdatedNote } from './OutdatedNote.tsx';
import styles from './Precompute.module.css';
import { noteLists } from './run.ts';

export function ReadyLists({ dataset, lists }: { dataset: FileDataset; lists: ListsSummary }): ReactNode {
  const { settings, limit } = exploreView(useView());
  const k = useAsk('settings', {}).data?.resolved.k ?? lists.settings.k;
  const inUse = settingsKey({ ...settings, k }) === settingsKey(lists.settings) && limit <= lists.limit;
  const call = { signal: dataset.ended };
  const save = useMutation({
    async mutationFn(format: ListsFormatName) {
      const blob = await dataset.source.exportLists({ format, dataset: dataset.name }, call);
      download(`${dataset.name.split('.')[0]}-similar.${format === 'csv' ? 'csv' : 'ttl'}`, blob);
    },
  });
  const discard = (): void =>
    void dataset.source.adoptLists({ lists: undefined }, call).then(() => noteLists(dataset, undefined));
  return (
    <div className={styles.box}>
      <p role="status">
        <strong>{plural(lists.entities, 'list')} ready</strong>, top {lists.limit}
        {lists.settings.measure === 'walk' && ` at radius ${lists.settings.k}`}. They last while this dataset
        is open; export them to keep them.
      </p>
      {lists.outdated && <OutdatedNote />}
      {!inUse && (
        <Note>
          <p>They were made with other settings, so they are not in use.</p>
          <Button
            size="small"
            onClick={() => navigate({ tab: 'explore', settings: lists.settings, limit: lists.limit })}
          >
            Use their settings
          </Button>
        </Note>
      )}
      <div className={styles.actions}>
        <Button icon={Download} disabled={save.isPending} onClick={() => save.mutate('csv')}>
          CSV
        </Button>
        <Button icon={Download} disabled={save.isPending} onClick={() => save.mutate('turtle')}>
          RDF (Turtle)
        </Button>
        <Button variant="quiet" onClick={discard}>
          Discard
        </Button>
      </div>
      {save.isPending && <ProgressBar label="Writing the lists" />}
      {save.error && <ErrorMessage error={save.error} />}
    </div>
  );
}
