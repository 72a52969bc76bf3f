import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import { NodeLink } from '../kit/index.ts';
import { navigate } from '../state/index.ts';
import { Batch } from './Batch.tsx';
import { WHOLE_BATCHES, type RowBatch, type Section } from './sections.ts';
import styles from './SimilarPanel.module.css';

/** So many batches above and below the one that last came into sight are whole. */
const NEAR = 2;

/** The arrow keys run through the comparisons without filling the history, and → leads to the picture. */
function moveSelection(event: KeyboardEvent<HTMLElement>): void {
  if (event.key === 'ArrowRight' && !event.defaultPrevented && !event.altKey && !event.metaKey)
    return document.querySelector<HTMLElement>('[data-testid=picture]')?.parentElement?.focus();
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || event.defaultPrevented || event.altKey || event.metaKey) return;
  const buttons = [...event.currentTarget.querySelectorAll<HTMLButtonElement>('li > button')];
  const at = buttons.findIndex((button) => button.parentElement?.contains(document.activeElement));
  const next = at < 0 ? undefined : buttons[at + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
  navigate({ compare: next.value }, { replace: true });
}

function Heading({ heading }: Pick<Section, 'heading'>): ReactNode {
  if (!heading) return null;
  if (typeof heading === 'string')
    return (
      <h3 className={styles.heading}>
        <span>{heading}</span>
      </h3>
    );
  return (
    <h3 className={styles.heading}>
      <span>
        {heading.via} <NodeLink node={heading.node} />
      </span>
    </h3>
  );
}

interface Props {
  batches: RowBatch[];
  selected: Term | undefined;
  steerable: boolean;
}

export function SectionList({ batches, selected, steerable }: Props): ReactNode {
  const [seen, setSeen] = useState(0);
  const holder = batches.findIndex(({ lines }) => lines.some(({ row }) => row.entity.term === selected));
  const stop = holder < 0 ? batches.at(0)?.lines.at(0)?.row.entity.term : selected;
  return (
    <div onKeyDown={moveSelection}>
      {batches.map(({ key, heading, lines, brief }, at) => {
        const holds = lines.some(({ row }) => row.entity.term === selected);
        return (
          <div key={key}>
            <Heading heading={heading} />
            <Batch
              lines={lines}
              at={at}
              far={at >= WHOLE_BATCHES && !holds && Math.abs(at - seen) > NEAR}
              selected={holds ? selected : undefined}
              stop={at === Math.max(0, holder) ? stop : undefined}
              brief={brief}
              steerable={steerable}
              onSeen={setSeen}
            />
          </div>
        );
      })}
    </div>
  );
}
