import { ArrowUpRight, EyeOff } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { NodeRef } from '../../catalog/refs.ts';
import type { Comparison, FeatureRow, Hop } from '../../answers/answers.ts';
import { Button, canOpen, Menu, plural } from '../kit/index.ts';
import { ROOTS, SIDES, type Subject } from '../picture/layout/scene.ts';
import { tidy } from '../picture/layout/text.ts';
import { ignoreItems } from '../settings/ignored-values.ts';
import { ignoreProperty, navigate } from '../state/index.ts';
import styles from './Inspector.module.css';
import { NodeSymbol, RootLetter } from './Symbols.tsx';
import type { Exploration } from './use-exploration.ts';

const isStated = (property: NodeRef): boolean => !property.derived;

function Legend({ comparison }: { comparison: Comparison }): ReactNode {
  return (
    <p className={styles.legend}>
      {(['entity', 'class', 'literal'] as const).map((shape) => (
        <span key={shape}>
          <NodeSymbol shape={shape} /> {shape}
        </span>
      ))}
      {comparison.measure === 'profile' && <span>“word”</span>}
      <span>Size: part of the score</span>
      <span>Dashed: via folded nodes</span>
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

function Actions({ subject, row }: { subject: Subject; row?: FeatureRow }): ReactNode {
  const onPaths = ROOTS.flatMap((root) => row?.[root]?.path.map((hop) => hop.property) ?? []);
  const named: NodeRef[] = subject.kind === 'property' ? subject.properties : onPaths;
  const properties = [
    ...new Map(named.filter(isStated).map((property) => [property.term, property])).values(),
  ];
  const node = 'node' in subject && canOpen(subject.node) ? subject.node : undefined;
  return (
    <div className={styles.actions}>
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
            ...properties.map(({ term, label }) => ({
              label: `Ignore the property “${tidy(label)}”`,
              onSelect: () => ignoreProperty(term),
            })),
          ]}
        />
      )}
    </div>
  );
}

/** The line under the picture: the legend, or else what is pointed at, and what can be done with a selection. */
export function Inspector({
  comparison,
  exploration,
}: {
  comparison: Comparison;
  exploration: Exploration;
}): ReactNode {
  const { pointed, selected } = exploration;
  const rowOf = (subject?: Subject): FeatureRow | undefined =>
    subject?.kind === 'feature'
      ? SIDES.flatMap((side) => comparison.features[side].rows).find(({ id }) => id === subject.feature)
      : undefined;
  const subject = pointed ?? selected;
  const row = rowOf(subject);
  return (
    <>
      <div className={styles.words} data-testid="paths">
        {!subject && <Legend comparison={comparison} />}
        {row && <Paths row={row} comparison={comparison} />}
        {subject?.kind === 'root' && (
          <>
            <p>
              <RootLetter root={subject.id} /> <bdi>{tidy(subject.node.label)}</bdi>
            </p>
            <p className={styles.property}>{subject.node.term}</p>
          </>
        )}
        {subject?.kind === 'property' && (
          <>
            <p>{subject.properties.map(({ label }) => tidy(label)).join(' · ')}</p>
            <p className={styles.property}>
              {subject.properties
                .filter(isStated)
                .map(({ term }) => term)
                .join(' · ')}
            </p>
          </>
        )}
        {subject?.kind === 'fold' && (
          <p className={styles.property}>
            The weakest features are folded, but they all count. Click to{' '}
            {exploration.canDrawMore(subject.side) ? 'draw more.' : 'list more in the table.'}
          </p>
        )}
      </div>
      {selected && <Actions subject={selected} row={rowOf(selected)} />}
    </>
  );
}
