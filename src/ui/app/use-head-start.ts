import { useEffect } from 'react';

/** Long enough for the start page to be painted. */
const PAUSE_MS = 200;

/** While the start page is idle, fetches and starts what opening a file needs. A failure will show with the real load. */
export function useHeadStart(idle: boolean): void {
  useEffect(() => {
    if (!idle) return undefined;
    const timer = setTimeout(() => {
      import('../../worker/open/open-files.ts')
        .then(({ prepareToOpen }) => prepareToOpen())
        .then(() => import('./Workspace.tsx'))
        .catch(() => {});
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [idle]);
}
