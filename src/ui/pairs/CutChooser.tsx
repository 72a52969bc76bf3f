import { CheckCheck } from 'lucide-react';
import { useMemo, useRef, type ReactNode } from 'react';
import type { PairList } from '../../answers/pairs.ts';
import { Button, formatCount, plural } from '../kit/index.ts';
import styles from './CutChooser.module.css';
import { spreadOf } from './spread.ts';
import { termsOf, type Decisions } from './use-decisions.ts';

interface Props {
  list: PairList;
  cut: number;
  /** It is not `done` while the slider is held. */
  onCut(cut: number, done: boolean): void;
  decisions: Decisions;
}

/** The spread of the listed scores, with a slider under it that cuts the list. */
export function CutChooser({ list: { rows, next }, cut, onCut, decisions }: Props): ReactNode {
  const { low, high, counts } = useMemo(() => spreadOf(rows.map(({ score }) => score)), [rows]);
  const above = rows.filter(({ score }) => score >= cut);
  const { verdicts } = decisions;
  const open = useMemo(
    () => verdicts.acceptable(rows.map((row) => ({ ...termsOf(row), score: row.score }))),
    [verdicts, rows],
  ).filter(({ score }) => score >= cut);
  const tallest = Math.max(...counts);
  const width = (high - low) / counts.length;
  const count = `${formatCount(above.length)} of ${plural(rows.length, 'pair')}`;
  const held = useRef(false);
  const letGo = (): void => {
    if (held.current) onCut(cut, true);
    held.current = false;
  };
  return (
    <div className={styles.chooser}>
      <div className={styles.chart}>
        <span>{low.toFixed(2)}</span>
        <div>
          <div
            className={styles.bars}
            role="img"
            aria-label={`The spread of the scores, from ${low} to ${high}`}
          >
            {counts.map((pairs, bin) => (
              <span
                key={bin}
                title={`${plural(pairs, 'pair')} from ${(low + bin * width).toFixed(3)}`}
                data-above={low + (bin + 1) * width > cut + 1e-9}
                // By the root, so that a few duplicates show beside thousands of other pairs.
                style={{ height: `${100 * Math.sqrt(pairs / tallest)}%` }}
              />
            ))}
          </div>
          <input
            type="range"
            aria-label="Cut"
            aria-valuetext={`${cut.toFixed(3)}, ${count}`}
            min={low}
            max={high}
            step={0.001}
            value={cut}
            onChange={({ target }) => onCut(target.valueAsNumber, !held.current)}
            onPointerDown={() => (held.current = true)}
            onKeyDown={({ repeat }) => (held.current = repeat)}
            onPointerUp={letGo}
            onPointerCancel={letGo}
            onKeyUp={letGo}
            onBlur={letGo}
          />
        </div>
        <span>{high.toFixed(2)}</span>
      </div>
      <div className={styles.line}>
        <p>
          {count} reach <b>{cut.toFixed(3)}</b>
          {next > 0 && next >= cut && ', and more beyond the list'}
        </p>
        <Button
          size="small"
          icon={CheckCheck}
          disabled={open.length === 0}
          title="Accept the listed pairs above the cut that are still undecided, unless they would join a pair that you rejected"
          onClick={() => decisions.change((now) => now.accepting(above.map(termsOf), 'cut'))}
        >
          Accept {open.length > 0 ? formatCount(open.length) : 'all'} above the cut
        </Button>
      </div>
    </div>
  );
}
