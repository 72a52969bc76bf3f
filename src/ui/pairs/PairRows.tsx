import { memo, useEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import type { Lens } from '../../answers/source.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { PairItem, type RowAction } from './PairItem.tsx';
import styles from './Pairs.module.css';
import { termsOf } from './use-decisions.ts';
import { BATCH, useExplained, useExplainedMatches } from './use-explained.ts';
import { groupOfRow, type Matches } from './use-matches.ts';
import type { Row } from './use-pairs.ts';
import type { Verdicts } from './verdicts.ts';

interface Props {
  dataset: FileDataset;
  lens: Lens;
  rows: Row[];
  /** Set if the rows are by the chance of being the same. */
  matches?: Matches;
  /** Places in `rows`, or -1: the selected row, and the first below the cut. */
  selected: number;
  cutAt: number;
  verdicts: Verdicts;
  onAction(at: number, action: RowAction): void;
}

/** A batch asks for its reasons once it comes into sight. */
const Batch = memo(function Batch(props: Props & { from: number; stop: number }): ReactNode {
  const { dataset, lens, matches, from, selected, stop, cutAt, verdicts, onAction } = props;
  const rows = props.rows.slice(from, from + BATCH);
  const list = useRef<HTMLOListElement>(null);
  const [seen, setSeen] = useState(from === 0);
  const [inSight, setInSight] = useState(from === 0);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) setSeen(true);
      setInSight(entries.at(-1)!.isIntersecting);
    });
    observer.observe(list.current!);
    return () => observer.disconnect();
  }, []);
  const explained = useExplained(dataset, lens, seen && !matches ? rows : []);
  // Each decision changes these, so only what is in sight asks again.
  const evidence = useExplainedMatches(dataset, matches, inSight ? rows : []);
  const groupAt = (at: number): unknown[] | undefined => {
    const group = seen && matches && at >= 0 ? groupOfRow(matches, props.rows[at]) : undefined;
    return group && group.length > 2 ? group : undefined;
  };
  return (
    <ol
      ref={list}
      start={from + 1}
      className={styles.batch}
      style={{ '--rows': rows.length } as CSSProperties}
    >
      {rows.map((row, i) => (
        <PairItem
          key={i}
          row={row}
          at={from + i}
          reasons={explained?.[i]?.reasons}
          evidence={evidence?.find(({ a, b }) => a === row.a.term && b === row.b.term)}
          groupSize={groupAt(from + i)?.length}
          continuesGroup={groupAt(from + i) !== undefined && groupAt(from + i) === groupAt(from + i - 1)}
          verdict={seen ? verdicts.of(termsOf(row)) : undefined}
          note={seen ? verdicts.noteOn(termsOf(row)) : undefined}
          ruledOut={seen && verdicts.isRuledOut(termsOf(row))}
          selected={from + i === selected}
          isStop={from + i === stop}
          isCut={from + i === cutAt}
          seen={seen}
          onAction={onAction}
        />
      ))}
    </ol>
  );
});

export function PairRows(props: Props): ReactNode {
  const { rows, selected, cutAt } = props;
  return Array.from({ length: Math.ceil(rows.length / BATCH) }, (_, batch) => {
    // So that a move renders only the batches that it touches.
    const within = (at: number): number => (Math.floor(at / BATCH) === batch ? at : -1);
    return (
      <Batch
        key={batch}
        {...props}
        from={batch * BATCH}
        selected={within(selected)}
        stop={within(Math.max(0, selected))}
        cutAt={within(cutAt)}
      />
    );
  });
}
