import type { CSSProperties, ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import type { SimilarList } from '../../answers/answers.ts';
import { DeprecatedMark, Empty, ErrorMessage, formatScore, Loading } from '../kit/index.ts';
import { OutdatedNote } from '../precompute/OutdatedNote.tsx';
import { rankRows } from '../similar/ranks.ts';
import { Reasons } from '../similar/Reasons.tsx';
import { hrefFor, type Asked } from '../state/index.ts';
import { COLUMNS } from '../state/view.ts';
import styles from './Radius.module.css';

const MEANINGS = ['Links, words and numbers', 'Its own links', 'And their links', 'And one step further'];

function Change({ from, to }: { from?: number; to: number }): ReactNode {
  if (from === to) return null;
  const places = Math.abs((from ?? to) - to);
  const [sign, words] =
    from === undefined
      ? ['new', 'Not listed at the radius before']
      : from > to
        ? [`▲ ${places}`, `Up from rank ${from}`]
        : [`▼ ${places}`, `Down from rank ${from}`];
  return (
    <span className={styles.change} data-new={from === undefined} role="img" aria-label={words} title={words}>
      {sign}
    </span>
  );
}

interface Props {
  /** Absent for the automatic measure. */
  k?: number;
  asked: Asked<SimilarList>;
  /** The list at the next smaller radius. */
  before?: SimilarList;
  selected?: Term;
  pointed?: Term;
  onPoint(entity?: Term): void;
}

export function RadiusColumn({ k, asked, before, selected, pointed, onPoint }: Props): ReactNode {
  const list = asked.stale ? undefined : asked.data;
  const title = k ? `k = ${k}` : 'Automatic';
  const earlier = before && new Map(rankRows(before).map(({ entity, rank }) => [entity.term, rank]));
  return (
    <section className={styles.column} aria-label={title} aria-busy={asked.busy}>
      <h3>
        {title} <span>{MEANINGS[k ?? 0]}</span>
      </h3>
      {asked.error && <ErrorMessage error={asked.error} onRetry={asked.retry} />}
      {list?.outdated && <OutdatedNote />}
      {list?.rows.length === 0 && !list.outdated && !asked.busy && (
        <Empty title={k ? 'Nothing is similar at this radius' : 'Nothing is like it'} />
      )}
      <ol className={styles.rows}>
        {(list ? rankRows(list) : []).map(({ entity, score, reasons, cut, rank, tied }) => (
          <li key={entity.term} data-iri={entity.term} data-score={score}>
            <a
              className={styles.row}
              href={hrefFor({ column: COLUMNS[k ?? 0], compare: entity.term })}
              aria-current={entity.term === selected}
              data-pointed={entity.term === pointed}
              style={{ '--score': score } as CSSProperties}
              onPointerEnter={() => onPoint(entity.term)}
              onPointerLeave={() => onPoint()}
              onFocus={() => onPoint(entity.term)}
              onBlur={() => onPoint()}
            >
              <span className={styles.rank}>
                {tied && '='}
                {rank}
              </span>
              <span className={styles.name}>
                <DeprecatedMark entity={entity} />
                <bdi>{entity.label}</bdi>
                {earlier && <Change from={earlier.get(entity.term)} to={rank} />}
              </span>
              <span className={styles.score}>
                {cut && '≈'}
                {formatScore(score)}
              </span>
              <span className={styles.reasons}>
                <Reasons reasons={reasons} weighable={false} />
              </span>
              <span className={styles.bar} />
            </a>
          </li>
        ))}
      </ol>
      {asked.busy && (
        <Loading label={asked.progress?.message ?? 'Ranking…'} fraction={asked.progress?.fraction} />
      )}
      {list && !asked.busy && (
        <p className={styles.hint}>
          {list.tiedBeyond && 'More entities tie with the last one. '}
          {!list.exact && !list.outdated && 'The best found so far; better ones may exist.'}
        </p>
      )}
    </section>
  );
}
