import type { Filter } from '../../facts/filters.ts';
import type { Settings } from '../../measure/settings.ts';
import type { SimilarList } from '../../answers/answers.ts';
import { toCsv } from '../kit/csv.ts';
import { rankRows } from './ranks.ts';

export function listAsCsv(list: SimilarList): Blob {
  return toCsv([
    ['rank', 'iri', 'label', 'kind', 'score', 'cut', 'reasons'],
    ...rankRows(list).map(({ rank, entity, score, cut, reasons }) => [
      rank,
      entity.term,
      entity.label,
      entity.kind,
      score,
      cut,
      reasons.map(({ via, node }) => `${via} ${node.label}`.trim()).join('; '),
    ]),
  ]);
}

export interface ListContext {
  dataset: string;
  settings: Settings;
  filters: Filter[];
}

export function listAsJson(list: SimilarList, { dataset, settings, filters }: ListContext): Blob {
  const document = {
    format: 'akin-similar',
    version: 1,
    dataset,
    entity: { iri: list.entity.term, label: list.entity.label, kind: list.entity.kind },
    settings: { ...settings, k: list.k, measure: list.measure },
    filters,
    exact: list.exact,
    rows: rankRows(list).map(({ rank, entity, score, tied, cut, reasons }) => ({
      rank,
      iri: entity.term,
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
