import { startTransition, useEffect, useState } from 'react';
import { countLines, firstLines, type Section } from './sections.ts';

const LINES_AT_ONCE = 50;

/** As much of the sections as may be drawn by now. A long list grows in steps, so that the page never freezes. */
export function useDrawn(sections: Section[]): { drawn: Section[]; complete: boolean } {
  const [grown, setGrown] = useState({ sections, count: LINES_AT_ONCE });
  const count = grown.sections === sections ? grown.count : LINES_AT_ONCE;
  const complete = count >= countLines(sections);
  useEffect(() => {
    if (!complete) startTransition(() => setGrown({ sections, count: count + LINES_AT_ONCE }));
  }, [sections, count, complete]);
  return { drawn: complete ? sections : firstLines(sections, count), complete };
}
