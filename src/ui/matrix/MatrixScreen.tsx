import { Download, Grid3x3, Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import { Button, download, Empty, ErrorMessage, IconButton, Loading, Note } from '../kit/index.ts';
import { EntitySearch } from '../search/EntitySearch.tsx';
import { navigate, useAsk, useView } from '../state/index.ts';
import { csvNameOf, matrixAsCsv } from './export-matrix.ts';
import { HeatMap } from './HeatMap.tsx';
import { LeftOut } from './LeftOut.tsx';
import styles from './Matrix.module.css';
import { MAX_PINS, pin } from './pins.ts';

const SUGGESTED = 7;

/** A first matrix in one click: an entity and those most like it. */
function Suggestion({ entity }: { entity: Term }): ReactNode {
  const { limit, filters, effort } = useView();
  const { data, stale } = useAsk('similar', { entity, limit, filters, effort });
  if (!data || stale || data.rows.length === 0) return null;
  const matches = data.rows.slice(0, SUGGESTED).map((row) => row.entity.term);
  return (
    <Button
      variant="primary"
      icon={Pin}
      className={styles.suggestion}
      onClick={() => pin([entity, ...matches])}
    >
      <span>
        Pin <bdi>{data.entity.label}</bdi> and its top{' '}
        {matches.length > 1 ? `${matches.length} matches` : 'match'}
      </span>
    </Button>
  );
}

export function MatrixScreen(): ReactNode {
  const view = useView();
  const pins = [...new Set(view.pins)];
  const asked = useAsk('matrix', pins.length > 0 ? { entities: pins.slice(0, MAX_PINS) } : null);
  const matrix = asked.busy ? undefined : asked.data;
  const known = pins.filter((term) => !asked.data?.unknown?.includes(term));
  const seed = view.entity ?? known.at(0);
  return (
    <section className={styles.screen} aria-label="Similarity matrix" aria-busy={asked.busy}>
      <header className={styles.head}>
        <div>
          <h2>Similarity matrix</h2>
          <p>Every pinned entity against every other. Choose a cell to see why.</p>
        </div>
        <div className={styles.tools}>
          {pins.length < MAX_PINS && (
            <EntitySearch
              label="Pin an entity"
              placeholder="Pin an entity…"
              onPick={(hit) => pin([hit.term])}
            />
          )}
          {known.length > 1 && (
            <Button
              onClick={() =>
                navigate({
                  tab: 'explore',
                  entity: known[0],
                  more: known.slice(1),
                  less: [],
                  compare: undefined,
                  settings: { measure: 'profile' },
                })
              }
            >
              Find more like these
            </Button>
          )}
          {pins.length > 0 && <Button onClick={() => navigate({ pins: [] })}>Unpin all</Button>}
          {pins.length > 0 && (
            <IconButton
              icon={Download}
              label="Export the matrix as CSV"
              disabled={!matrix}
              onClick={() => matrix && download(csvNameOf(matrix), matrixAsCsv(matrix))}
            />
          )}
        </div>
      </header>
      {pins.length > MAX_PINS && (
        <Note tone="warning">
          The matrix shows the first {MAX_PINS} of the {pins.length} pinned entities.
        </Note>
      )}
      <LeftOut terms={asked.data?.unknown} from={['pins']} />
      {asked.error && <ErrorMessage error={asked.error} onRetry={asked.retry} />}
      {asked.busy && !asked.data && (
        <Loading
          label={asked.progress?.message ?? 'Scoring the pairs…'}
          fraction={asked.progress?.fraction}
        />
      )}
      {asked.data && asked.data.entities.length > 0 && <HeatMap matrix={asked.data} />}
      {known.length < 2 && (
        <Empty icon={Grid3x3} title={known.length === 0 ? 'Nothing is pinned yet' : 'Pin at least one more'}>
          <p>Pin entities with the search above, or with the pin beside any entity.</p>
          {seed !== undefined && <Suggestion entity={seed} />}
        </Empty>
      )}
    </section>
  );
}
