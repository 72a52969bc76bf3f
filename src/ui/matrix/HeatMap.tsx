import { X } from 'lucide-react';
import { useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import type { Matrix } from '../../answers/answers.ts';
import { formatScore, IconButton, NodeLink } from '../kit/index.ts';
import { hrefFor, useView } from '../state/index.ts';
import styles from './Matrix.module.css';
import { unpin } from './pins.ts';

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The cells are one tab stop, and the arrow keys move through them. */
function moveFocus(event: KeyboardEvent<HTMLElement>, row: number, column: number): void {
  if (!(event.key in MOVES) || event.altKey || event.metaKey) return;
  event.preventDefault();
  const [down, right] = MOVES[event.key];
  const table = event.currentTarget.closest('table');
  table?.querySelector<HTMLElement>(`[data-cell="${row + down},${column + right}"]`)?.focus();
}

export function HeatMap({ matrix: { entities, scores, cut, estimated } }: { matrix: Matrix }): ReactNode {
  useView();
  const [focused, setFocused] = useState([0, 0]);
  const [stopRow, stopColumn] = focused.map((at) => Math.min(at, entities.length - 1));
  // Scores on real data are often small, so the colours span those that occur.
  const top = Math.max(0, ...scores.flatMap((line, row) => line.filter((_, column) => column !== row)));
  // Reading the fragment for each of hundreds of cells would be slow; only `compare` differs along a row.
  const rowHrefs = entities.map(({ term }) => hrefFor({ entity: term, compare: undefined, tab: 'explore' }));

  const cell = (score: number, row: number, column: number): ReactNode => {
    const text = (row !== column && (estimated || cut[row] || cut[column]) ? '≈' : '') + formatScore(score);
    const name = `${entities[row].label} and ${entities[column].label}: ${text}`;
    return (
      <td key={column}>
        <a
          href={`${rowHrefs[row]}&${new URLSearchParams({ compare: entities[column].term })}`}
          className={row === column ? styles.self : styles.cell}
          style={{ '--heat': top && Math.min(1, score / top) } as CSSProperties}
          title={name}
          aria-label={name}
          data-cell={`${row},${column}`}
          data-score={score}
          tabIndex={row === stopRow && column === stopColumn ? 0 : -1}
          onFocus={() => setFocused([row, column])}
          onKeyDown={(event) => moveFocus(event, row, column)}
        >
          {text}
        </a>
      </td>
    );
  };

  return (
    <figure className={styles.figure}>
      <div className={styles.scroller}>
        <table className={styles.table} style={{ '--count': entities.length } as CSSProperties}>
          <thead>
            <tr>
              <td />
              {entities.map(({ term, label }) => (
                <th key={term} scope="col" title={label}>
                  <bdi>{label}</bdi>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {entities.map((entity, row) => (
              <tr key={entity.term}>
                <th scope="row">
                  <div>
                    <NodeLink node={entity} />
                    <IconButton
                      icon={X}
                      size="small"
                      label={`Unpin ${entity.label}`}
                      onClick={() => unpin(entity.term)}
                    />
                  </div>
                </th>
                {scores[row].map((score, column) => cell(score, row, column))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <figcaption className={styles.scale}>
        {top > 0 && (
          <>
            0 <span /> {formatScore(top)}, the closest pair.
          </>
        )}
        {cut.includes(true) && ' ≈ marks a score from a neighbourhood that was cut short.'}
        {estimated && entities.length > 1 && (
          <p>
            ≈ marks estimates, made among the endpoint’s candidates for <bdi>{entities[0].label}</bdi>. A
            comparison estimates among those for its own entity, so its score can differ.
          </p>
        )}
      </figcaption>
    </figure>
  );
}
