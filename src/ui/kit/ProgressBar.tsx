import type { ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './ProgressBar.module.css';

interface Props {
  /** Its accessible name; it is not shown. */
  label: string;
  /** From 0 to 1; without it the bar only shows that work goes on. */
  fraction?: number;
  className?: string;
}

export function ProgressBar({ label, fraction, className }: Props): ReactNode {
  const percent = fraction === undefined ? undefined : Math.round(Math.min(1, Math.max(0, fraction)) * 100);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className={classes(styles.track, className)}
    >
      {percent === undefined ? (
        <div className={styles.sweep} />
      ) : (
        <div className={styles.fill} style={{ width: `${percent}%` }} />
      )}
    </div>
  );
}
