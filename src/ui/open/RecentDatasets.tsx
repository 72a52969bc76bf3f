import { useMutation, useQuery } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ErrorMessage, formatBytes, IconButton, plural } from '../kit/index.ts';
import { BLANK_VIEW, hrefFor, useView } from '../state/index.ts';
import styles from './RecentDatasets.module.css';

const loadStorage = (): Promise<typeof import('../../saved/saved-datasets.ts')> =>
  import('../../saved/saved-datasets.ts');

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** The datasets that this browser has saved. Nothing shows while there are none, or storage is refused. */
export function RecentDatasets(): ReactNode {
  useView();
  const { data: entries = [], refetch } = useQuery({
    queryKey: ['saved'],
    queryFn: async () => (await loadStorage()).listSaved(),
    // Another tab may have saved or deleted some.
    staleTime: 0,
  });
  const deletion = useMutation({
    mutationFn: async (id: string) => (await loadStorage()).deleteSaved(id),
    onSettled: () => refetch(),
  });
  if (entries.length === 0) return null;
  return (
    <section className={styles.recent} aria-label="Recent datasets">
      <h2 className="eyebrow">Recent datasets</h2>
      <ul className={styles.list}>
        {entries.map(({ id, name, url, files, triples, bytes, savedAt }) => (
          <li key={id}>
            <a href={hrefFor({ ...BLANK_VIEW, data: url, file: files, saved: id })} title={url}>
              <span className={styles.name}>{name}</span>
              <span className={styles.facts}>
                {plural(triples, 'triple')} · {formatBytes(bytes)} · {dates.format(savedAt)}
              </span>
            </a>
            <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => deletion.mutate(id)} />
          </li>
        ))}
      </ul>
      <p className={styles.note}>
        They are kept in this browser, which may still purge them. Keep your own files.
      </p>
      {deletion.isError && <ErrorMessage error="The browser did not let Akin delete that dataset." />}
    </section>
  );
}
