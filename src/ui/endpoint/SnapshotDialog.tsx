import { useQuery } from '@tanstack/react-query';
import { Download, FolderOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import type { EndpointDataset } from '../../worker/dataset.ts';
import { Button, Dialog, download, ErrorMessage, Loading, Note, plural, Segmented } from '../kit/index.ts';
import { receiveFiles } from '../open/receive-files.ts';
import { useLoader } from '../open/use-loader.ts';
import { useAsk, useLens, useView } from '../state/index.ts';
import styles from './Snapshot.module.css';

const DEPTHS = ['1', '2', '3', '4'].map((value) => ({ value, label: value }));

export function SnapshotDialog({
  dataset,
  onClose,
}: {
  dataset: EndpointDataset;
  onClose(): void;
}): ReactNode {
  const { entity, compare, pins, limit, filters, effort } = useView();
  const loader = useLoader();
  const [depth, setDepth] = useState('2');
  const [leftOut, setLeftOut] = useState<Term[]>([]);
  const [started, setStarted] = useState<{ entities: Term[]; depth: number }>();

  const similar = useAsk('similar', entity ? { entity, limit, filters, effort } : null);
  const named = useAsk('names', { terms: [entity, compare, ...pins].filter((term) => term !== undefined) });
  const listed = [...(named.data ?? []), ...(similar.data?.rows.map((row) => row.entity) ?? [])];
  const offered = [...new Map(listed.map((ref) => [ref.term, ref])).values()];
  const entities = offered.map(({ term }) => term).filter((term) => !leftOut.includes(term));

  const lens = useLens();
  // Closing the dialog or changing a choice leaves the query without an observer, which cancels it.
  const snapshot = useQuery({
    queryKey: [dataset.key, 'snapshot', lens, started],
    queryFn: ({ signal }) => dataset.source.snapshot({ ...lens, ...started! }, { signal }),
    enabled: started !== undefined,
    gcTime: 0,
  });
  const file = (turtle: string): File =>
    new File([turtle], `${dataset.name.replace(/[^\w.]+/g, '-')}-snapshot.ttl`, { type: 'text/turtle' });
  const save = (turtle: string): void => download(file(turtle).name, file(turtle));
  const open = (turtle: string): void => {
    void receiveFiles(loader, [file(turtle)]);
    onClose();
  };

  const { data } = snapshot;
  const actions = data ? (
    <>
      <Button icon={Download} onClick={() => save(data.turtle)}>
        Download Turtle
      </Button>
      <Button variant="primary" icon={FolderOpen} autoFocus onClick={() => open(data.turtle)}>
        Open as a dataset
      </Button>
    </>
  ) : snapshot.isFetching ? (
    <Button onClick={() => setStarted(undefined)}>Cancel</Button>
  ) : (
    <Button
      variant="primary"
      disabled={entities.length === 0}
      onClick={() => setStarted({ entities, depth: Number(depth) })}
    >
      Fetch {plural(entities.length, 'entity', 'entities')}
    </Button>
  );
  return (
    <Dialog title="Save as snapshot" onClose={onClose} actions={actions}>
      <div className={styles.snapshot}>
        <p>
          Copies entities and all that lies around them from {dataset.name}, along the steps in your settings.
          To add others, pin them first.
        </p>
        <fieldset>
          <legend className="eyebrow">Entities</legend>
          {offered.length === 0 && <p>Open or pin an entity first.</p>}
          {offered.map(({ term, label }) => (
            <label key={term} title={term}>
              <input
                type="checkbox"
                checked={!leftOut.includes(term)}
                onChange={(event) => {
                  setLeftOut(
                    event.target.checked ? leftOut.filter((other) => other !== term) : [...leftOut, term],
                  );
                  setStarted(undefined);
                }}
              />
              <span dir="auto">{label}</span>
            </label>
          ))}
        </fieldset>
        <div className={styles.depth}>
          <span className="eyebrow">Depth</span>
          <Segmented
            label="Depth"
            value={depth}
            options={DEPTHS}
            onChange={(value) => {
              setDepth(value);
              setStarted(undefined);
            }}
          />
        </div>
        {snapshot.isFetching && <Loading label={`Fetching from ${dataset.name}`} />}
        {snapshot.error && <ErrorMessage error={snapshot.error} onRetry={() => void snapshot.refetch()} />}
        {data && (
          <Note tone={data.cut.length > 0 ? 'warning' : 'info'}>
            <p role="status">
              {plural(data.triples, 'triple')} fetched.
              {data.cut.length > 0 &&
                ` Around ${plural(data.cut.length, 'entity', 'entities')}, a part could not be fetched, such as a hub's members. The file says which.`}
            </p>
          </Note>
        )}
      </div>
    </Dialog>
  );
}
