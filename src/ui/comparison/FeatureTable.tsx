import { useState, type ReactNode } from 'react';
import type { Comparison, FeatureList, Side } from '../../answers/answers.ts';
import { formatCount, plural } from '../kit/index.ts';
import { ROOTS, SIDES, type Subject } from '../picture/layout/scene.ts';
import { tidy } from '../picture/layout/text.ts';
import { useLens } from '../state/index.ts';
import { FeatureLine } from './FeatureLine.tsx';
import styles from './FeatureTable.module.css';
import { formatShare, formatWeight } from './figures.ts';
import { RootLetter } from './Symbols.tsx';
import { moveFocus } from './table-navigation.ts';
import type { Exploration } from './use-exploration.ts';
import { weightInWords } from './weight-in-words.ts';

/** The first `count` rows, with all the others summed. */
function firstOf({ rows, rest }: FeatureList, count: number): FeatureList {
  return {
    rows: rows.slice(0, count),
    rest: rows.slice(count).reduce(
      (sum, row) => ({
        count: sum.count + 1,
        weight: sum.weight + row.weight,
        contribution: sum.contribution + row.contribution,
      }),
      rest,
    ),
  };
}

const featureOf = (subject?: Subject): number | undefined =>
  subject?.kind === 'feature' ? subject.feature : undefined;

/** The paper's table: each feature with its distances from the two entities. */
export function FeatureTable({
  comparison,
  exploration,
}: {
  comparison: Comparison;
  exploration: Exploration;
}): ReactNode {
  const explanation = weightInWords(useLens().settings, comparison);
  const { numerator, denominator, score } = comparison;
  const lists = SIDES.map((side) => ({
    side,
    ...firstOf(comparison.features[side], exploration.listed[side]),
  }));
  const ids = lists.flatMap(({ rows }) => rows.map(({ id }) => id));
  const [focused, setFocused] = useState<number>();
  const tabStop = ids.find((id) => id === focused) ?? ids[0];
  const top = Math.max(...comparison.features.shared.rows.map((row) => row.contribution));

  const more = (side: Side, button: HTMLElement): void => {
    // The button goes once the last rows are listed, and the focus must not go with it.
    button.closest('tr')?.previousElementSibling?.querySelector('button')?.focus({ preventScroll: true });
    exploration.more(side);
  };

  return (
    <div className={styles.scroller} tabIndex={ids.length === 0 ? 0 : undefined}>
      <table className={styles.table} aria-label="Features" onKeyDown={moveFocus}>
        <thead>
          <tr>
            <th scope="col">Feature</th>
            {ROOTS.map((root) => (
              <th
                key={root}
                scope="col"
                className={styles.steps}
                title={`Steps from ${tidy(comparison[root].label)}`}
              >
                <span className={styles.wide}>Steps from </span>
                <RootLetter root={root} />
              </th>
            ))}
            <th scope="col" className={styles.weight} title={explanation}>
              Weight
            </th>
            <th scope="col" className={styles.adds}>
              Adds
            </th>
          </tr>
        </thead>
        {lists.map(({ side, rows, rest }) => (
          <tbody key={side} data-side={side}>
            <tr className={styles.group}>
              <th scope="rowgroup" colSpan={5}>
                {side === 'shared' ? (
                  'Shared'
                ) : (
                  <>
                    Only <bdi>{tidy(comparison[side].label)}</bdi>
                  </>
                )}
                <span> · {plural(rows.length + rest.count, 'feature')}</span>
              </th>
            </tr>
            {rows.map((row) => (
              <FeatureLine
                key={row.id}
                row={row}
                side={side}
                top={top}
                pointed={featureOf(exploration.pointed) === row.id}
                selected={featureOf(exploration.selected) === row.id}
                tabStop={row.id === tabStop}
                onPoint={exploration.point}
                onSelect={exploration.select}
                onFocus={setFocused}
              />
            ))}
            {rest.count > 0 && (
              <tr className={styles.rest} data-contribution={rest.contribution} data-weight={rest.weight}>
                <th scope="row" colSpan={3}>
                  <button
                    type="button"
                    title="Their sum. Choose it to list more of them."
                    onClick={(event) => more(side, event.currentTarget)}
                  >
                    + {formatCount(rest.count)} more
                  </button>
                </th>
                <td>{formatWeight(rest.weight)}</td>
                <td>{formatShare(rest.contribution)}</td>
              </tr>
            )}
          </tbody>
        ))}
        <tfoot>
          <tr>
            <th scope="row" colSpan={4}>
              {denominator > 0 ? (
                <>
                  Shared weight <b>{formatWeight(numerator)}</b> ÷ all weight{' '}
                  <b>{formatWeight(denominator)}</b> =
                </>
              ) : (
                'There are no features under these settings, so the score is'
              )}
            </th>
            <td>{score === 0 ? '0' : formatShare(score)}</td>
          </tr>
        </tfoot>
      </table>
      <p className={styles.note}>{explanation}</p>
    </div>
  );
}
