import type { ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import type { Side } from '../../answers/answers.ts';
import { classes } from '../kit/index.ts';
import styles from './Symbols.module.css';

/** The picture's symbol for a node, in the colour of its side. */
export function NodeSymbol({ shape, side }: { shape: NodeRef['shape']; side?: Side }): ReactNode {
  return <span aria-hidden className={classes(styles.symbol, styles[shape], side && styles[side])} />;
}

/** The letter by which the picture marks one of the two entities. */
export function RootLetter({ root }: { root: 'a' | 'b' }): ReactNode {
  return <span className={classes(styles.letter, styles[root])}>{root.toUpperCase()}</span>;
}
