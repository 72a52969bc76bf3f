import { Braces, Download, Sheet } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SimilarList } from '../../answers/answers.ts';
import { download, Menu } from '../kit/index.ts';
import { useDataset, useView } from '../state/index.ts';
import { listAsCsv, listAsJson } from './export-list.ts';

/** `list` is absent until the whole answer is there. */
export function ExportMenu({ list }: { list: SimilarList | undefined }): ReactNode {
  const { name: dataset } = useDataset();
  const { settings, filters } = useView();
  const name = `similar-to-${list?.entity.label.slice(0, 80)}`;
  const items = list && [
    { label: 'List as CSV', icon: Sheet, onSelect: () => download(`${name}.csv`, listAsCsv(list)) },
    {
      label: 'List as JSON',
      icon: Braces,
      onSelect: () => download(`${name}.json`, listAsJson(list, { dataset, settings, filters })),
    },
  ];
  return (
    <Menu
      iconOnly
      size="small"
      icon={Download}
      label="Export the list"
      disabled={!items}
      items={items ?? []}
    />
  );
}
