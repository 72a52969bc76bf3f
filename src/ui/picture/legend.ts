import type { Comparison } from '../../answers/answers.ts';
import type { Scene } from './layout/scene.ts';

export const LEGEND_SHAPES = ['entity', 'class', 'literal'] as const;

/** What the legend says after the shapes. It leaves out what this picture does not have. */
export function legendOf({ measure, k }: Comparison, { edges, nodes }: Scene): string[] {
  const notes = {
    'Width: part of the score': true,
    '2 | 1: steps from A and B': measure === 'walk' && k > 1,
    'Dashed: via folded nodes': edges.some(({ line }) => line === 'dashed'),
    'Hollow: context only': nodes.some(({ role }) => role === 'context'),
  };
  return Object.entries(notes).flatMap(([note, applies]) => (applies ? note : []));
}
