import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import { formatCount } from './format.ts';
import styles from './Pager.module.css';

interface Props {
  offset: number;
  size: number;
  total: number;
  onMove: (offset: number) => void;
  /** Further buttons. */
  children?: ReactNode;
}

export function Pager({ offset, size, total, onMove, children }: Props): ReactNode {
  const end = Math.min(offset + size, total);
  return (
    <div className={styles.pager}>
      <span role="status">
        {formatCount(offset + 1)}–{formatCount(end)} of {formatCount(total)}
      </span>
      {children}
      <IconButton
        icon={ChevronLeft}
        size="small"
        label="Previous page"
        disabled={offset === 0}
        onClick={() => onMove(offset - size)}
      />
      <IconButton
        icon={ChevronRight}
        size="small"
        label="Next page"
        disabled={end === total}
        onClick={() => onMove(end)}
      />
    </div>
  );
}
