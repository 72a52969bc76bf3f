import type { Facts } from '../../facts/facts.ts';
import { opposite } from '../../facts/filters.ts';
import type { Use } from '../../facts/uses.ts';
import { Best } from '../best.ts';
import { walkOf, type Step } from '../paths.ts';
import { listOf } from './members.ts';

export const MAX_VALUES = 30;
/** So many members show which values behind connectors are common. */
const SAMPLE = 8000;
const NO_FACET: (Use | undefined)[] = ['type', 'name', 'name part', 'description', 'identifier', 'noise'];

export interface FacetScope {
  members: Uint8Array;
  total: number;
  /** When given, only these values are offered, however few members have them. */
  only?: readonly number[];
}

export interface FacetPath {
  steps: Step[];
  /** Its commonest values, each with about how many members have it. */
  values: Best;
}

type Report = (steps: Step[], value: number, count: number) => void;

const keyOf = (steps: readonly Step[]): string => steps.map((step) => step.property + step.direction).join();

/** The paths by which the members could be divided: their own properties, and those behind their connectors. */
export function findFacetPaths(facts: Facts, scope: FacetScope): FacetPath[] {
  const { total, only } = scope;
  const paths = new Map<string, FacetPath>();
  const least = only || total <= 2 ? 1 : 2;
  const report: Report = (steps, value, count) => {
    if (count < least || (!only && count >= total) || facts.isJoint(value)) return;
    if (facts.connectors[value] && !facts.hasLabel(value)) return;
    if (NO_FACET.includes(facts.uses.get(steps[0].property))) return;
    const key = keyOf(steps);
    if (!paths.has(key)) paths.set(key, { steps, values: new Best(MAX_VALUES) });
    paths.get(key)!.values.offer(value, count);
  };
  countOwn(facts, scope, least, report);
  if (facts.connectors.includes(1)) countBehind(facts, scope, report);
  return [...paths.values()];
}

function countOwn({ graph }: Facts, { members, only }: FacetScope, least: number, report: Report): void {
  for (const direction of ['out', 'in'] as const) {
    const { offsets, properties, nodes } = graph[opposite(direction)];
    const countAt = (value: number): void => {
      for (let i = offsets[value], end = offsets[value + 1]; i < end;) {
        const property = properties[i];
        let count = 0;
        for (; i < end && properties[i] === property; i++) count += members[nodes[i]];
        if (count >= least) report([{ property, direction }], value, count);
      }
    };
    if (only) only.forEach(countAt);
    else for (let value = 0; value < graph.nodeCount; value++) countAt(value);
  }
}

/** Walks from a sample of the members or, where the values are given, back from those. */
function countBehind(facts: Facts, { members, only }: FacetScope, report: Report): void {
  const walk = walkOf(facts);
  const all = only ?? listOf(members);
  const stride = Math.ceil(all.length / SAMPLE);
  const tallies = new Map<string, { steps: Step[]; counts: Map<number, number> }>();
  const seen = new Set<string>();
  for (let at = 0; at < all.length; at += stride) {
    const root = all[at];
    seen.clear();
    walk.each(root, ['out', 'in'], (length, use) => {
      const end = walk.legs[length - 1].node;
      if (length === 1 || (only ? !members[end] : use === 'description' || use === 'identifier')) return;
      const legs = walk.legs.slice(0, length);
      const steps = only
        ? legs.toReversed().map(({ property, direction }) => ({ property, direction: opposite(direction) }))
        : legs.map(({ property, direction }) => ({ property, direction }));
      const key = keyOf(steps);
      if (seen.size === seen.add(`${key} ${end}`).size) return;
      if (!tallies.has(key)) tallies.set(key, { steps, counts: new Map() });
      const [{ counts }, value] = [tallies.get(key)!, only ? root : end];
      counts.set(value, (counts.get(value) ?? 0) + 1);
    });
  }
  // What a sample holds once may be unique, however large the stride.
  for (const { steps, counts } of tallies.values())
    for (const [value, count] of counts) report(steps, value, 1 + (count - 1) * stride);
}
