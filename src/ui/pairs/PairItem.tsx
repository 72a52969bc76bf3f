import { Check, StickyNote, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Reason } from '../../answers/answers.ts';
import type { ExplainedMatch } from '../../answers/matches.ts';
import type { PairRow } from '../../answers/pairs.ts';
import type { Decision } from '../../saved/decisions.ts';
import { classes, DeprecatedMark, formatChance, formatCount, formatScore, IconButton } from '../kit/index.ts';
import { evidenceInWords, sideOf } from './chance-words.ts';
import { reasonsInWords } from './export-pairs.ts';
import styles from './PairItem.module.css';
import type { Row } from './use-pairs.ts';

export type RowAction = 'select' | Decision['verdict'];

interface Props {
  row: Row;
  at: number;
  /** Absent until the row has been in sight. */
  reasons?: Reason[];
  evidence?: ExplainedMatch;
  /** How many records its group has, if more than these two. */
  groupSize?: number;
  /** The row above is of the same group. */
  continuesGroup: boolean;
  verdict?: Decision['verdict'];
  note?: string;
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

/** What speaks for and against share the line, so that a long reason never hides the other side. */
function Evidence({ reasons }: ExplainedMatch): ReactNode {
  return ([1, -1] as const).map((sign) => {
    const texts = sideOf(reasons, sign);
    return (
      texts.length > 0 && (
        <span key={sign} className={sign > 0 ? styles.for : styles.against} title={evidenceInWords(reasons)}>
          <span role="img" aria-label={sign > 0 ? 'For:' : 'Against:'}>
            {sign > 0 ? '+' : '−'}
          </span>{' '}
          <bdi>{texts.join(' · ')}</bdi>
        </span>
      )
    );
  });
}

function Summary(props: Props): ReactNode {
  const { row, reasons, evidence, verdict, note, ruledOut } = props;
  const { score, match } = row;
  return (
    <>
      {(['a', 'b'] as const).map((side) => (
        <span key={side} className={styles.name} title={`${row[side].label}\n${row[side].term}`}>
          <DeprecatedMark entity={row[side]} />
          <bdi>{row[side].label}</bdi>{' '}
          <span className={evidence?.apart && styles.apart}>{evidence?.apart?.[side] ?? row[side].kind}</span>
        </span>
      ))}
      {match && <Chance {...props} />}
      <span className={classes(styles.reasons, match && styles.evidence)}>
        {note && (
          <StickyNote className={styles.noted} role="img" aria-label={`Note: ${note}`}>
            <title>{note}</title>
          </StickyNote>
        )}
        {!match && <b>{formatScore(score)}</b>}{' '}
        {!match && verdict && <b className={styles.verdict}>{verdict}</b>}
        {!verdict && ruledOut && (
          <b
            className={styles.ruledOut}
            title="With the pairs that you accepted, this one would join a pair that you rejected"
          >
            ruled out
          </b>
        )}{' '}
        {evidence && <Evidence {...evidence} />}
        {reasons &&
          reasonsInWords(
            reasons.map((reason) => withoutNames(reason, row)),
            ' · ',
          )}
      </span>
    </>
  );
}

/** Once a pair is decided, its chance is the user's word, and says nothing more. */
function Chance({ row: { score, match }, verdict, groupSize, continuesGroup }: Props): ReactNode {
  const standing = match!.doubtful ? 'doubtful' : match!.suggested ? 'same' : 'unlikely';
  return (
    <span className={styles.chance} data-standing={verdict ?? standing}>
      <b>{verdict ?? formatChance(score)}</b>
      <span>
        {!verdict && standing !== 'same'
          ? standing
          : groupSize && !continuesGroup && `group of ${formatCount(groupSize)}`}
      </span>
    </span>
  );
}

export const PairItem = memo(function PairItem(props: Props): ReactNode {
  const { row, at, verdict, selected, isStop, isCut, seen, groupSize, continuesGroup, onAction } = props;
  const { a, b, score, match } = row;
  const tabIndex = isStop ? 0 : -1;
  return (
    <li
      className={classes(
        styles.row,
        isCut && styles.cut,
        groupSize !== undefined && styles.grouped,
        continuesGroup && styles.continues,
      )}
      data-a={a.term}
      data-b={b.term}
      data-score={score}
      data-chance={match && score}
      data-suggested={match?.suggested || undefined}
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
