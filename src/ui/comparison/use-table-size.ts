import { useCallback, useState } from 'react';
import type { TableSize } from '../../answers/property-table.ts';

type Size = Partial<TableSize>;

/** How far the user has had the side-by-side table spelt out. It starts afresh for another `pair`. */
export function useTableSize(pair: string): [Size | undefined, (size: Size) => void] {
  const [kept, keep] = useState<{ pair: string; size: Size }>();
  const grow = useCallback(
    (size: Size) => keep((old) => ({ pair, size: { ...(old?.pair === pair && old.size), ...size } })),
    [pair],
  );
  return [kept?.pair === pair ? kept.size : undefined, grow];
}
