/** Tells `useSyncExternalStore` that state kept outside React has changed. */
export interface ChangeSignal {
  subscribe(listener: () => void): () => void;
  notify(): void;
}

/** `windowEvent` names a browser event that also means a change. */
export function changeSignal(windowEvent?: keyof WindowEventMap): ChangeSignal {
  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => listener());
  return {
    subscribe(listener) {
      listeners.add(listener);
      // One for all: React would render once after each of several.
      if (windowEvent) window.addEventListener(windowEvent, notify);
      return () => void listeners.delete(listener);
    },
    notify,
  };
}
