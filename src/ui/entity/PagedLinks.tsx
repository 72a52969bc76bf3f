import { ChevronLeft, ChevronRight, ListFilter } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { LinkGroup } from '../../catalog/types.ts';
import type { Term } from '../../graph/term.ts';
import { ErrorMessage, formatCount, IconButton } from '../kit/index.ts';
import { navigate, useAsk } from '../state/index.ts';
import styles from './Entity.module.css';
import { NodeList } from './NodeList.tsx';

const PAGE = 50;

/** The first few nodes of a link group, and on demand all of them, a page at a time. */
export function PagedLinks({ entity, group }: { entity: Term; group: LinkGroup }): ReactNode {
  const [offset, setOffset] = useState<number>();
  const { direction, total } = group;
  const property = group.property.term;
  const isOpen = offset !== undefined;
  const { data, busy, error, retry } = useAsk(
    'links',
    isOpen ? { entity, property, direction, offset, limit: PAGE } : null,
  );
  const browseAll = (): void =>
    navigate({
      tab: 'browse',
      filters: [{ property, direction: direction === 'in' ? 'out' : 'in', value: entity }],
      like: undefined,
    });
  return (
    <div aria-busy={busy}>
      {isOpen && total > PAGE && (
        <div className={styles.pager}>
          <span role="status">
            {formatCount(offset + 1)}–{formatCount(Math.min(offset + PAGE, total))} of {formatCount(total)}
          </span>
          {group.nodes.at(0)?.shape === 'entity' && (
            <IconButton icon={ListFilter} size="small" label="Browse and narrow these" onClick={browseAll} />
          )}
          <IconButton
            icon={ChevronLeft}
            size="small"
            label="Previous page"
            disabled={offset === 0}
            onClick={() => setOffset(offset - PAGE)}
          />
          <IconButton
            icon={ChevronRight}
            size="small"
            label="Next page"
            disabled={offset + PAGE >= total}
            onClick={() => setOffset(offset + PAGE)}
          />
        </div>
      )}
      {error ? <ErrorMessage error={error} onRetry={retry} /> : <NodeList nodes={(data ?? group).nodes} />}
      {total > group.nodes.length && (
        <button
          type="button"
          className={styles.more}
          aria-expanded={isOpen}
          onClick={() => setOffset(isOpen ? undefined : 0)}
        >
          {isOpen ? 'Show fewer' : `${formatCount(total - group.nodes.length)} more`}
        </button>
      )}
    </div>
  );
}
