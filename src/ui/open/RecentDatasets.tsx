import { useMutation, useQuery } from '@tanstack/react-query';
import { Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { SavedEntry } from '../../saved/saved-datasets.ts';
import { ErrorMessage, formatBytes, IconButton, plural } from '../kit/index.ts';
import { BLANK_VIEW, hrefFor, useView } from '../state/index.ts';
import { useIsPurgeable } from './kept-storage.ts';
import styles from './RecentDatasets.module.css';

const loadStorage = (): Promise<typeof import('../../saved/saved-datasets.ts')> =>
  import('../../saved/saved-datasets.ts');

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** A deleted dataset keeps its row, so that the next does not move under the pointer. */
interface Row extends SavedEntry {
  restore?(): Promise<void>;
}

function Entry({ row: { id, name, url, files, triples, bytes, savedAt, restore } }: { row: Row }): ReactNode {
  useView();
  return restore ? (
    <p role="status" className={styles.row}>
      <s>{name}</s>{' '}
      <span className={styles.facts}>Deleted. You can undo this until you leave this page.</span>
    </p>
  ) : (
    <a
      className={styles.row}
      href={hrefFor({ ...BLANK_VIEW, data: url, file: files, saved: id })}
      title={url ?? name}
    >
      <span className={styles.name}>{name}</span>
      <span className={styles.facts}>
        {plural(triples, 'triple')} · {formatBytes(bytes)} · {dates.format(savedAt)}
      </span>
    </a>
  );
}

/** The datasets that this browser has saved. The `fallback` shows while there are none, or storage is refused. */
export function RecentDatasets({ fallback }: { fallback: ReactNode }): ReactNode {
  const { data: entries = [], refetch } = useQuery({
    queryKey: ['saved'],
    queryFn: async () => (await loadStorage()).listSaved(),
    // Another tab may have saved or deleted some.
    staleTime: 0,
  });
  const purgeable = useIsPurgeable();
  const [deleted, setDeleted] = useState<Row[]>([]);
  const toggle = useMutation({
    async mutationFn(row: Row) {
      if (row.restore) await row.restore();
      else {
        const restore = await (await loadStorage()).deleteSaved(row.id);
        setDeleted((others) => [...others, { ...row, restore }]);
      }
      await refetch();
      if (row.restore) setDeleted((all) => all.filter((other) => other !== row));
    },
  });
  const gone = deleted.filter(({ id }) => !entries.some((entry) => entry.id === id));
  const rows: Row[] = [...entries, ...gone].sort((x, y) => y.savedAt - x.savedAt);
  if (rows.length === 0) return fallback;
  return (
    <section className={styles.recent} aria-label="Recent datasets">
      <h2 className="eyebrow">Recent datasets</h2>
      <ul className={styles.list}>
        {rows.map((row) => (
          <li key={row.id}>
            <Entry row={row} />
            <IconButton
              icon={row.restore ? Undo2 : Trash2}
              label={row.restore ? `Undo deleting ${row.name}` : `Delete ${row.name}`}
              onClick={() => toggle.isPending || toggle.mutate(row)}
            />
          </li>
        ))}
      </ul>
      <p className={styles.note}>
        {purgeable
          ? 'The browser has not agreed to keep them, and may still purge them.'
          : 'The browser keeps them until you clear its data.'}{' '}
        Keep your own files.
      </p>
      {toggle.isError && (
        <ErrorMessage
          error={`The browser did not let Akin ${toggle.variables.restore ? 'restore' : 'delete'} ${toggle.variables.name}.`}
        />
      )}
    </section>
  );
}
