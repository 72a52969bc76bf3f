import { replaceEqualDeep } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Size } from './layout/scene.ts';

/** The element's size, once it has one. */
export function useRoom(element: HTMLElement | null): Size | undefined {
  const [room, setRoom] = useState<Size>();
  useEffect(() => {
    if (!element) return undefined;
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width > 0 && height > 0) setRoom((old) => replaceEqualDeep(old, { width, height }));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return room;
}
