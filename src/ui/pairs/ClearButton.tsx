import { Eraser } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Dialog, IconButton, plural } from '../kit/index.ts';
import type { Decisions } from './use-decisions.ts';

/** Asks first, since Undo does not outlast a reload. */
export function ClearButton({ decisions }: { decisions: Decisions }): ReactNode {
  const [asking, setAsking] = useState(false);
  const { size } = decisions.verdicts.held;
  const close = (): void => setAsking(false);
  const clear = (): void => {
    decisions.clear();
    close();
  };
  const actions = (
    <>
      <Button data-autofocus onClick={close}>
        Cancel
      </Button>
      <Button variant="primary" onClick={clear}>
        Clear {plural(size, 'decision')}
      </Button>
    </>
  );
  return (
    <>
      <IconButton
        size="small"
        icon={Eraser}
        label="Clear all decisions"
        disabled={size === 0}
        onClick={() => setAsking(true)}
      />
      {asking && (
        <Dialog title="Clear all decisions?" actions={actions} onClose={close}>
          <p>
            They also go from every other dataset that holds the same entities. Undo brings them back, until
            you reload or open another dataset.
          </p>
        </Dialog>
      )}
    </>
  );
}
