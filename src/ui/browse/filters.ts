import type { NodeRef } from '../../catalog/refs.ts';
import type { Filter } from '../../facts/filters.ts';
import { currentView, navigate } from '../state/index.ts';

export const filterKey = ({ property, direction = 'out', onward, value }: Filter): string =>
  JSON.stringify(property === undefined ? [value] : [direction, property, value, onward]);

export const hasFilter = (filters: readonly Filter[], filter: Filter): boolean =>
  filters.some((other) => filterKey(other) === filterKey(filter));

/** The compared entity goes, because it may not pass the new filters. */
export const setFilters = (filters: Filter[]): void => navigate({ filters, compare: undefined });

export function toggleFilter(filter: Filter): void {
  const { filters } = currentView();
  const others = filters.filter((other) => filterKey(other) !== filterKey(filter));
  setFilters(others.length < filters.length ? others : [...filters, filter]);
}

/** What stands before a filter's value: "kind", "director", "director of". */
export function filterWords(property: NodeRef | undefined, { direction }: Filter): string {
  if (!property) return 'kind';
  return direction === 'in' ? (property.inverse ?? `← ${property.label}`) : property.label;
}
