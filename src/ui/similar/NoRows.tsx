import type { ReactNode } from 'react';
import type { SimilarList } from '../../answers/answers.ts';
import { Button, Empty, plural } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import { Cures } from './Cures.tsx';

/** Says why a list is empty, and offers the likeliest cure. */
export function NoRows({ list }: { list: SimilarList }): ReactNode {
  const { filters, settings } = useView();
  const change = (label: string, patch: Parameters<typeof navigate>[0]): ReactNode => (
    <Button size="small" onClick={() => navigate(patch)}>
      {label}
    </Button>
  );
  if (list.outdated) return <Empty title="The stored list is empty" />;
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
        {list.measure === 'walk'
          ? `No ${list.exact ? 'entity' : 'candidate'} shares anything with it within ${plural(list.k, 'step')}.`
          : 'No entity shares a link, a word or a value with it. To be of the same kind is not enough.'}
      </p>
      <Cures list={list} />
    </Empty>
  );
}
