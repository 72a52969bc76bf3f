import { ArrowRight } from 'lucide-react';
import { Fragment, memo, type ReactNode } from 'react';
import type { Reason } from '../../answers/answers.ts';
import { classes, formatScore, IconButton } from '../kit/index.ts';
import { PinButton } from '../matrix/PinButton.tsx';
import { currentView, navigate } from '../state/index.ts';
import type { RankedRow } from './ranks.ts';
import styles from './Row.module.css';

const SHORT_LABEL = 18;

interface Props {
  row: RankedRow;
  selected: boolean;
  /** An earlier group shows this row too, and that one carries the page hooks. */
  repeat: boolean;
  brief: boolean;
  pinnable: boolean;
}

/** "actor Tom Hanks, Sally Field · director Robert Zemeckis" */
function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  const vias = [...new Set(reasons.map(({ via }) => via))];
  return (
    <span className={styles.reasons}>
      {vias.map((via, index) => (
        <Fragment key={via}>
          {index > 0 && '\u00a0· '}
          {via}{' '}
          <bdi>
            {reasons
              .filter((reason) => reason.via === via)
              .map(({ node }) => node.label)
              .join(', ')}
          </bdi>
        </Fragment>
      ))}
    </span>
  );
}

export const Row = memo(function Row({ row, selected, repeat, brief, pinnable }: Props): ReactNode {
  const { entity, score, rank, tied, cut, reasons } = row;
  const hooks = repeat ? {} : { 'data-iri': entity.term, 'data-score': score };
  return (
    <li className={classes(styles.row, brief && styles.brief)} {...hooks}>
      <button
        type="button"
        className={styles.select}
        value={entity.term}
        aria-pressed={selected}
        onClick={() => navigate({ compare: entity.term })}
      >
        <span className={styles.rank} title={tied ? `Tied for place ${rank}` : undefined}>
          {tied && '='}
          {rank}
        </span>
        <span
          className={classes(styles.name, entity.label.length <= SHORT_LABEL && styles.short)}
          title={entity.label}
        >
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
        {!brief && <Reasons reasons={reasons} />}
      </button>
      <span className={styles.actions}>
        <IconButton
          size="small"
          icon={ArrowRight}
          label={`Explore ${entity.label}`}
          onClick={() => navigate({ entity: entity.term, filters: currentView().filters })}
        />
        {pinnable && !brief && (
          <span className={styles.pin}>
            <PinButton entity={entity} />
          </span>
        )}
      </span>
    </li>
  );
});
