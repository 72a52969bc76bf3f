import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Comparison, FeatureRow, Hop } from '../../answers/answers.ts';
import type { MatchEvidence } from '../../answers/matches.ts';
import type { PropertyRow, PropertyTable as Table, TableSize } from '../../answers/property-table.ts';
import type { Term } from '../../graph/term.ts';
import { formatChance, plural } from '../kit/index.ts';
import { ROOTS, SIDES, type Root, type Subject } from '../picture/layout/scene.ts';
import { tidy } from '../picture/layout/text.ts';
import { chanceOf, formatEvidence, formatShare, speaksAgainst } from './figures.ts';
import { PropertyLine, type Drawn } from './PropertyLine.tsx';
import styles from './PropertyTable.module.css';
import { RootLetter } from './Symbols.tsx';
import { moveFocus } from './table-navigation.ts';
import type { Exploration } from './use-exploration.ts';

const MORE_ROWS = 50;
const NOTES = {
  score:
    'A shared link, word or value adds more the rarer it is among its kind, and less the more else the two have. Different values may still add a little, by a word, a wide range or a fact of their own that they share. Open a row to see how.',
  evidence:
    'Evidence is in log odds: a sum of 0 is an even chance, +2.2 is 90% and −2.2 is 10%. Akin learns each property’s weight from this data, and from your decisions.',
};

const subjectOf = ({ id, node }: FeatureRow): Subject => ({ kind: 'feature', feature: id, node });

/** The last node of a path that the graph holds: a text, and not one of its words. */
const endOf = (path?: Hop[]): Term | undefined =>
  path?.findLast(({ property }) => !property.derived)?.node.term;

/** Finds what the picture draws for a value or an addend. A value that is only close leads to the node for both. */
function drawnIn({ features }: Comparison): Drawn {
  const rows = SIDES.flatMap((side) => features[side].rows);
  const byId = new Map(rows.map((row) => [row.id, subjectOf(row)]));
  const byTerm = (root: Root): Map<Term, Subject> => {
    const reached = rows.filter((row) => row[root]).toReversed();
    const ends = reached.flatMap((row) => {
      const end = endOf(row[root]!.path);
      return end === undefined ? [] : [[end, byId.get(row.id)!] as const];
    });
    return new Map([...ends, ...reached.map((row) => [row.node.term, byId.get(row.id)!] as const)]);
  };
  const values = { a: byTerm('a'), b: byTerm('b') };
  const drawn: Drawn = {
    value: (root, { node }) => values[root].get(node.term),
    addend: ({ feature }) => (feature === undefined ? undefined : byId.get(feature)),
    row: (row) =>
      [
        ...row.addends.map(drawn.addend),
        ...ROOTS.flatMap((root) => row[root].values.map((value) => drawn.value(root, value))),
      ].filter((subject) => subject !== undefined),
  };
  return drawn;
}

interface Props {
  comparison: Comparison;
  table: Table;
  /** With it, the rows add up to the odds that the two are one thing, and not to their score. */
  evidence?: MatchEvidence;
  exploration: Exploration;
  onGrow(size: Partial<TableSize>): void;
}

