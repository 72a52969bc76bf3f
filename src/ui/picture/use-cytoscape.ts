import type { Core } from 'cytoscape';
import { useCallback, useState, type RefCallback } from 'react';
import { startCytoscape } from './renderer.ts';

/** One Cytoscape instance for as long as the element that takes the ref lives. */
export function useCytoscape(): [Core | undefined, RefCallback<HTMLElement>] {
  const [cy, setCy] = useState<Core>();
  const attach = useCallback((container: HTMLElement) => {
    const made = startCytoscape(container);
    setCy(made);
    return () => made.destroy();
  }, []);
  return [cy?.destroyed() ? undefined : cy, attach];
}
