import type { NodeRef } from '../catalog/refs.ts';
import type { Term } from '../graph/term.ts';
import type { Ranked } from '../ranking/top-list.ts';
import type { Reason, SimilarGroup, SimilarList, SimilarRow } from './answers.ts';
import type { Explainer } from './explainer.ts';

const REASONS_SHOWN = 4;
/** Groups look deeper than the reasons that a row shows. */
const REASONS_GROUPED = 16;
const MAX_GROUPS = 8;

/** One row of the list, with all the reasons that `presentList` needs. */
export function presentRow(
  explainer: Explainer,
  a: number,
  ranked: Ranked & { otherKind?: boolean },
): SimilarRow {
  return {
    entity: explainer.names.entity(ranked.entity),
    score: ranked.score,
    ...explainer.reasons(a, ranked.entity, REASONS_GROUPED),
    otherKind: ranked.otherKind ?? false,
    cut: false,
  };
}

/** The part of a list that every source makes alike, from the rows of `presentRow`. */
export function presentList(
  explainer: Explainer,
  a: number,
  rows: SimilarRow[],
): Pick<SimilarList, 'entity' | 'measure' | 'k' | 'rows' | 'groups'> {
  const { names, measure, k } = explainer;
  // A row already shows its kind, so a class of the entity is named only where there is nothing else to say.
  const kinds = new Set(names.kinds(a).map((kind) => names.node(kind).term));
  const telling = rows.map((row) => {
    const reasons = row.reasons.filter(({ node }) => !kinds.has(node.term));
    return reasons.length > 0 ? { ...row, reasons } : row;
  });
  return {
    entity: names.entity(a),
    measure,
    k,
    rows: shareRefs(telling.map((row) => ({ ...row, reasons: row.reasons.slice(0, REASONS_SHOWN) }))),
    groups: groupRows(telling),
  };
}

/** Rows name the same few nodes again and again. The page takes in one object for each far sooner than thousands. */
function shareRefs(rows: SimilarRow[]): SimilarRow[] {
  const refs = new Map<string, NodeRef>();
  const shared = (ref: NodeRef): NodeRef => {
    const key = `${ref.shape} ${ref.term} ${ref.label}`;
    return refs.get(key) ?? (refs.set(key, ref), ref);
  };
  for (const { reasons, shares = [] } of rows) {
    for (const reason of reasons) reason.node = shared(reason.node);
    for (const part of [...reasons, ...shares]) part.property &&= shared(part.property);
  }
  return rows;
}

/** Takes the strongest reasons that several rows share, and skips any that only repeats a group already taken. */
function groupRows(rows: SimilarRow[]): SimilarGroup[] {
  const byNode = new Map<Term, (Reason & { member: Term })[]>();
  for (const { entity, reasons } of rows) {
    for (const reason of reasons) {
      const found = byNode.get(reason.node.term) ?? [];
      found.push({ ...reason, member: entity.term });
      byNode.set(reason.node.term, found);
    }
  }
  const merit = (reasons: Reason[]): number => {
    const strength = reasons.reduce((sum, reason) => sum + reason.contribution, 0);
    // What all the rows share divides nothing, and so comes last.
    return reasons.length === rows.length ? -1 / strength : strength / Math.sqrt(reasons.length);
  };
  const groups = new Map<string, SimilarGroup>();
  for (const reasons of [...byNode.values()].sort((x, y) => merit(y) - merit(x))) {
    const members = reasons.map((reason) => reason.member);
    const key = members.join('\n');
    if (members.length === 1 || groups.size === MAX_GROUPS || groups.has(key)) continue;
    // The director and the star of one film belong together, under the film alone.
    const { via, node } = reasons[0];
    groups.set(key, { via: reasons.every((reason) => reason.via === via) ? via : '', node, members });
  }
  return [...groups.values()];
}
