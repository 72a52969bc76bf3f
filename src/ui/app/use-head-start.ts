import { useEffect, useEffectEvent } from 'react';

/** Long enough for the start page to be painted. */
const PAUSE_MS = 200;

/** While the start page is idle, fetches and starts what opening a file needs. A failure will show with the real load. */
export function useHeadStart(onStartPage: boolean, loading: boolean): void {
  const prepare = useEffectEvent(async (left: AbortSignal) => {
    if (loading) return;
    const { prepareToOpen } = await import('../../worker/open/open-files.ts');
    await prepareToOpen(left);
    await import('./Workspace.tsx');
  });
  useEffect(() => {
    if (!onStartPage) return undefined;
    const left = new AbortController();
    const timer = setTimeout(() => prepare(left.signal).catch(() => {}), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      left.abort();
    };
  }, [onStartPage]);
}
