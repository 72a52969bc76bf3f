import { memo, useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import { hooksOf, Row } from './Row.tsx';
import type { Section } from './sections.ts';
import styles from './SimilarPanel.module.css';

interface Props extends Pick<Section, 'lines'> {
  /** Its place among the list's batches. */
  at: number;
  /** Far from sight, a row is only its name and its page hooks. */
  far: boolean;
  selected: Term | undefined;
  stop: Term | undefined;
  brief: boolean;
  steerable: boolean;
  onSeen(at: number): void;
}

/** Some rows of the list. Thousands of whole rows would slow every click, and freeze the page when they go. */
export const Batch = memo(function Batch({
  lines,
  at,
  far,
  selected,
  stop,
  onSeen,
  ...look
}: Props): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting && onSeen(at));
    observer.observe(list.current!);
    return () => observer.disconnect();
  }, [at, onSeen]);
  return (
    <ol ref={list} className={styles.rows} data-far={far} style={{ '--rows': lines.length } as CSSProperties}>
      {lines.map(({ row, repeat }) => {
        const { term, label } = row.entity;
        return far ? (
          <li key={term} {...hooksOf(row, repeat)}>
            {label}
          </li>
        ) : (
          <Row
            key={term}
            row={row}
            repeat={repeat}
            selected={term === selected}
            isStop={term === stop}
            {...look}
          />
        );
      })}
    </ol>
  );
});
