import type { ReactNode } from 'react';
import { MAX_RADIUS } from '../../measure/settings.ts';
import type { SimilarList } from '../../answers/answers.ts';
import { Button, Empty, plural } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';

/** Says why a list is empty, and offers the likeliest cure. */
export function NoRows({ list }: { list: SimilarList }): ReactNode {
  const { filters, settings } = useView();
  const change = (label: string, patch: Parameters<typeof navigate>[0]): ReactNode => (
    <Button size="small" onClick={() => navigate(patch)}>
      {label}
    </Button>
  );
  if (filters.length > 0) {
    return (
      <Empty title="Nothing passes the filters">
        <p>No similar entity meets all of them.</p>
        {change('Remove the filters', { filters: [] })}
      </Empty>
    );
  }
  if (settings.steps.length === 0) {
    return (
      <Empty title="No links are followed">
        <p>The settings leave nothing to compare.</p>
        {change('Follow the usual links', { settings: { steps: undefined } })}
      </Empty>
    );
  }
  return (
    <Empty title={list.exact ? 'Nothing is like it' : 'Nothing found so far'}>
      <p>
        No {list.exact ? 'entity' : 'candidate'} shares anything with it within {plural(list.k, 'step')}.
      </p>
      {!settings.steps.includes('in') &&
        change('Follow incoming links too', { settings: { steps: [...settings.steps, 'in'] } })}
      {list.k < MAX_RADIUS && change('Look one step further', { settings: { k: list.k + 1 } })}
    </Empty>
  );
}
