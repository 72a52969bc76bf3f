import type { Filter } from '../../facts/filters.ts';
import { rowIdOf } from '../../graph/table-iris.ts';
import type { Settings } from '../../measure/settings.ts';
import type { Reason, SimilarList } from '../../answers/answers.ts';
import type { Steering } from '../../answers/source.ts';
import { toCsv } from '../kit/csv.ts';
import { formatScore } from '../kit/format.ts';
import { element, onScreen, reportOf, tableOf } from '../kit/report.ts';
import { rankRows } from './ranks.ts';

const inWords = (reasons: Reason[]): string =>
  reasons.map(({ via, node }) => `${via} ${node.label}`.trim()).join('; ');

/** What steered the list gets columns of its own, and only then. So do its being outdated, and the ids of a table's rows. */
export function listAsCsv(list: SimilarList, context?: ListContext): Blob {
  const { more = [], less = [] } = context?.steering ?? {};
  const further = Object.entries({
    importance: context?.settings.importance ?? [],
    more,
    less,
    outdated: list.outdated,
  }).filter(([, value]) => value === true || value?.length);
  const hasIds = list.rows.some(({ entity }) => rowIdOf(entity.term));
  return toCsv([
    [
      'rank',
      'iri',
      'label',
      'kind',
      'score',
      'cut',
      'reasons',
      ...further.map(([name]) => name),
      ...(hasIds ? ['id'] : []),
    ],
    ...rankRows(list).map(({ rank, entity, score, cut, reasons }) => [
      rank,
      entity.term,
      entity.label,
      entity.kind,
      score,
      cut,
      inWords(reasons),
      ...further.map(([, value]) => JSON.stringify(value)),
      ...(hasIds ? [rowIdOf(entity.term)] : []),
    ]),
  ]);
}

export interface ListContext {
  dataset: string;
  settings: Settings;
  filters: Filter[];
  steering: Steering;
}

export function listAsJson(list: SimilarList, { dataset, settings, filters, steering }: ListContext): Blob {
  const document = {
    format: 'akin-similar',
    version: 1,
    dataset,
    entity: { iri: list.entity.term, label: list.entity.label, kind: list.entity.kind },
    settings: { ...settings, k: list.k, measure: list.measure },
    filters,
    more: steering.more ?? [],
    less: steering.less ?? [],
    exact: list.exact,
    outdated: list.outdated,
    rows: rankRows(list).map(({ rank, entity, score, tied, cut, reasons }) => ({
      rank,
      iri: entity.term,
      id: rowIdOf(entity.term) || undefined,
      label: entity.label,
      kind: entity.kind,
      score,
      tied,
      cut,
      reasons: reasons.map(({ via, node, contribution }) => ({
        via,
        node: node.term,
        label: node.label,
        contribution,
      })),
    })),
  };
  return new Blob([JSON.stringify(document, null, 2), '\n'], { type: 'application/json' });
}

/** The list, and under it the comparison that is on screen, if its picture has been drawn. */
export async function listAsHtml(
  list: SimilarList,
  { settings, filters, steering }: ListContext,
  source: string,
): Promise<Blob> {
  const rows = rankRows(list).map(({ rank, entity, score, cut, reasons }) => [
    String(rank),
    entity.label,
    entity.kind,
    inWords(reasons),
    `${cut ? '≈ ' : ''}${formatScore(score)}`,
  ]);
  const comparison = await onScreen.comparison?.().catch(() => undefined);
  const content = [
    element('p', `${list.entity.term}${list.exact ? '' : '. This list is not proven to be exact.'}`),
    tableOf(['Rank', 'Name', 'Kind', 'Why', 'Score'], rows),
    ...(comparison ? [element('h2', 'One comparison'), ...comparison] : []),
  ];
  return reportOf(`Most like ${list.entity.label}`, content, source, settings, { filters, ...steering });
}
