import { replaceEqualDeep } from '@tanstack/react-query';
import { useCallback, useState, type RefCallback } from 'react';
import type { Size } from './layout/scene.ts';

/** The size of the element that takes the ref, once it has one. */
export function useRoom(): [Size | undefined, RefCallback<HTMLElement>] {
  const [room, setRoom] = useState<Size>();
  const attach = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width > 0 && height > 0) setRoom((old) => replaceEqualDeep(old, { width, height }));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [room, attach];
}
