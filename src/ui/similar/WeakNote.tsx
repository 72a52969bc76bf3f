import type { ReactNode } from 'react';
import type { SimilarList } from '../../answers/answers.ts';
import { Cures } from './Cures.tsx';
import styles from './SimilarPanel.module.css';
import { weaknessOf } from './weakness.ts';

const WORDS = {
  tied: ['These all tie.', 'Nothing that was compared tells them apart, so their order means nothing.'],
  little: ['These are weak matches.', 'Even the best shares little with it.'],
};

/** Stands above a list that would otherwise look as sure as any other. */
export function WeakNote({ list }: { list: SimilarList }): ReactNode {
  const weakness = weaknessOf(list);
  if (!weakness) return null;
  const [title, cause] = WORDS[weakness];
  return (
    <div role="note" className={styles.weak}>
      <p>
        <b>{title}</b> {cause}
      </p>
      <Cures list={list} />
    </div>
  );
}
