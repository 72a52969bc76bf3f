import type { ReactNode } from 'react';
import { Button, Empty, ErrorMessage } from '../kit/index.ts';
import { useAsk, useView } from '../state/index.ts';

/** A fault that the entity's panel reports already, such as an unknown IRI, is not announced twice. */
export function ListError({ error, onRetry }: { error: Error; onRetry: () => void }): ReactNode {
  const { entity } = useView();
  const page = useAsk('entity', entity ? { entity } : null);
  if (page.error?.message !== error.message) return <ErrorMessage error={error} onRetry={onRetry} />;
  return (
    <Empty title="No list without the entity">
      <p>Search for it by name, or browse the dataset.</p>
      <Button
        size="small"
        onClick={() => {
          page.retry();
          onRetry();
        }}
      >
        Try again
      </Button>
    </Empty>
  );
}
