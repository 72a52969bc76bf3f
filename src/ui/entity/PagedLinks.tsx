import { ListFilter } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { LinkGroup } from '../../catalog/types.ts';
import type { Term } from '../../graph/term.ts';
import { canOpen, ErrorMessage, formatCount, IconButton, Pager } from '../kit/index.ts';
import { navigate, useAsk } from '../state/index.ts';
import styles from './Entity.module.css';
import { NodeList } from './NodeList.tsx';

const PAGE = 50;

interface Props {
  entity: Term;
  group: LinkGroup;
}

/** The first few nodes of a link group, and on demand all of them, a page at a time. */
export function PagedLinks({ entity, group }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const more = group.total - group.nodes.length;
  return (
    <>
      {open ? <Pages entity={entity} group={group} /> : <NodeList nodes={group.nodes} />}
      {more > 0 && (
        <button type="button" className={styles.more} aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'Show fewer' : `${formatCount(more)} more`}
        </button>
      )}
    </>
  );
}

function Pages({ entity, group }: Props): ReactNode {
  const [offset, setOffset] = useState(0);
  const { direction, total } = group;
  const property = group.property.term;
  const { data, busy, error, retry } = useAsk('links', { entity, property, direction, offset, limit: PAGE });
  const browseAll = (): void =>
    navigate({
      tab: 'browse',
      filters: [{ property, direction: direction === 'in' ? 'out' : 'in', value: entity }],
      like: undefined,
    });
  return (
    <div aria-busy={busy}>
      {total > PAGE && (
        <Pager offset={offset} size={PAGE} total={total} onMove={setOffset}>
          {group.nodes.some(canOpen) && (
            <IconButton icon={ListFilter} size="small" label="Browse and narrow these" onClick={browseAll} />
          )}
        </Pager>
      )}
      {error ? <ErrorMessage error={error} onRetry={retry} /> : <NodeList nodes={(data ?? group).nodes} />}
    </div>
  );
}
