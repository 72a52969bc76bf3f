import type { Term } from '../../../graph/term.ts';
import { canAskFor } from '../fetching/counts.ts';
import { buildFragment } from '../fetching/fragment.ts';
import { gatherEntities } from '../fetching/entities.ts';
import type { Inquiry } from '../policy.ts';
import { callsForLess } from '../protocol/faults.ts';
import { onlyIris, union } from '../protocol/escape.ts';
import { numberOf } from '../protocol/results.ts';
import type { CandidateSet } from '../../../answers/reversal-report.ts';
import { cluesAt } from './clues.ts';
import { powerset } from './descent.ts';
import { holdersOfEach } from './pools.ts';
import { Target } from './target.ts';

/** The sizes of the paper's candidate sets, the entity itself included, each counted as far as the work allows. */
export async function countCandidateSets(inquiry: Inquiry, entity: Term): Promise<CandidateSet[]> {
  const { endpoint, ledger, policy } = inquiry;
  const target = new Target(policy, buildFragment(policy, await gatherEntities(inquiry, [entity])), entity);
  const nodes = powerset(cluesAt(target, 1, new Map()).filter(({ feature }) => canAskFor(feature)));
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
        (await endpoint.checked.marked(ledger, { purpose: 'Count candidates' }, () => select))[0]?.size,
      );
      counted.push({ ...set, size, capped: size >= endpoint.work });
    } catch (error) {
      if (!callsForLess(error)) throw error;
      counted.push({ ...set, size: 0, capped: true });
    }
  }
  return counted;
}
