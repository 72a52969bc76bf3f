import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import type { Term } from '../../graph/term.ts';
import { IconButton } from '../kit/index.ts';
import { useView } from '../state/index.ts';
import { MAX_PINS, pin, unpin } from './pins.ts';

interface Props {
  /** With a label, the button can say what it pins. */
  entity: Term | NodeRef;
  className?: string;
  tabIndex?: number;
}

/** Adds an entity to the similarity matrix, or takes it out. */
export function PinButton({ entity, ...rest }: Props): ReactNode {
  const { pins } = useView();
  const { term, label } = typeof entity === 'string' ? { term: entity, label: 'it' } : entity;
  const pinned = pins.includes(term);
  const full = !pinned && pins.length >= MAX_PINS;
  return (
    <IconButton
      icon={Pin}
      size="small"
      {...rest}
      label={full ? `The matrix is full: it holds ${MAX_PINS} entities` : `Pin ${label} to the matrix`}
      aria-pressed={pinned}
      disabled={full}
      onClick={() => (pinned ? unpin(term) : pin([term]))}
    />
  );
}
