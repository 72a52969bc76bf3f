import type { Names } from '../catalog/names.ts';
import { explain, strongest } from '../similarity/explanation.ts';
import type { Measure } from '../similarity/measure.ts';
import { Paths, type Move } from '../similarity/paths.ts';
import type { Ranked } from '../similarity/top-list.ts';
import type { SimilarGroup, SimilarList, SimilarRow } from './answers.ts';
import { pathInWords } from './present-words.ts';

const REASONS_SHOWN = 4;
/** Groups look a little deeper than the reasons that a row shows. */
const REASONS_GROUPED = 10;
const REASONS_WEIGHED = 40;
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
  const found = new Map<number, { path: Move[]; weight: number }>();
  for (const { feature, distanceB, weight } of strongest(measure, shared, REASONS_WEIGHED)) {
    const node = measure.steps.featureNodes[feature];
    const reason = found.get(node) ?? { path: paths.to(feature, distanceB), weight: 0 };
    reason.weight += weight;
    found.set(node, reason);
  }
  const reasons = [...found]
    .map(([node, { path, weight }]) => ({ node, path, weight, strength: weight * surprise(measure, path) }))
    .sort((x, y) => y.strength - x.strength)
    .slice(0, REASONS_GROUPED)
    .map(({ node, path, weight }) => ({
      via: pathInWords(measure, names, path),
      node: names.node(node),
      contribution: weight / denominator,
    }));
  return {
    entity: names.entity(ranked.entity),
    score: ranked.score,
    reasons,
    otherKind: ranked.otherKind ?? false,
    cut: false,
  };
}

/**
 * 1, or less where the path runs through a node more common than its end. The founding year of the museum that owns
 * every artwork is rare, and counts as such in the score, but it is a poor reason to name.
 */
function surprise({ steps }: Measure, path: Move[]): number {
  const rarities = path.map(({ to }) =>
    Math.log(1 + steps.triples / Math.max(1, steps.uses[steps.firstFeature[to]])),
  );
  return (rarities.reduce((x, y) => Math.min(x, y)) / rarities[rarities.length - 1]) ** 2;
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
    const isEveryonesClass = node.shape === 'class' && members.length === rows.length;
    if (members.length > 1 && !isEveryonesClass && groups.size < MAX_GROUPS && !groups.has(key))
      groups.set(key, { via, node, members });
  }
  return [...groups.values()];
}
