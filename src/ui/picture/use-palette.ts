import { replaceEqualDeep } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { readPalette, type Palette } from './paint.ts';

/** The tokens of the theme in force. */
export function usePalette(): Palette {
  const [palette, setPalette] = useState(readPalette);
  useEffect(() => {
    const observer = new MutationObserver(() => setPalette((old) => replaceEqualDeep(old, readPalette())));
    observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => observer.disconnect();
  }, []);
  return palette;
}
