import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAIN_KINDS } from '../../answers/pairs.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { Button, formatCount, plural, Segmented } from '../kit/index.ts';
import { useChooseFiles } from '../open/FileChooser.tsx';
import { navigate, useLens, useView, type View, type ViewPatch } from '../state/index.ts';
import styles from './Pairs.module.css';

const SCOPES = [
  { value: 'all', label: 'All pairs' },
  { value: 'across', label: 'Across files' },
] as const;
const ORDERS = [
  { value: 'same', label: 'The same' },
  { value: 'alike', label: 'Alike' },
] as const;
export const VERDICT_NAMES = {
  undecided: 'Undecided',
  accepted: 'Accepted',
  rejected: 'Rejected',
  unsure: 'Unsure',
};
const LIMITS = [100, 1000, 10_000];

/** The selected pair may not be in the next list. */
const narrow = (patch: ViewPatch): void => navigate({ ...patch, compare: undefined });

export function MatchFileButton(): ReactNode {
  const chooseFiles = useChooseFiles();
  return (
    <Button size="small" icon={FilePlus} onClick={() => chooseFiles({ match: true })}>
      Match with another file
    </Button>
  );
}

/** Chooses which pairs are listed. */
export function ScopeControls({ dataset }: { dataset: FileDataset }): ReactNode {
  const { by, doubtful, across, oneToOne, kind, limit, verdict } = useView();
  const chooseFiles = useChooseFiles();
  const { files } = dataset;
  const ask = { ...useLens(), across: across && files.length > 1 };
  const { data: kinds = [] } = useQuery({
    queryKey: [dataset.key, 'pairKinds', ask],
    queryFn: ({ signal }) => dataset.source.pairKinds(ask, { signal }),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <div className={styles.line}>
        <Segmented
          label="What to look for"
          value={by ?? 'alike'}
          options={ORDERS}
          onChange={(order) => narrow({ by: order === 'same' ? order : undefined })}
        />
        {files.length > 1 ? (
          <Segmented
            label="Which pairs"
            value={across ? 'across' : 'all'}
            options={SCOPES}
            onChange={(scope) => narrow({ across: scope === 'across' })}
          />
        ) : (
          <MatchFileButton />
        )}
      </div>
      <div className={styles.line}>
        <select
          aria-label={across ? 'Kind in the first file' : 'Kind'}
          className={styles.kind}
          value={kind ?? ''}
          onChange={({ target }) => narrow({ kind: target.value || undefined })}
        >
          <option value={MAIN_KINDS}>Main kinds</option>
          <option value="">All kinds, with parts and bare mentions</option>
          {kind !== undefined && kind !== MAIN_KINDS && !kinds.some(({ term }) => term === kind) && (
            <option>{kind}</option>
          )}
          {kinds.map(({ term, label, count }) => (
            <option key={term} value={term}>
              {label} ({formatCount(count)})
            </option>
          ))}
        </select>
        <select
          aria-label="How many pairs"
          value={limit}
          disabled={by && doubtful}
          onChange={({ target }) => navigate({ limit: Number(target.value) })}
        >
          {[...new Set([limit, ...LIMITS])]
            .sort((x, y) => x - y)
            .map((count) => (
              <option key={count} value={count}>
                Top {formatCount(count)}
              </option>
            ))}
        </select>
        <select
          aria-label="Verdict"
          value={verdict ?? ''}
          onChange={({ target }) => narrow({ verdict: (target.value || undefined) as View['verdict'] })}
        >
          <option value="">Any verdict</option>
          {Object.entries(VERDICT_NAMES).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
        {!by && (
          <label className={styles.check} title="Takes pairs by falling score, and each entity at most once">
            <input type="checkbox" checked={oneToOne} onChange={() => narrow({ oneToOne: !oneToOne })} />
            One to one
          </label>
        )}
      </div>
      <p className={styles.files}>
        {across && files.length > 1 ? (
          <>
            <bdi>{files[0]}</bdi> with{' '}
            <bdi>{files.length > 2 ? plural(files.length - 1, 'other file') : files[1]}</bdi>.
          </>
        ) : (
          'A drop replaces this dataset.'
        )}{' '}
        <button type="button" className={styles.sort} onClick={() => chooseFiles({ add: true })}>
          Add a file to {across && files.length > 1 ? 'them' : 'it'}
        </button>
      </p>
    </>
  );
}
