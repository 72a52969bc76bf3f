import { useEffect, useState } from 'react';
import type { Ruler } from './layout/text.ts';

function rulerFor(family: string): Ruler {
  const context = document.createElement('canvas').getContext('2d')!;
  context.textRendering = 'geometricPrecision';
  let current = '';
  return (text, { size, weight }) => {
    const font = `${weight} ${size}px ${family}`;
    if (font !== current) context.font = current = font;
    return Math.ceil(context.measureText(text).width);
  };
}

/** Measures text. It is a new function whenever a web font arrives, since widths change with it. */
export function useRuler(family: string): Ruler {
  const [ruler, setRuler] = useState(() => rulerFor(family));
  useEffect(() => {
    const renew = (): void => setRuler(() => rulerFor(family));
    document.fonts.addEventListener('loadingdone', renew);
    return () => document.fonts.removeEventListener('loadingdone', renew);
  }, [family]);
  return ruler;
}
