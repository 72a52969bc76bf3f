import cytoscape, { type Core } from 'cytoscape';
import { useCallback, useState, type RefCallback } from 'react';

/** One Cytoscape instance for as long as the element that takes the ref lives. */
export function useCytoscape(): [Core | undefined, RefCallback<HTMLElement>] {
  const [cy, setCy] = useState<Core>();
  const attach = useCallback((container: HTMLElement | null) => {
    const made = cytoscape({
      container,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
      // Labels are cached as bitmaps, which blur between the pixels of a plain screen.
      pixelRatio: Math.max(2, devicePixelRatio),
      minZoom: 0.1,
      maxZoom: 4,
    });
    setCy(made);
    return () => made.destroy();
  }, []);
  return [cy?.destroyed() ? undefined : cy, attach];
}
