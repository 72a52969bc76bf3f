import { buildGraph } from '../../../../graph/builder.ts';
import type { Triple } from '../../../../graph/term.ts';
import { PRESETS, type Settings } from '../../../../measure/settings.ts';
import { createFileSource } from '../../../../sources/file/file-source.ts';
import type { Comparison } from '../../../../answers/answers.ts';
import { layOut, type LayoutOptions } from '../layout.ts';
import type { Ruler } from '../text.ts';

/** Letters of unequal width, like a real font's. */
export const ruler: Ruler = (text, { size }) =>
  Math.ceil(
    [...text].reduce((sum, letter) => sum + (letter > '\u2e80' ? 1 : letter < 'a' ? 0.6 : 0.5), 0) * size,
  );

export const compare = (
  triples: Triple[],
  a: string,
  b: string,
  settings: Partial<Settings> = {},
  rows = 60,
) =>
  createFileSource(buildGraph(triples, [a, b])).compare(
    {
      a,
      b,
      rows: { shared: rows, a: rows, b: rows },
      settings: { ...PRESETS.paper, ...settings },
      languages: ['en'],
    },
    { signal: new AbortController().signal },
  );

export const sceneOf = (comparison: Comparison, options: Partial<LayoutOptions> = {}) =>
  layOut(comparison, {
    room: { width: 750, height: 480 },
    ruler,
    onlyShared: false,
    extra: { shared: 0, a: 0, b: 0 },
    expanded: new Map(),
    ...options,
  });

/** Triples from lines such as `a p b`. */
export const triplesOf = (...lines: string[]) =>
  lines.map(
    (line) => line.split(' ').map((name) => (/^[_"]/.test(name) ? name : `x:${name}`)) as unknown as Triple,
  );
