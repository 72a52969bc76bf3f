import { useSyncExternalStore } from 'react';

function subscribe(listener: () => void): () => void {
  document.addEventListener('fullscreenchange', listener);
  return () => document.removeEventListener('fullscreenchange', listener);
}

/** Whether the element fills the screen, and a switch for that where the browser has one. */
export function useFullScreen(element: HTMLElement | null): [boolean, (() => Promise<void>) | undefined] {
  const full = useSyncExternalStore(
    subscribe,
    () => element !== null && document.fullscreenElement === element,
  );
  if (!element || !document.fullscreenEnabled) return [false, undefined];
  return [full, () => (full ? document.exitFullscreen() : element.requestFullscreen())];
}
