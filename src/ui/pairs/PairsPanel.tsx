import { Download, Undo2 } from 'lucide-react';
import { useDeferredValue, useState, type ReactNode } from 'react';
import type { FileDataset } from '../../worker/dataset.ts';
import { ErrorMessage, formatCount, IconButton, Menu, Note, ProgressBar } from '../kit/index.ts';
import { useLens, usePageHooks, useShowScores, useView, type View } from '../state/index.ts';
import { Alignments } from './Alignments.tsx';
import { ClearButton } from './ClearButton.tsx';
import { CutChooser } from './CutChooser.tsx';
import { DecisionNotes, Tally } from './DecisionNotes.tsx';
import { NoPairs } from './NoPairs.tsx';
import { PairRows } from './PairRows.tsx';
import styles from './Pairs.module.css';
import { ScopeControls, VERDICT_NAMES } from './ScopeControls.tsx';
import { Suggestion } from './Suggestion.tsx';
import { useCut } from './use-cut.ts';
import type { Decisions } from './use-decisions.ts';
import { BATCH, useExplained } from './use-explained.ts';
import { useExports } from './use-exports.ts';
import { groupAcceptance, groupOfRow, type Matches, type MatchSearch } from './use-matches.ts';
import { MOST_PAIRS, type Listing, type PairSearch } from './use-pairs.ts';
import { useReview } from './use-review.ts';

const NO_LIST: Listing = { rows: [], next: 0, order: '' };

const isMatches = (list?: Listing): list is Matches => list !== undefined && 'counts' in list;

function titleOf({ by, doubtful, across, verdict }: View): string {
  if (verdict && verdict !== 'undecided') return `${VERDICT_NAMES[verdict]} pairs`;
  if (by) return doubtful ? 'Doubtful pairs' : 'Likely the same';
  return across ? 'Closest matches' : 'Closest pairs';
}

interface Props {
  dataset: FileDataset;
  search: PairSearch | MatchSearch;
  decisions: Decisions;
  /** The place of the pair that is being compared, or -1. */
  selected: number;
  onPick(): void;
}

/** The list of pairs, with all that chooses, decides and exports them. */
export function PairsPanel({ dataset, search, decisions, selected, onPick }: Props): ReactNode {
  const view = useView();
  const { by, across, limit } = view;
  const lens = useLens();
  const found = decisions.ready ? search.list : undefined;
  // React renders a deferred value in slices, so thousands of rows do not block the page.
  const deferred = useDeferredValue(found ?? null, null);
  const list = deferred && deferred.order === found?.order ? deferred : undefined;
  const matches = isMatches(list) ? list : undefined;
  const busy = search.busy || !decisions.ready || list !== found;
  const { rows, order } = list ?? NO_LIST;
  const acceptGroup = (at: number): void => {
    const members = matches && groupOfRow(matches, rows[at]);
    if (members) decisions.change(groupAcceptance(matches, members));
  };
  const review = useReview({ rows, order }, selected, decisions, onPick, acceptGroup);
  const { panel, list: listRef, onAction, undo } = review;
  const exports = useExports(dataset, rows, decisions, matches);
  const hooks = usePageHooks(busy || decisions.busy);
  // The counts stay while the same matches are listed in another way, and so does the button that was pressed.
  const [counted, setCounted] = useState<Matches>();
  if (matches && matches !== counted) setCounted(matches);
  const summary = matches ?? (busy && 'key' in search && counted?.key === search.key ? counted : undefined);

  const first = useExplained(dataset, lens, rows.slice(0, BATCH));
  useShowScores('pairs', rows.length > BATCH ? `of the first ${BATCH} pairs` : 'of these pairs', first);

  const { live, cut, cutAt, choose } = useCut(by || view.verdict ? undefined : list);

  return (
    <div ref={panel} className={styles.panel}>
      <header className={styles.head}>
        <div className={styles.title}>
          <h2>{titleOf(view)}</h2>
          <IconButton size="small" icon={Undo2} label="Undo" disabled={!decisions.canUndo} onClick={undo} />
          <ClearButton decisions={decisions} />
          <Menu size="small" icon={Download} label="Export" disabled={!list} items={exports.items} />
        </div>
        <ScopeControls dataset={dataset} />
        {by && across && (view.verdict ?? 'undecided') === 'undecided' && <Alignments found={summary} />}
        {!by && lens.settings.measure === 'walk' && (
          <Note>
            The Automatic measure finds duplicates better and faster, since it compares names and words.
          </Note>
        )}
        {exports.progress && <ProgressBar label="Making the export" fraction={exports.progress.fraction} />}
        {exports.error && <ErrorMessage error={exports.error} onDismiss={exports.dismiss} />}
        {exports.note && <Note tone="warning">{exports.note}</Note>}
        {limit > MOST_PAIRS && list && list.next > 0 && (
          <Note>A list holds {formatCount(MOST_PAIRS)} pairs at most.</Note>
        )}
        {view.verdict && view.verdict !== 'undecided' && list && list.next > 0 && (
          <Note>{formatCount(list.next)} more have this verdict. Choose a longer list to see them.</Note>
        )}
        {list?.live !== undefined && list.live < rows.length && (
          <Note>Pairs with a deprecated term come last, and lie below any cut.</Note>
        )}
      </header>
      {live && live.rows.length > 0 && (
        <CutChooser list={live} cut={cut} onCut={choose} decisions={decisions} />
      )}
      {summary && (
        <Suggestion dataset={dataset} matches={summary} decisions={decisions} busy={busy || decisions.busy} />
      )}
      <div ref={listRef} data-testid="pairs" className={styles.list} {...hooks}>
        <PairRows
          dataset={dataset}
          lens={lens}
          rows={rows}
          matches={matches}
          selected={selected}
          cutAt={cutAt}
          verdicts={decisions.verdicts}
          onAction={onAction}
        />
        {rows.length === 0 && <NoPairs search={{ ...search, busy }} />}
      </div>
      <footer className={styles.foot}>
        <DecisionNotes decisions={decisions} />
        <Tally decisions={decisions} />
        {matches?.isUnsorted && 'sort' in search && (
          <button
            type="button"
            className={styles.sort}
            title="Your decisions have changed the chances, and the rows have kept their places"
            onClick={search.sort}
          >
            Sort again
          </button>
        )}
        <p className={styles.keys}>
          <kbd>A</kbd> accept <kbd>R</kbd> reject <kbd>U</kbd> unsure <kbd>Z</kbd> undo <kbd>↑↓</kbd> move
        </p>
      </footer>
    </div>
  );
}