/** The two entities side by side, with a row for each property. */
export function PropertyTable({ comparison, table, evidence, exploration, onGrow }: Props): ReactNode {
  const { rows, rest, apart } = table;
  const drawn = useMemo(() => drawnIn(comparison), [comparison]);
  const subjects = useMemo(() => new Map(rows.map((row) => [row, drawn.row(row)])), [rows, drawn]);
  const [focused, setFocused] = useState<string>();
  const current = rows.find(({ path }) => path === focused);
  const holds = (row: PropertyRow, subject: Subject): boolean => {
    if (subject.kind === 'feature')
      return subjects.get(row)!.some((each) => each.kind === 'feature' && each.feature === subject.feature);
    return (
      'paths' in subject &&
      ROOTS.some((root) => row[root].values.some(({ node }) => node.term === endOf(subject.paths[root])))
    );
  };
  // A node may stand in several rows. The one that the user is in goes first.
  const rowOf = (subject?: Subject): PropertyRow | undefined =>
    subject && [...(current ? [current] : []), ...rows].find((row) => holds(row, subject));
  const [pointed, selected] = [rowOf(exploration.pointed), rowOf(exploration.selected)];
  const moreValues = useCallback((values: number) => onGrow({ values }), [onGrow]);

  const top = Math.max(...rows.map((row) => Math.abs(row.evidence ?? row.contribution)));

  const moreRows = (button: HTMLElement): void => {
    // The button goes once the last rows are listed, and the focus must not go with it.
    const lastRow = button.closest('tbody')?.previousElementSibling;
    lastRow?.querySelector('button')?.focus({ preventScroll: true });
    onGrow({ rows: rows.length + MORE_ROWS });
  };

  return (
    <div className={styles.scroller} tabIndex={rows.length === 0 ? 0 : undefined}>
      <table
        className={styles.table}
        aria-label={evidence ? 'Evidence' : 'Features'}
        data-weighs={evidence && true}
        onKeyDown={moveFocus}
      >
        <thead>
          <tr>
            <th scope="col" className={styles.path}>
              Property
            </th>
            {ROOTS.map((root) => (
              <th key={root} scope="col" className={styles[root]} title={comparison[root].term}>
                <span className={styles.name}>
                  <RootLetter root={root} /> <bdi>{tidy(comparison[root].label)}</bdi>
                </span>
                {apart && <bdi className={styles.apart}>{tidy(apart[root])}</bdi>}
              </th>
            ))}
            <th scope="col" className={styles.verdict}>
              They are
            </th>
            <th scope="col" className={styles.adds}>
              {evidence ? 'Evidence' : 'Adds'}
            </th>
          </tr>
        </thead>
        {rows.map((row) => (
          <PropertyLine
            key={row.path}
            row={row}
            drawn={drawn}
            strongest={subjects.get(row)!.at(0)}
            top={top}
            pointed={row === pointed}
            selected={row === selected}
            tabStop={row === (current ?? rows[0])}
            onPoint={exploration.point}
            onSelect={exploration.select}
            onFocus={setFocused}
            onMore={moreValues}
          />
        ))}
        {rest.count > 0 && (
          <tbody>
            <tr className={styles.sum} data-contribution={rest.contribution} data-evidence={rest.evidence}>
              <th scope="row" colSpan={4}>
                <button
                  type="button"
                  className={styles.more}
                  onClick={(event) => moreRows(event.currentTarget)}
                >
                  + {plural(rest.count, 'more property', 'more properties')}
                </button>
              </th>
              <td className={styles.adds}>
                {evidence ? formatEvidence(rest.evidence ?? 0) : formatShare(rest.contribution)}
              </td>
            </tr>
          </tbody>
        )}
        {evidence && (
          <tbody>
            {evidence.beyond.map(({ text, weight }) => (
              <tr key={text} className={styles.sum} data-evidence={weight}>
                <th scope="row" colSpan={4} className={styles.aside}>
                  {text}
                </th>
                <td className={styles.adds} data-against={speaksAgainst(weight)}>
                  {formatEvidence(weight)}
                </td>
              </tr>
            ))}
          </tbody>
        )}
        <tfoot>
          <tr className={styles.sum}>
            <th scope="row" colSpan={4}>
              {evidence
                ? `In all, for a chance of ${formatChance(chanceOf(evidence))}`
                : 'All that they share adds up to'}
            </th>
            <td
              className={styles.adds}
              data-log-odds={evidence?.logOdds}
              data-against={speaksAgainst(evidence?.logOdds)}
            >
              {evidence
                ? formatEvidence(evidence.logOdds)
                : comparison.score === 0
                  ? '0'
                  : formatShare(comparison.score)}
            </td>
          </tr>
        </tfoot>
      </table>
      <p className={styles.note}>{evidence ? NOTES.evidence : NOTES.score}</p>
    </div>
  );
}
