import { Braces, Download, FileText, Sheet } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SimilarList } from '../../answers/answers.ts';
import { download, Menu } from '../kit/index.ts';
import { sourceOf } from '../state/dataset.ts';
import { steeringOf, useDataset, useView } from '../state/index.ts';
import { listAsCsv, listAsHtml, listAsJson } from './export-list.ts';

/** `list` is absent until the whole answer is there. */
export function ExportMenu({ list }: { list: SimilarList | undefined }): ReactNode {
  const dataset = useDataset();
  const view = useView();
  const context = {
    dataset: dataset.name,
    settings: view.settings,
    filters: view.filters,
    steering: steeringOf(view),
  };
  const name = `similar-to-${list?.entity.label.slice(0, 80)}`;
  const items = list && [
    { label: 'List as CSV', icon: Sheet, onSelect: () => download(`${name}.csv`, listAsCsv(list, context)) },
    {
      label: 'List as JSON',
      icon: Braces,
      onSelect: () => download(`${name}.json`, listAsJson(list, context)),
    },
    {
      label: 'List as HTML',
      icon: FileText,
      onSelect: async () => download(`${name}.html`, await listAsHtml(list, context, sourceOf(dataset))),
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
