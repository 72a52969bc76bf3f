import type { KeyboardEvent, ReactNode } from 'react';
import type { Term } from '../../graph/term.ts';
import { NodeLink } from '../kit/index.ts';
import { navigate } from '../state/index.ts';
import { Row } from './Row.tsx';
import type { Section } from './sections.ts';
import styles from './SimilarPanel.module.css';

/** Each pin button follows the fragment, so thousands of them would slow every click. */
const ROWS_WITH_PINS = 50;

/** The arrow keys run through the comparisons without filling the history. */
function moveSelection(event: KeyboardEvent<HTMLElement>): void {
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
  sections: Section[];
  selected: Term | undefined;
  steerable: boolean;
}

export function SectionList({ sections, selected, steerable }: Props): ReactNode {
  return (
    <div onKeyDown={moveSelection}>
      {sections.map(({ key, heading, lines }) => (
        <div key={key}>
          <Heading heading={heading} />
          <ol className={styles.rows}>
            {lines.map(({ row, repeat }, index) => (
              <Row
                key={row.entity.term}
                row={row}
                repeat={repeat}
                selected={row.entity.term === selected}
                brief={typeof heading === 'object'}
                steerable={steerable}
                pinnable={index < ROWS_WITH_PINS || row.entity.term === selected}
              />
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}
