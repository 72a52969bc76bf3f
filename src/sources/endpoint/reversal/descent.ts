import type { Term } from '../../../graph/term.ts';
import { STEPS, type Step } from '../../../similarity/settings.ts';
import { canAskFor } from '../fetching/counts.ts';
import { buildFragment } from '../fetching/fragment.ts';
import { gatherEntities } from '../fetching/gather.ts';
import type { Inquiry } from '../policy.ts';
import { callsForLess } from '../protocol/faults.ts';
import { onlyIris, union } from '../protocol/escape.ts';
import { numberOf } from '../protocol/results.ts';
import type { CandidateSet } from '../report.ts';
import { cluesAt, type Clue } from './clues.ts';
import { holdersOfEach } from './pools.ts';
import { Target } from './target.ts';

/** A node of the paper's Hasse diagram: the entities that share a feature in each of some directions. */
export interface Intersection {
  steps: Step[];
  groups: Clue[][];
}

/** The powerset of the clues' directions, from all of them at once down to each alone. */
export function descent(clues: readonly Clue[]): Intersection[] {
  const steps = STEPS.filter((step) => clues.some(({ by }) => by?.step === step));
  return Array.from({ length: 2 ** steps.length - 1 }, (_, bits) =>
    steps.filter((__, place) => (bits + 1) & (1 << place)),
  )
    .sort((x, y) => y.length - x.length)
    .map((subset) => ({
      steps: subset,
      groups: subset.map((step) => clues.filter(({ by }) => by?.step === step)),
    }));
}

/** The sizes of the paper's candidate sets, the entity itself included, each counted as far as the work allows. */
export async function countCandidateSets(inquiry: Inquiry, entity: Term): Promise<CandidateSet[]> {
  const { endpoint, session, policy } = inquiry;
  const target = new Target(policy, buildFragment(policy, await gatherEntities(inquiry, [entity])), entity);
  const nodes = descent(cluesAt(target, 1, new Map()).filter(({ feature }) => canAskFor(feature)));
  const singles = nodes.filter(({ steps }) => steps.length === 1);
  const sets = nodes.map(({ steps, groups }) => ({
    steps,
    join: 'intersection' as CandidateSet['join'],
    pattern: holdersOfEach(inquiry, groups),
  }));
  if (singles.length > 1)
    sets.push({
      steps: nodes[0].steps,
      join: 'union',
      pattern: union(singles.map(({ groups }) => holdersOfEach(inquiry, groups))),
    });
  const counted: CandidateSet[] = [];
  for (const { pattern, ...set } of sets) {
    const select = `SELECT (COUNT(*) AS ?size) WHERE { SELECT DISTINCT ?y WHERE { ${pattern} ${onlyIris('?y')} } LIMIT ${endpoint.work} }`;
    try {
      const size = numberOf(
        (await endpoint.checked.marked(session, { purpose: 'Count candidates' }, () => select))[0]?.size,
      );
      counted.push({ ...set, size, capped: size >= endpoint.work });
    } catch (error) {
      if (!callsForLess(error)) throw error;
      counted.push({ ...set, size: 0, capped: true });
    }
  }
  return counted;
}
