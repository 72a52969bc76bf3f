import { ArrowUpRight, EyeOff, Minus, Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import type { Comparison, FeatureRow, Hop } from '../../answers/answers.ts';
import { Button, canOpen, Menu, plural } from '../kit/index.ts';
import { ROOTS, SIDES, type Subject } from '../picture/layout/scene.ts';
import { tidy } from '../picture/layout/text.ts';
import { KEYS_IN_WORDS } from '../picture/keys.ts';
import { LEGEND_SHAPES } from '../picture/legend.ts';
import { ignoreItems } from '../settings/ignored-values.ts';
import { ignoreProperty, navigate } from '../state/index.ts';
import styles from './Inspector.module.css';
import { NodeSymbol, RootLetter } from './Symbols.tsx';
import { expansionKey, type Expansion } from './use-expansion.ts';
import type { Exploration } from './use-exploration.ts';

const isStated = (property: NodeRef): boolean => !property.derived;

function Legend({ notes }: { notes: string[] }): ReactNode {
  return (
    <p className={styles.legend}>
      {LEGEND_SHAPES.map((shape) => (
        <span key={shape}>
          <NodeSymbol shape={shape} /> {shape}
        </span>
      ))}
      {notes.map((note) => (
        <span key={note}>{note}</span>
      ))}
    </p>
  );
}

function Path({ path }: { path: Hop[] }): ReactNode {
  return path.map(({ property, direction, node }, at) => (
    <Fragment key={at}>
      <span className={styles.property}>
        {direction === 'in' ? ' ← ' : ' – '}
        <bdi>{tidy(property.label)}</bdi>
        {direction === 'in' ? ' – ' : ' → '}
      </span>
      <bdi>{node.shape === 'blank' && node.term.startsWith('_:') ? '(blank node)' : tidy(node.label)}</bdi>
    </Fragment>
  ));
}

function Paths({ row, comparison: { measure, k } }: { row: FeatureRow; comparison: Comparison }): ReactNode {
  const reach = `does not reach it ${row.pair ? 'this way ' : ''}in ${plural(k, 'step')}`;
  return ROOTS.map((root) => (
    <p key={root}>
      <RootLetter root={root} />{' '}
      {row[root] ? (
        <Path path={row[root].path} />
      ) : (
        <span className={styles.property}>{measure === 'walk' ? reach : 'does not have it'}</span>
      )}
      {root === 'b' && row.behind && (
        <span className={styles.property}>
          {' '}
          · and with it <bdi>{row.behind.labels.map(tidy).join(', ')}</bdi>
          {row.behind.count > row.behind.labels.length && ', …'}
        </span>
      )}
    </p>
  ));
}

function Actions({
  subject,
  row,
  expansion,
}: {
  subject: Subject;
  row?: FeatureRow;
  expansion: Expansion;
}): ReactNode {
  const paths = ROOTS.map((root) =>
    subject.kind === 'words' || subject.kind === 'node' ? subject.paths[root] : row?.[root]?.path,
  );
  const named = paths.flatMap((path) => path?.map((hop) => hop.property) ?? []);
  const key = expansionKey(subject);
  const isExpanded = key !== undefined && expansion.expanded.has(key);
  const properties = [
    ...new Map(named.filter(isStated).map((property) => [property.term, property])).values(),
  ];
  const node = 'node' in subject && canOpen(subject.node) ? subject.node : undefined;
  return (
    <div className={styles.actions}>
      {key !== undefined && (
        <Button
          size="small"
          className={styles.expand}
          icon={isExpanded ? Minus : Plus}
          onClick={() => expansion.toggle(subject)}
        >
          {isExpanded ? 'Fold' : 'Expand'}
        </Button>
      )}
      {node && (
        <Button size="small" icon={ArrowUpRight} onClick={() => navigate({ entity: node.term })}>
          Open
        </Button>
      )}
      {properties.length > 0 && (
        <Menu
          label="Ignore"
          size="small"
          icon={EyeOff}
          items={[
            ...ignoreItems(row?.ignorable),
            ...properties.map((property) => ({
              label: `Ignore the property “${tidy(property.label)}”`,
              onSelect: () => ignoreProperty(property),
            })),
          ]}
        />
      )}
    </div>
  );
}

interface Props {
  comparison: Comparison;
  exploration: Exploration;
  expansion: Expansion;
  /** What the legend says after the shapes. */
  legend: string[];
}

/** The line under the picture: the legend, or else what is pointed at, and what can be done with a selection. */
export function Inspector({ comparison, exploration, expansion, legend }: Props): ReactNode {
  const { pointed, selected } = exploration;
  const rowOf = (subject?: Subject): FeatureRow | undefined =>
    subject?.kind === 'feature'
      ? SIDES.flatMap((side) => comparison.features[side].rows).find(({ id }) => id === subject.feature)
      : undefined;
  const key = selected && expansionKey(selected);
  const note = !pointed || expansionKey(pointed) === key ? expansion.notes.get(key ?? '') : undefined;
  const subject = note ? undefined : (pointed ?? selected);
  const row = rowOf(subject);
  return (
    <>
      <div className={styles.words} data-testid="paths">
        {note && (
          <p role="status" className={styles.note}>
            {note}
          </p>
        )}
        {!subject && !note && <p className={styles.keys}>{KEYS_IN_WORDS}</p>}
        {!subject && !note && <Legend notes={legend} />}
        {row && <Paths row={row} comparison={comparison} />}
        {subject?.kind === 'root' && (
          <>
            <p>
              <RootLetter root={subject.id} /> <bdi>{tidy(subject.node.label)}</bdi>
            </p>
            <p className={styles.property}>{subject.node.term}</p>
          </>
        )}
        {subject &&
          'paths' in subject &&
          ROOTS.map(
            (root) =>
              subject.paths[root] && (
                <p key={root}>
                  <RootLetter root={root} /> <Path path={subject.paths[root]} />
                </p>
              ),
          )}
        {subject?.kind === 'fold' && (
          <p className={styles.property}>
            The weakest features are folded, but they all count.{' '}
            {exploration.canDrawMore(subject.side)
              ? 'Click to draw more.'
              : !comparison.table && 'Click to list more in the table.'}
          </p>
        )}
      </div>
      {selected && <Actions subject={selected} row={rowOf(selected)} expansion={expansion} />}
    </>
  );
}
