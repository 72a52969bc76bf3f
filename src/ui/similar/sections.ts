import type { SimilarGroup } from '../../answers/answers.ts';
import type { RankedRow } from './ranks.ts';

/** A run of rows under one heading. */
export interface Section {
  key: string;
  heading?: string | SimilarGroup;
  /** `repeat` marks a row that an earlier section shows too. */
  lines: { row: RankedRow; repeat: boolean }[];
}

const once = (rows: RankedRow[]): Section['lines'] => rows.map((row) => ({ row, repeat: false }));
const filled = ({ lines }: Section): boolean => lines.length > 0;

export function byKind(rows: RankedRow[]): Section[] {
  const lines = (otherKind: boolean, demoted: boolean): Section['lines'] =>
    once(rows.filter((row) => row.otherKind === otherKind && row.demoted === demoted));
  return [
    { key: 'same', lines: lines(false, false) },
    { key: 'other', heading: 'Other kinds', lines: lines(true, false) },
    { key: 'deprecated', heading: 'Deprecated', lines: lines(false, true) },
    { key: 'deprecated other', heading: 'Deprecated, of other kinds', lines: lines(true, true) },
  ].filter(filled);
}

export function byGroup(rows: RankedRow[], groups: SimilarGroup[]): Section[] {
  const shown = new Set<RankedRow>();
  // What every row shares divides nothing, and would only repeat the list.
  const dividing = groups.filter(({ members }) => members.length < rows.length);
  const sections = (dividing.length > 0 ? dividing : groups.slice(0, 1)).map((group): Section => {
    const members = new Set(group.members);
    const lines = rows
      .filter((row) => members.has(row.entity.term))
      .map((row) => ({ row, repeat: shown.has(row) }));
    for (const { row } of lines) shown.add(row);
    return { key: `${group.via}\n${group.node.term}`, heading: group, lines };
  });
  const rest = once(rows.filter((row) => !shown.has(row)));
  return [...sections, { key: 'rest', heading: 'Alike in their own ways', lines: rest }].filter(filled);
}

const BATCH_LINES = 20;
/** So many batches are drawn whole even when out of sight. */
export const WHOLE_BATCHES = 10;

/** A stretch of one section. Only the first has the heading. */
export interface RowBatch extends Section {
  /** Under a group's heading, rows need no reasons. */
  brief: boolean;
}

export function inBatches(sections: Section[]): RowBatch[] {
  return sections.flatMap(({ key, heading, lines }) =>
    Array.from({ length: Math.ceil(lines.length / BATCH_LINES) }, (_, at) => ({
      key: `${at} ${key}`,
      heading: at === 0 ? heading : undefined,
      brief: typeof heading === 'object',
      lines: lines.slice(at * BATCH_LINES, (at + 1) * BATCH_LINES),
    })),
  );
}
