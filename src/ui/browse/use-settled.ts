import { useEffect, useState } from 'react';

/** The text once typing has paused, since each question about facets reads the whole graph. */
export function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 200);
    return () => clearTimeout(timer);
  }, [text]);
  return text.trim() && settled.trim();
}
