import { skipToken, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import type { Step } from '../../measure/settings.ts';
import type { CandidateSet } from '../../answers/reversal-report.ts';
import { ErrorMessage, formatCount, Loading } from '../kit/index.ts';
import { useDataset, useLens } from '../state/index.ts';

const SHARED: Record<Step, string> = {
  out: 'a value',
  in: 'an incoming link',
  classes: 'a class',
  instances: 'an instance',
  superclasses: 'a superclass',
  subclasses: 'a subclass',
};

function inWords({ steps, join }: CandidateSet): string {
  const list = new Intl.ListFormat('en', { type: join === 'union' ? 'disjunction' : 'conjunction' });
  return list.format(steps.map((step) => SHARED[step]));
}

/** The paper's table of candidate sets. The search never needs these sizes, so they are counted only when shown. */
export function CandidateSets({ entity }: { entity: Term }): ReactNode {
  const dataset = useDataset();
  const ask = { ...useLens(), entity };
  const { data, error, refetch } = useQuery({
    queryKey: [dataset.key, 'candidateSets', ask],
    queryFn:
      dataset.kind === 'endpoint' ? ({ signal }) => dataset.source.candidateSets(ask, { signal }) : skipToken,
  });
  if (error) return <ErrorMessage error={error} onRetry={() => void refetch()} />;
  if (!data) return <Loading label="Counting the candidate sets" />;
  if (data.length === 0) return null;
  return (
    <table data-testid="candidate-sets">
      <caption className="eyebrow">Candidate sets at radius 1</caption>
      <thead>
        <tr>
          <th>Entities that share</th>
          <th>Set</th>
          <th>Size</th>
        </tr>
      </thead>
      <tbody>
        {data.map((set) => (
          <tr key={set.join + set.steps.join()}>
            <td>{inWords(set)}</td>
            <td>{set.steps.join(set.join === 'union' ? ' ∪ ' : ' ∩ ')}</td>
            <td>
              {!set.capped
                ? formatCount(set.size)
                : set.size > 0
                  ? `${formatCount(set.size)} or more`
                  : 'too many to count'}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
