import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import { Menu } from '../kit/index.ts';
import { importanceOf, leadsTo, navigate, useView, withImportance } from '../state/index.ts';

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
}

/** Sets a property's importance wherever the user meets it. */
export function ImportanceMenu({ property: { term, label: name }, label, className }: Props): ReactNode {
  const view = useView();
  const importance = importanceOf(view, term);
  const title = `Importance of “${name}”`;
  return (
    <Menu
      size="small"
      variant="quiet"
      className={className}
      title={title}
      {...(label ? { label } : { label: title, icon: Scale, iconOnly: true })}
      listeners={leadsTo((from) => LEVELS.map(([factor]) => withImportance(from, term, factor)))}
      items={LEVELS.map(([factor, words]) => ({
        label: `“${name}” ${words} (×${factor})`,
        checked: factor === importance,
        onSelect: () => navigate(withImportance(view, term, factor)),
      }))}
    />
  );
}
