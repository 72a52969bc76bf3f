import { startTransition, useEffect, useState } from 'react';
import { WHOLE_BATCHES, type RowBatch } from './sections.ts';

/** How many batches are drawn after one more step. Those beyond the whole ones are light. */
const after = (count: number): number => count + (count < WHOLE_BATCHES ? 1 : 25);

/** As many of the batches as may be drawn by now. A long list grows in steps, so that the page never freezes. */
export function useDrawn(batches: RowBatch[]): { drawn: RowBatch[]; complete: boolean } {
  const [grown, setGrown] = useState({ batches, count: after(0) });
  const count = grown.batches === batches ? grown.count : after(0);
  const complete = count >= batches.length;
  useEffect(() => {
    if (!complete) startTransition(() => setGrown({ batches, count: after(count) }));
  }, [batches, count, complete]);
  return { drawn: batches.slice(0, count), complete };
}
