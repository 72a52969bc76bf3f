import type { ReactNode } from 'react';
import type { SimilarList } from '../../answers/answers.ts';
import { MAX_RADIUS } from '../../measure/settings.ts';
import { Button } from '../kit/index.ts';
import { navigate, useDataset, useView, type ViewPatch } from '../state/index.ts';

/** The changes that are likeliest to give an empty or weak list more to go on. */
export function Cures({ list }: { list: SimilarList }): ReactNode {
  const { filters, settings } = useView();
  const isFile = useDataset().kind === 'file';
  const walks = list.measure === 'walk';
  const cures: [applies: boolean, label: string, patch: ViewPatch][] = [
    [filters.length > 0, 'Remove the filters', { filters: [] }],
    [settings.ignore.length > 0, 'Count the ignored properties', { settings: { ignore: [] } }],
    [settings.importance.length > 0, 'Reset the importances', { settings: { importance: [] } }],
    [walks && isFile, 'Compare words and numbers too', { preset: 'auto' }],
    [
      walks && !settings.steps.includes('in'),
      'Follow incoming links too',
      { settings: { steps: [...settings.steps, 'in'] } },
    ],
    [walks && list.k < MAX_RADIUS, 'Look one step further', { settings: { k: list.k + 1 } }],
    [
      !walks && settings.candidates === 'kind' && list.rows.length > 0 && !list.rows.at(-1)!.otherKind,
      'List any kind',
      { settings: { candidates: 'any' } },
    ],
    [!walks, 'Look further along its links', { tab: 'radius' }],
  ];
  return cures
    .filter(([applies]) => applies)
    .map(([, label, patch]) => (
      <Button key={label} size="small" onClick={() => navigate(patch)}>
        {label}
      </Button>
    ));
}
