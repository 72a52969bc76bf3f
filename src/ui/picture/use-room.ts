import { replaceEqualDeep } from '@tanstack/react-query';
import { useLayoutEffect, useState } from 'react';
import type { Size } from './layout/scene.ts';

/** The size of the element, once it has one. */
export function useRoom(element: HTMLElement | null | undefined): Size | undefined {
  const [room, setRoom] = useState<Size>();
  useLayoutEffect(() => {
    if (!element) return undefined;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width > 0 && height > 0) setRoom((old) => replaceEqualDeep(old, { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return room;
}
