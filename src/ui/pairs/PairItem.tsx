import { Check, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Reason } from '../../answers/answers.ts';
import type { PairRow } from '../../answers/pairs.ts';
import type { Decision } from '../../saved/decisions.ts';
import { classes, DeprecatedMark, formatScore, IconButton } from '../kit/index.ts';
import { reasonsInWords } from './export-pairs.ts';
import styles from './PairItem.module.css';

export type RowAction = 'select' | Decision['verdict'];

interface Props {
  row: PairRow;
  at: number;
  /** Absent until the row has been in sight. */
  reasons?: Reason[];
  verdict?: Decision['verdict'];
  /** Accepting it would join a rejected pair. */
  ruledOut: boolean;
  selected: boolean;
  /** The keyboard meets the list at one row. */
  isStop: boolean;
  /** The cut lies just above it. */
  isCut: boolean;
  /** Until it has been in sight it has only its names, which spares a long list most of its elements. */
  seen: boolean;
  onAction(at: number, action: RowAction): void;
}

/** The row shows both names already, so a reason that repeats them would only crowd out the others. */
function withoutNames(reason: Reason, { a, b }: PairRow): Reason {
  const { node } = reason;
  if (node.shape !== 'literal' || ![a.label, b.label, `${a.label} ≈ ${b.label}`].includes(node.label))
    return reason;
  return { ...reason, node: { ...node, label: '' } };
}

function Summary({ row, reasons, verdict, ruledOut }: Props): ReactNode {
  const { a, b, score } = row;
  return (
    <>
      {[a, b].map((entity, side) => (
        <span key={side} className={styles.name} title={`${entity.label}\n${entity.term}`}>
          <DeprecatedMark entity={entity} />
          <bdi>{entity.label}</bdi> {entity.kind}
        </span>
      ))}
      <span className={styles.reasons}>
        <b>{formatScore(score)}</b> {verdict && <b className={styles.verdict}>{verdict}</b>}
        {!verdict && ruledOut && (
          <b
            className={styles.ruledOut}
            title="With the pairs that you accepted, this one would join a pair that you rejected"
          >
            ruled out
          </b>
        )}{' '}
        {reasons &&
          reasonsInWords(
            reasons.map((reason) => withoutNames(reason, row)),
            ' · ',
          )}
      </span>
    </>
  );
}

export const PairItem = memo(function PairItem(props: Props): ReactNode {
  const { row, at, verdict, selected, isStop, isCut, seen, onAction } = props;
  const { a, b, score } = row;
  const tabIndex = isStop ? 0 : -1;
  return (
    <li
      className={classes(styles.row, isCut && styles.cut)}
      data-a={a.term}
      data-b={b.term}
      data-score={score}
      data-verdict={verdict}
      data-at={at}
    >
      <button
        type="button"
        className={styles.select}
        tabIndex={tabIndex}
        aria-pressed={selected}
        onClick={() => onAction(at, 'select')}
      >
        {seen ? <Summary {...props} /> : `${a.label} · ${b.label}`}
      </button>
      {seen && (
        <span className={styles.actions}>
          {(['accepted', 'rejected'] as const).map((choice) => (
            <IconButton
              key={choice}
              size="small"
              icon={choice === 'accepted' ? Check : X}
              label={choice === 'accepted' ? 'Accept' : 'Reject'}
              tabIndex={tabIndex}
              aria-pressed={verdict === choice}
              // A double click would take the decision back.
              onClick={({ detail }) => detail < 2 && onAction(at, choice)}
            />
          ))}
        </span>
      )}
    </li>
  );
});
