import type { Steering } from '../../answers/source.ts';
import type { Iri, Term } from '../../graph/term.ts';
import type { View, ViewPatch } from './view.ts';

/** The examples that count. Empty where there are none, so that the same list is asked for in one way. */
export const steeringOf = ({ settings, more, less }: View): Steering =>
  settings.measure === 'profile' && more.length + less.length > 0 ? { more, less } : {};

/** Makes the entity an example, a counter-example, or neither. It leaves the list, and so the comparison too. */
export function withExample(view: View, entity: Term, key: 'more' | 'less' | undefined): ViewPatch {
  const after = (each: 'more' | 'less'): Term[] => [
    ...view[each].filter((term) => term !== entity),
    ...(each === key ? [entity] : []),
  ];
  return {
    more: after('more'),
    less: after('less'),
    compare: key && view.compare === entity ? undefined : view.compare,
  };
}

export const importanceOf = ({ settings }: View, property: Iri): number =>
  new Map(settings.importance).get(property) ?? 1;

export const withImportance = ({ settings }: View, property: Iri, factor: number): ViewPatch => ({
  settings: { importance: [...settings.importance, [property, factor]] },
});
