import type { Limits } from '../limits.ts';
import type { Rejection } from '../parse.ts';

export interface Statement {
  /** `open` and `close` are the two ends of a TriG graph; `last` is triples that a graph's end leaves without a dot. */
  kind: 'triples' | 'last' | 'directive' | 'open' | 'close' | 'formula';
  start: number;
  end: number;
  line: number;
  /** Of its deepest brackets. */
  depth: number;
  /** Its commas and semicolons, each of which brings a further value. */
  separators: number;
  /** The start and end of each blank node label. */
  blanks?: number[];
  /** Why Oxigraph must not see it: being lenient, it would swallow the statements that follow. */
  fault?: Rejection;
}

export interface Dialect {
  /** One statement a line, as in N-Triples and N-Quads. */
  lines: boolean;
  n3: boolean;
  limits: Limits;
}
