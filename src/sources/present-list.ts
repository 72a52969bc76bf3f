import type { Names } from '../catalog/names.ts';
import { explain, strongest } from '../similarity/explanation.ts';
import type { Measure } from '../similarity/measure.ts';
import { Paths } from '../similarity/paths.ts';
import type { Ranked } from '../similarity/top-list.ts';
import type { Reason, SimilarGroup, SimilarList, SimilarRow } from './answers.ts';
import { pathInWords } from './present-words.ts';

const REASONS_SHOWN = 4;
/** Groups look a little deeper than the reasons that a row shows. */
const REASONS_GROUPED = 10;
const MAX_GROUPS = 8;

/** One row of the list, with up to `REASONS_GROUPED` reasons. */
export function presentRow(
  measure: Measure,
  names: Names,
  a: number,
  ranked: Ranked & { otherKind?: boolean },
): SimilarRow {
  const { shared, denominator } = explain(measure, a, ranked.entity);
  const paths = new Paths(measure, ranked.entity);
  // A node and its pairs are one reason to a reader.
  const reasons = new Map<number, Reason>();
  for (const { feature, distanceB, weight } of strongest(measure, shared, REASONS_GROUPED)) {
    const node = measure.steps.featureNodes[feature];
    const reason = reasons.get(node) ?? {
      via: pathInWords(measure, names, paths.to(feature, distanceB)),
      node: names.node(node),
      contribution: 0,
    };
    reason.contribution += weight / denominator;
    reasons.set(node, reason);
  }
  return {
    entity: names.entity(ranked.entity),
    score: ranked.score,
    reasons: [...reasons.values()].sort((x, y) => y.contribution - x.contribution),
    otherKind: ranked.otherKind ?? false,
    cut: false,
  };
}

/** The part of a list that every source makes alike, from the rows of `presentRow`. */
export function presentList(
  measure: Measure,
  names: Names,
  a: number,
  rows: SimilarRow[],
): Pick<SimilarList, 'entity' | 'k' | 'rows' | 'groups'> {
  return {
    entity: names.entity(a),
    k: measure.k,
    rows: rows.map((row) => ({ ...row, reasons: row.reasons.slice(0, REASONS_SHOWN) })),
    groups: groupRows(rows),
  };
}

/** Takes the strongest reasons that several rows share, and skips any that only repeats a group already taken. */
function groupRows(rows: SimilarRow[]): SimilarGroup[] {
  const found = new Map<string, SimilarGroup & { strength: number }>();
  for (const { entity, reasons } of rows) {
    for (const { via, node, contribution } of reasons) {
      const key = `${via}\n${node.term}`;
      const group = found.get(key) ?? { via, node, members: [], strength: 0 };
      group.members.push(entity.term);
      group.strength += contribution;
      found.set(key, group);
    }
  }
  // What all the rows share divides nothing, and so comes last.
  const merit = ({ strength, members }: SimilarGroup & { strength: number }): number =>
    members.length === rows.length ? -1 / strength : strength / Math.sqrt(members.length);
  const groups = new Map<string, SimilarGroup>();
  for (const { via, node, members } of [...found.values()].sort((x, y) => merit(y) - merit(x))) {
    const key = members.join('\n');
    if (members.length > 1 && groups.size < MAX_GROUPS && !groups.has(key))
      groups.set(key, { via, node, members });
  }
  return [...groups.values()];
}
