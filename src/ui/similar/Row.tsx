import { ArrowRight, ThumbsDown, ThumbsUp } from 'lucide-react';
import { memo, useId, type ReactNode } from 'react';
import { classes, DeprecatedMark, formatScore, IconButton } from '../kit/index.ts';
import { PinButton } from '../matrix/PinButton.tsx';
import { currentView, leadsTo, navigate, withExample } from '../state/index.ts';
import { exampleMoves, rowMoves } from './moves.ts';
import type { RankedRow } from './ranks.ts';
import { Reasons } from './Reasons.tsx';
import styles from './Row.module.css';

const SHORT_LABEL = 18;

interface Props {
  row: RankedRow;
  selected: boolean;
  /** Tab meets the list at one row, and the arrow keys lead to the others. */
  isStop: boolean;
  /** An earlier group shows this row too, and that one carries the page hooks. */
  repeat: boolean;
  brief: boolean;
  steerable: boolean;
}

export const hooksOf = ({ entity, score }: RankedRow, repeat: boolean): object =>
  repeat ? {} : { 'data-iri': entity.term, 'data-score': score };

export const Row = memo(function Row({ row, selected, isStop, repeat, brief, steerable }: Props): ReactNode {
  const { entity, score, rank, tied, cut, reasons } = row;
  const reasonsId = useId();
  const tabIndex = isStop ? 0 : -1;
  const select = (): void => navigate({ compare: entity.term });
  const steer = (key: 'more' | 'less'): void => navigate(withExample(currentView(), entity.term, key));
  const intent = leadsTo((view) => [
    ...rowMoves(view, row),
    ...(steerable && !brief ? exampleMoves(view, row) : []),
  ]);
  return (
    <li className={classes(styles.row, brief && styles.brief)} {...hooksOf(row, repeat)} {...intent}>
      <button
        type="button"
        className={styles.select}
        value={entity.term}
        tabIndex={tabIndex}
        aria-pressed={selected}
        aria-describedby={brief ? undefined : reasonsId}
        onClick={select}
      >
        <span className={styles.rank} title={tied ? `Tied for place ${rank}` : undefined}>
          {tied && '='}
          {rank}
        </span>
        <span
          className={classes(styles.name, entity.label.length <= SHORT_LABEL && styles.short)}
          title={entity.label}
        >
          <DeprecatedMark entity={entity} />
          <bdi>{entity.label}</bdi>{' '}
          <span className={styles.kind} title={entity.kind}>
            {entity.kind}
          </span>
        </span>
        <span
          className={styles.score}
          title={cut ? 'A neighbourhood was cut short, so this score may be off' : undefined}
        >
          {cut && '≈'}
          {formatScore(score)}
          <span className={styles.bar}>
            <span style={{ width: `${100 * score}%` }} />
          </span>
        </span>
      </button>
      {!brief && (
        // Outside the button, since the chosen row's reasons hold buttons of their own.
        <span id={reasonsId} className={styles.reasons} onClick={selected ? undefined : select}>
          <Reasons reasons={reasons} weighable={selected} />
        </span>
      )}
      <span className={styles.actions}>
        <IconButton
          size="small"
          icon={ArrowRight}
          tabIndex={tabIndex}
          label={`Explore ${entity.label}`}
          onClick={() => navigate({ entity: entity.term, filters: currentView().filters })}
        />
        {!brief && (
          <span className={styles.pin}>
            {steerable && (
              <span className={styles.examples}>
                <IconButton
                  size="small"
                  icon={ThumbsUp}
                  tabIndex={tabIndex}
                  label="More like this"
                  aria-label={`More like this: ${entity.label}`}
                  onClick={() => steer('more')}
                />
                <IconButton
                  size="small"
                  icon={ThumbsDown}
                  tabIndex={tabIndex}
                  label="Less like this"
                  aria-label={`Less like this: ${entity.label}`}
                  onClick={() => steer('less')}
                />
              </span>
            )}
            <PinButton entity={entity} tabIndex={tabIndex} />
          </span>
        )}
      </span>
    </li>
  );
});
