import { useCallback, useSyncExternalStore } from 'react';
import { changeSignal } from './change-signal.ts';

const PREFIX = 'akin.v1.';

type Value = string | number | boolean;

const { subscribe, notify } = changeSignal('storage');
/** Holds choices for this visit when the browser refuses to store them. */
const unsaved = new Map<string, Value>();

export function readPreference(name: string): unknown {
  try {
    return unsaved.get(name) ?? JSON.parse(localStorage.getItem(PREFIX + name) ?? 'null');
  } catch {
    return null;
  }
}

function write(name: string, value: Value): void {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(value));
    unsaved.delete(name);
  } catch {
    unsaved.set(name, value);
  }
  notify();
}

/** A choice that belongs to the person rather than to the link. Every user of one name sees the same value. */
export function usePreference(name: string, fallback: boolean): [boolean, (value: boolean) => void];
export function usePreference(name: string, fallback: number): [number, (value: number) => void];
export function usePreference(name: string, fallback: string): [string, (value: string) => void];
export function usePreference(name: string, fallback: Value): [Value, (value: never) => void] {
  const value = useSyncExternalStore(subscribe, () => {
    const stored = readPreference(name);
    return typeof stored === typeof fallback ? (stored as Value) : fallback;
  });
  return [value, useCallback((next: Value) => write(name, next), [name])];
}
