/** Tells `useSyncExternalStore` that state kept outside React has changed. */
export interface ChangeSignal {
  subscribe(listener: () => void): () => void;
  notify(): void;
}

/** `windowEvent` names a browser event that also means a change. */
export function changeSignal(windowEvent?: keyof WindowEventMap): ChangeSignal {
  const listeners = new Set<() => void>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      if (windowEvent) window.addEventListener(windowEvent, listener);
      return () => {
        listeners.delete(listener);
        if (windowEvent) window.removeEventListener(windowEvent, listener);
      };
    },
    notify: () => listeners.forEach((listener) => listener()),
  };
}
