import { ListFilter } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button, Dialog } from '../kit/index.ts';
import { useAsk, useView } from '../state/index.ts';
import { FilterChips } from './Chips.tsx';
import { Facets } from './Facets.tsx';
import styles from './Filters.module.css';

/** The active filters of the similar list, and a way to add one. */
export function FilterBar(): ReactNode {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <div role="group" aria-label="Filters" className={styles.bar}>
      <Button
        ref={button}
        size="small"
        icon={ListFilter}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        Filter
      </Button>
      <FilterChips onRemoved={() => button.current?.focus()} />
      {open && <FilterDialog onClose={() => setOpen(false)} />}
    </div>
  );
}

function FilterDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { entity, filters } = useView();
  const page = useAsk('entity', entity === undefined ? null : { entity });
  // Until a class is chosen, the values worth offering are those of the entity's own kind.
  const kind = filters.some(({ property }) => property === undefined) ? undefined : page.data?.kinds.at(0);
  return (
    <Dialog title="Filter the similar entities" size="wide" onClose={onClose}>
      <p className={styles.none}>
        The list is filled from the entities that pass every filter.
        {kind && ` The values listed first are counted within the kind “${kind.label}”.`}
      </p>
      <Facets within={page.busy ? 'awaited' : kind && { value: kind.term }} onChosen={onClose} />
    </Dialog>
  );
}
