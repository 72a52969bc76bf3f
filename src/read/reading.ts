import type { Limits } from './limits.ts';
import type { Pipeline } from './pipeline.ts';
import type { Notify } from './report.ts';
import type { Rows } from './rows.ts';

/** What the reader of one format is given for one file. */
export interface Reading {
  /** Only a hint at the format. */
  name: string;
  /** Against which relative IRIs are resolved. */
  base: string;
  limits: Limits;
  /** About how much goes to Oxigraph at once. */
  batchBytes: number;
  pipeline: Pipeline;
  notify: Notify;
  declare(prefix: string, namespace: string): void;
  /** Takes a batch's triples. A reader that holds its whole file says how far it is. */
  accept(rows: readonly Rows[], fraction?: number): void;
}
