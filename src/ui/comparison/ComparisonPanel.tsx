import { Maximize2, Minimize2 } from 'lucide-react';
import { Fragment, useDeferredValue, useId, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import type { Comparison } from '../../answers/answers.ts';
import type { Steering } from '../../answers/source.ts';
import {
  Button,
  ErrorMessage,
  formatChance,
  formatScore,
  IconButton,
  Loading,
  Note,
  Segmented,
} from '../kit/index.ts';
import type { PictureHandle } from '../picture/Picture.tsx';
import { useAsk, useDataset, useLens, usePageHooks, usePreference, useView } from '../state/index.ts';
import styles from './ComparisonPanel.module.css';
import { ExportMenu } from './ExportMenu.tsx';
import { FeatureTable } from './FeatureTable.tsx';
import { chanceOf, speaksAgainst } from './figures.ts';
import { Figure } from './Figure.tsx';
import { PropertyTable } from './PropertyTable.tsx';
import { Standing } from './Standing.tsx';
import { useEvidence, type Matched } from './use-evidence.ts';
import { useExploration } from './use-exploration.ts';
import { useFullScreen } from './use-full-screen.ts';
import { useTableSize } from './use-table-size.ts';

interface Props {
  a: Term;
  b: Term;
  /** The examples that go with A. */
  steering?: Steering;
  /** The pair is about to be replaced, so it is not worth comparing again. */
  outgoing?: boolean;
  /** The pair's score in an outdated list beside it. */
  storedScore?: number;
  /** The search in which the two may be one thing. With it, the table leads, and weighs the evidence for that. */
  matched?: Matched;
  /** Further buttons for the header. */
  actions?: ReactNode;
}

const LAYOUTS = [
  { value: 'picture', label: 'Picture' },
  { value: 'both', label: 'Both' },
  { value: 'table', label: 'Table' },
];

export function ComparisonPanel({
  a,
  b,
  steering,
  outgoing,
  storedScore,
  matched,
  actions,
}: Props): ReactNode {
  const { limit, filters, effort } = useView();
  const { settings } = useLens();
  const dataset = useDataset();
  const exploration = useExploration(JSON.stringify([dataset.key, a, b, steering, settings]));
  const list = dataset.kind === 'endpoint' ? { limit, filters, effort } : undefined;
  const [table, growTable] = useTableSize(JSON.stringify([dataset.key, a, b]));
  const asked = useAsk(
    'compare',
    { a, b, rows: exploration.asked, table, list, ...steering },
    { wait: outgoing },
  );
  const weighed = useEvidence(matched, { a, b, table });
  const isWeighing = matched !== undefined && (weighed.isPending || asked.busy);
  // The two answers share one table, so they change together.
  const fresh = useMemo(
    () => ({ comparison: asked.data, evidence: weighed.data }),
    [asked.data, weighed.data],
  );
  const [whole, setWhole] = useState<Partial<typeof fresh>>({});
  if (matched && !isWeighing && whole !== fresh) setWhole(fresh);
  // The list that was clicked is painted first, and this follows.
  const shown = useDeferredValue(isWeighing ? whole : fresh);
  const { comparison, evidence } = shown;
  const sideBySide = evidence?.table ?? comparison?.table;
  const [drawn, setDrawn] = useState<Comparison>();
  const hooks = usePageHooks(
    asked.busy || isWeighing || shown !== fresh || (comparison !== undefined && comparison !== drawn),
  );

  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const [full, switchFull] = useFullScreen(panel);
  const [stored, setLayout] = usePreference(
    matched ? 'match-layout' : 'comparison-layout',
    matched ? 'table' : 'both',
  );
  const layout = LAYOUTS.some(({ value }) => value === stored) ? stored : 'both';
  const [onlyShared, setOnlyShared] = useState(false);
  const [failure, setFailure] = useState<unknown>();
  const picture = useRef<PictureHandle>(undefined);
  const heading = useId();
  // Only a score of one pair, under the settings in force, can be held against those of other pairs.
  const isPlain =
    !steering?.more?.length && !steering?.less?.length && !asked.stale && comparison === asked.data;

  return (
    <section
      ref={setPanel}
      className={styles.panel}
      aria-labelledby={heading}
      data-testid="comparison"
      data-score={comparison?.score}
      data-stale={asked.stale}
      {...hooks}
      onKeyDown={(event) => event.key === 'Escape' && exploration.select()}
    >
      <header className={styles.head}>
        <h2 id={heading}>
          {evidence ? 'Chance of a match ' : comparison ? 'Similarity ' : 'Comparison'}
          {evidence && (
            <span className={styles.score} data-against={speaksAgainst(evidence.logOdds)}>
              {formatChance(chanceOf(evidence))}
            </span>
          )}
          {comparison && !evidence && (
            <span className={styles.score}>
              {comparison.cut && '≈ '}
              {formatScore(comparison.score)}
            </span>
          )}
        </h2>
        <div className={styles.tools}>
          {!full && actions}
          {comparison && (
            <>
              {layout !== 'table' && (
                <Button
                  size="small"
                  variant="quiet"
                  aria-pressed={onlyShared}
                  onClick={() => setOnlyShared(!onlyShared)}
                >
                  Only shared
                </Button>
              )}
              <ExportMenu
                comparison={comparison}
                evidence={evidence}
                steering={steering}
                picture={picture}
                onError={setFailure}
              />
            </>
          )}
          {switchFull && (
            <IconButton
              size="small"
              icon={full ? Minimize2 : Maximize2}
              label={full ? 'Leave full screen' : 'Full screen'}
              onClick={() => switchFull().catch(setFailure)}
            />
          )}
        </div>
        <div className={styles.subhead}>
          {matched ? (
            <p className={styles.standing}>
              {comparison && `Similarity ${formatScore(comparison.score)}, which the picture shows`}
            </p>
          ) : (
            <Standing comparison={isPlain ? comparison : undefined} />
          )}
          <Segmented label="Show" value={layout} options={LAYOUTS} onChange={setLayout} />
        </div>
      </header>
      {asked.error && <ErrorMessage className={styles.message} error={asked.error} onRetry={asked.retry} />}
      {weighed.error && !asked.error && <ErrorMessage className={styles.message} error={weighed.error} />}
      {failure !== undefined && (
        <ErrorMessage className={styles.message} error={failure} onDismiss={() => setFailure(undefined)} />
      )}
      {storedScore !== undefined && (
        <Note className={styles.message}>
          This is today’s comparison. The list’s score, {formatScore(storedScore)}, is from an earlier version
          of Akin.
        </Note>
      )}
      {comparison?.cut && (
        <Note tone="warning" className={styles.message}>
          A neighbourhood was cut short, so features are missing and the score may be off.
        </Note>
      )}
      {!comparison && !asked.error && (
        <Loading label={asked.progress?.message ?? 'Comparing…'} fraction={asked.progress?.fraction} />
      )}
      {comparison && (
        <div
          className={styles.body}
          data-layout={layout}
          data-strip={exploration.selected !== undefined && !sideBySide}
        >
          <Figure
            comparison={comparison}
            exploration={exploration}
            onlyShared={onlyShared}
            picture={picture}
            onDrawn={setDrawn}
          />
          {layout !== 'picture' && (
            <Fragment key={JSON.stringify([comparison.a.term, comparison.b.term, comparison.k])}>
              {sideBySide ? (
                <PropertyTable
                  comparison={comparison}
                  table={sideBySide}
                  evidence={evidence}
                  exploration={exploration}
                  onGrow={growTable}
                />
              ) : (
                <FeatureTable comparison={comparison} exploration={exploration} />
              )}
            </Fragment>
          )}
        </div>
      )}
    </section>
  );
}
