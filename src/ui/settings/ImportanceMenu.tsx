import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Ignorable } from '../../answers/ignorable.ts';
import type { NodeRef } from '../../catalog/refs.ts';
import { Menu } from '../kit/index.ts';
import { importanceOf, leadsTo, navigate, useView, withImportance } from '../state/index.ts';
import { ignoreItems } from './ignored-values.ts';

const LEVELS: [factor: number, words: string][] = [
  [4, 'counts most'],
  [2, 'counts more'],
  [1, 'counts as usual'],
  [0.5, 'counts less'],
  [0, 'does not count'],
];

interface Props {
  property: NodeRef;
  /** The button's text. Without one, it is an icon. */
  label?: string;
  className?: string;
  /** The values that it has there, each of which can be ignored by itself. */
  ignorable?: Ignorable[];
}

/** Sets a property's importance wherever the user meets it. */
export function ImportanceMenu({ property, label, className, ignorable }: Props): ReactNode {
  const { label: name } = property;
  const view = useView();
  const importance = importanceOf(view, property);
  const title = `Importance of “${name}”`;
  return (
    <Menu
      size="small"
      variant="quiet"
      className={className}
      title={title}
      {...(label ? { label } : { label: title, icon: Scale, iconOnly: true })}
      listeners={leadsTo((from) => LEVELS.map(([factor]) => withImportance(from, property, factor)))}
      items={[
        ...LEVELS.map(([factor, words]) => ({
          label: `“${name}” ${words} (×${factor})`,
          checked: factor === importance,
          onSelect: () => navigate(withImportance(view, property, factor)),
        })),
        ...ignoreItems(ignorable),
      ]}
    />
  );
}
