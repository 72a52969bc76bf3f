import { ArrowRight, Combine } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { FileDataset } from '../../worker/dataset.ts';
import { ComparisonPanel } from '../comparison/ComparisonPanel.tsx';
import { Button, Empty } from '../kit/index.ts';
import { navigate, useDataset, usePageHooks, useView } from '../state/index.ts';
import { GroupCard } from './GroupCard.tsx';
import { NoteField } from './NoteField.tsx';
import styles from './Pairs.module.css';
import { PairsPanel } from './PairsPanel.tsx';
import { MatchFileButton } from './ScopeControls.tsx';
import { useDecisions } from './use-decisions.ts';
import { useFiltered } from './use-filtered.ts';
import { useMatches } from './use-matches.ts';
import { usePairs } from './use-pairs.ts';

function Pairs({ dataset }: { dataset: FileDataset }): ReactNode {
  const { by, entity, compare } = useView();
  const decisions = useDecisions(dataset);
  const [alike, same] = [usePairs(dataset), useMatches(dataset, decisions)];
  const search = useFiltered(dataset, by ? same : alike, decisions);
  const matches = by && same.list;
  const rows = search.list?.rows ?? [];
  const [a, b] = entity && compare ? [entity, compare] : [rows.at(0)?.a.term, rows.at(0)?.b.term];
  const members = a === undefined ? undefined : matches?.groupOf.get(a);
  const comparison = useRef<HTMLDivElement>(null);
  return (
    <div className={styles.screen}>
      <PairsPanel
        dataset={dataset}
        search={search}
        decisions={decisions}
        selected={rows.findIndex((row) => row.a.term === a && row.b.term === b)}
        onPick={() => comparison.current?.scrollIntoView({ block: 'nearest' })}
      />
      <div ref={comparison} className={styles.comparison}>
        {a && b && a !== b && decisions.ready && (
          <NoteField key={`${a} ${b}`} pair={{ a, b }} decisions={decisions} />
        )}
        {a && b && matches && members && (
          <GroupCard matches={matches} members={members} pair={{ a, b }} decisions={decisions} />
        )}
        {a && b && (!by || matches) ? (
          <ComparisonPanel
            a={a}
            b={b}
            matched={matches}
            actions={
              <Button
                size="small"
                variant="quiet"
                icon={ArrowRight}
                onClick={() => navigate({ tab: 'explore', entity: a, compare: b })}
              >
                Open in Explore
              </Button>
            }
          />
        ) : (
          <Empty icon={Combine} title="The comparison of a pair appears here" />
        )}
      </div>
    </div>
  );
}

/** It bears the page hook, so that a script finds an empty list and does not wait for ever. */
function NotOffered({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div data-testid="pairs" className={styles.notOffered} {...usePageHooks(false)}>
      <Empty icon={Combine} title={title}>
        {children}
      </Empty>
    </div>
  );
}

export function PairsScreen(): ReactNode {
  const dataset = useDataset();
  const { across } = useView();
  if (dataset.kind !== 'file')
    return (
      <NotOffered title="Pairs need a file">
        <p>
          Finding them reads every entity, which is too much to ask of an endpoint. Save a snapshot from the
          bar above, and open that.
        </p>
      </NotOffered>
    );
  if (across && dataset.files.length < 2)
    return (
      <NotOffered title="Matching needs a second file">
        <p>
          This dataset’s entities all come from one file, or it was saved before Akin noted their files. In
          that case, open its files again.
        </p>
        <MatchFileButton />
        <Button size="small" onClick={() => navigate({ across: false })}>
          List the pairs within it
        </Button>
      </NotOffered>
    );
  return <Pairs dataset={dataset} />;
}
