import { CircleAlert, Info, TriangleAlert, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './Message.module.css';
import { ProgressBar } from './ProgressBar.tsx';
import { messageOf } from './format.ts';

interface ErrorProps {
  /** An Error, or the message itself. */
  error: unknown;
  onRetry?: () => void;
  onDismiss?: () => void;
  /** Further actions. */
  children?: ReactNode;
  className?: string;
}

/** The only `role=alert`: outside scripts read it as an error message and nothing else. */
export function ErrorMessage({ error, onRetry, onDismiss, children, className }: ErrorProps): ReactNode {
  return (
    <div className={classes(styles.message, styles.error, className)}>
      <CircleAlert size={16} aria-hidden />
      <div className={styles.content}>
        <p role="alert">{messageOf(error)}</p>
        {(onRetry || children) && (
          <div className={styles.actions}>
            {onRetry && (
              <Button size="small" onClick={onRetry}>
                Try again
              </Button>
            )}
            {children}
          </div>
        )}
      </div>
      {onDismiss && (
        <IconButton icon={X} size="small" label="Dismiss" className={styles.dismiss} onClick={onDismiss} />
      )}
    </div>
  );
}

/** Something worth knowing that is not an error. */
export function Note({
  tone = 'info',
  children,
  className,
}: {
  tone?: 'info' | 'warning';
  children: ReactNode;
  className?: string;
}): ReactNode {
  const Icon = tone === 'info' ? Info : TriangleAlert;
  return (
    <div className={classes(styles.message, styles[tone], className)}>
      <Icon size={16} aria-hidden />
      <div className={styles.content}>{children}</div>
    </div>
  );
}

/** Stands where content would be, and says why there is none and what to do. */
export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={styles.empty}>
      {Icon && <Icon size={24} aria-hidden />}
      <p className={styles.title}>{title}</p>
      {children}
    </div>
  );
}

/** Stands where content is awaited. It appears late, so that quick answers do not flicker. */
export function Loading({ label, fraction }: { label: string; fraction?: number }): ReactNode {
  return (
    <div className={classes(styles.empty, styles.loading)}>
      <ProgressBar label={label} fraction={fraction} className={styles.bar} />
      <p>{label}</p>
    </div>
  );
}
