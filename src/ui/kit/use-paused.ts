import { useEffect, useState } from 'react';

/** The text, trimmed, once typing has paused for so many milliseconds. Emptying it counts at once. */
export function usePaused(typed: string, pause: number = 200): string {
  const text = typed.trim();
  const [paused, setPaused] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(text), text ? pause : 0);
    return () => clearTimeout(timer);
  }, [text, pause]);
  return text && pause > 0 ? paused : text;
}
