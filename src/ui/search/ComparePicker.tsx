import { ArrowLeftRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Dialog } from '../kit/index.ts';
import { navigate } from '../state/index.ts';
import { EntitySearch } from './EntitySearch.tsx';

/** Compares the entity with any other, whether or not it is in the list. */
export function ComparePicker(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size="small" icon={ArrowLeftRight} onClick={() => setOpen(true)}>
        Compare with…
      </Button>
      {open && (
        <Dialog title="Compare with anything" onClose={() => setOpen(false)}>
          <EntitySearch
            inline
            label="Entity to compare with"
            placeholder="Search by name, or paste an IRI"
            onPick={({ term }) => {
              setOpen(false);
              navigate({ compare: term });
            }}
          />
        </Dialog>
      )}
    </>
  );
}
