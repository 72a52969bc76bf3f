import { EyeOff } from 'lucide-react';
import type { Ignorable } from '../../answers/ignorable.ts';
import { localName } from '../../graph/term.ts';
import type { MenuItem } from '../kit/Menu.tsx';
import { currentView, navigate, useAsk, useView, withIgnored } from '../state/index.ts';

const LONGEST_LABEL = 40;

/** Menu items that each have one value or word ignored. */
export const ignoreItems = (ignorable: Ignorable[] = []): MenuItem[] =>
  [...new Map(ignorable.map((one) => [one.value, one])).values()].map((one) => {
    const label =
      one.label.length > LONGEST_LABEL ? `${one.label.slice(0, LONGEST_LABEL).trimEnd()}…` : one.label;
    return {
      label: `Ignore the ${one.setting === 'ignoreWord' ? 'word' : 'value'} “${label}”`,
      icon: EyeOff,
      onSelect: () => navigate(withIgnored(currentView(), one, true)),
    };
  });

/** The values and words that are ignored now, with their names. */
export function useIgnoredValues(): Ignorable[] {
  const { ignoreValue, ignoreWord } = useView().settings;
  const names = useAsk('names', ignoreValue.length > 0 ? { terms: ignoreValue } : null).data;
  return [
    ...ignoreValue.map((value): Ignorable => {
      const label = names?.find(({ term }) => term === value)?.label ?? localName(value);
      return { setting: 'ignoreValue', value, label };
    }),
    ...ignoreWord.map((value): Ignorable => ({ setting: 'ignoreWord', value, label: value })),
  ];
}
