import { useMemo, useRef, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import { ComparisonPanel } from '../comparison/ComparisonPanel.tsx';
import { EntityPanel } from '../entity/EntityPanel.tsx';
import { Button, Empty, Loading } from '../kit/index.ts';
import { ComparePicker } from '../search/ComparePicker.tsx';
import { SimilarPanel } from '../similar/SimilarPanel.tsx';
import { useShownDataset } from '../state/dataset.ts';
import { DatasetContext, steeringOf, useAsk, usePageHooks, useShowScores, useView } from '../state/index.ts';
import { Card } from './Card.tsx';
import { useFollowing } from './use-following.ts';
import { useWorkAhead } from './use-work-ahead.ts';
import styles from './Workspace.module.css';

function NoComparison({ awaited, failed }: { awaited: boolean; failed: boolean }): ReactNode {
  return (
    <div data-testid="comparison" className={styles.vacant} {...usePageHooks(awaited)}>
      {awaited ? (
        <Loading label="Waiting for the best match" />
      ) : (
        <Empty title="Nothing to compare yet">
          <p>
            {failed
              ? 'The best match will show here once there is a list.'
              : 'Any two entities can be compared, even if they share nothing.'}
          </p>
          <ComparePicker />
        </Empty>
      )}
    </div>
  );
}

/** The main screen: the entity, what is like it, and why. */
export function Explorer({ entity }: { entity: Term }): ReactNode {
  const view = useView();
  const { compare, limit, filters, effort } = view;
  const steering = steeringOf(view);
  const { dataset, current } = useShownDataset();
  useWorkAhead(current);
  const similar = useAsk('similar', { entity, limit, filters, effort, ...steering });
  useShowScores(similar.data?.entity.term ?? entity, 'in this list', similar.data?.rows);

  // Without `compare`, the first row is compared. Until the list is final, the picture shows the best pair known and
  // counts as busy.
  const awaited = compare === undefined && similar.busy;
  const outgoing = awaited && similar.stale;
  const a = outgoing && similar.data ? similar.data.entity.term : entity;
  const b = compare ?? similar.data?.rows.at(0)?.entity.term;
  const storedScore = similar.data?.outdated && similar.data.rows.find((row) => row.entity.term === b)?.score;
  const open = useMemo(() => ({ dataset, current: current && !awaited }), [dataset, current, awaited]);

  const listCard = useRef<HTMLElement>(null);
  const comparisonCard = useFollowing(entity, compare);

  return (
    <>
      <Button
        variant="primary"
        className={styles.skip}
        onClick={() => listCard.current?.querySelector<HTMLElement>('li > button[tabindex="0"]')?.focus()}
      >
        Skip to the list
      </Button>
      <Card label="Entity" className={styles.entity}>
        <EntityPanel entity={entity} />
      </Card>
      <Card ref={listCard} label="Similar entities" className={styles.similar}>
        <SimilarPanel similar={similar} selected={b} />
      </Card>
      <Card ref={comparisonCard} label="Comparison" className={styles.comparison}>
        <DatasetContext value={open}>
          {b === undefined ? (
            <NoComparison awaited={awaited} failed={similar.error !== null} />
          ) : (
            <ComparisonPanel
              a={a}
              b={b}
              steering={a === entity ? steering : undefined}
              outgoing={outgoing}
              storedScore={storedScore}
              actions={<ComparePicker />}
            />
          )}
        </DatasetContext>
      </Card>
    </>
  );
}
