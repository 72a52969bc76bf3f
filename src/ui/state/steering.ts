import type { Steering } from '../../answers/source.ts';
import type { Ignorable } from '../../answers/ignorable.ts';
import type { NodeRef } from '../../catalog/refs.ts';
import type { Term } from '../../graph/term.ts';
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

type Property = Pick<NodeRef, 'term' | 'sameName'>;

/** Properties of one name have one importance. A link may give several, and then the last counts, as in the measure. */
export const importanceOf = ({ settings }: View, { term, sameName = [term] }: Property): number =>
  settings.importance.findLast(([iri]) => sameName.includes(iri))?.[1] ?? 1;

export const withImportance = (
  { settings }: View,
  { term, sameName = [term] }: Property,
  factor: number,
): ViewPatch => ({
  settings: {
    importance: [...settings.importance.filter(([iri]) => !sameName.includes(iri)), [term, factor]],
  },
});

/** Has a value or a word ignored, or counted again. */
export function withIgnored(
  { settings }: View,
  { setting, value }: Omit<Ignorable, 'label'>,
  isIgnored: boolean,
): ViewPatch {
  const others = settings[setting].filter((each) => each !== value);
  return { settings: { [setting]: isIgnored ? [...others, value] : others } };
}
