import type { Names } from '../catalog/names.ts';
import type { Comparison, Side, SimilarRow } from './answers.ts';
import type { TableSize } from './property-table.ts';

/** Says why two entities are alike under one measure. All that lies above the ranking goes through this. */
export interface Explainer {
  readonly names: Names;
  readonly measure: Comparison['measure'];
  /** How many steps from an entity its features may lie. */
  readonly k: number;
  /** The `count` most telling things that they share, the strongest first. */
  reasons(a: number, b: number, count: number): Pick<SimilarRow, 'reasons' | 'shares'>;
  compare(a: number, b: number, rows: Record<Side, number>, table?: Partial<TableSize>): Comparison;
  /** What was compared, as Turtle. */
  subgraphs(a: number, b: number): string;
}
