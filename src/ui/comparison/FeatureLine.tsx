import { memo, type CSSProperties, type ReactNode } from 'react';
import type { FeatureRow, Side } from '../../answers/answers.ts';
import { formatCount } from '../kit/index.ts';
import type { Subject } from '../picture/layout/scene.ts';
import { tidy } from '../picture/layout/text.ts';
import { ImportanceMenu } from '../settings/ImportanceMenu.tsx';
import styles from './FeatureTable.module.css';
import { formatShare, formatWeight } from './figures.ts';
import { NodeSymbol } from './Symbols.tsx';

/** Scrolls the table, and never the page, so that the row is clear of its fixed head and foot. */
function scrollTo(row: HTMLTableRowElement | null): void {
  const scroller = row?.closest('div');
  if (!row || !scroller) return;
  const [inner, outer] = [row.getBoundingClientRect(), scroller.getBoundingClientRect()];
  if (inner.top < outer.top + 26 || inner.bottom > outer.bottom - 30)
    scroller.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
}

interface Props {
  row: FeatureRow;
  side: Side;
  /** The largest contribution, which fills the bar. */
  top: number;
  /** Whether it has cells for its distances and weight. */
  walked: boolean;
  pointed: boolean;
  selected: boolean;
  tabStop: boolean;
  onPoint(subject?: Subject): void;
  onSelect(subject?: Subject): void;
  onFocus(feature: number): void;
}

export const FeatureLine = memo(function FeatureLine(props: Props): ReactNode {
  const { row, side, top, walked, pointed, selected, tabStop, onPoint, onSelect, onFocus } = props;
  const { node, via, pair, behind } = row;
  const subject: Subject = { kind: 'feature', node, feature: row.id };
  const label = tidy(node.label);
  return (
    <tr
      ref={selected ? scrollTo : undefined}
      className={styles.line}
      data-pointed={pointed}
      data-selected={selected}
      data-contribution={row.contribution}
      data-weight={row.weight}
      onPointerMove={(event) => pointed || event.pointerType === 'touch' || onPoint(subject)}
      onPointerLeave={() => onPoint()}
      onClick={() => onSelect(selected ? undefined : subject)}
    >
      <th scope="row">
        <span className={styles.feature}>
          <button
            type="button"
            aria-pressed={selected}
            tabIndex={tabStop ? 0 : -1}
            title={`${tidy(via)} ${label}`}
            onFocus={(event) => {
              onFocus(row.id);
              if (event.currentTarget.matches(':focus-visible')) onPoint(subject);
            }}
            onBlur={() => onPoint()}
          >
            <NodeSymbol shape={node.shape} side={side} />
            <span className={styles.via}>
              {pair?.direction === 'in' && '← '}
              <bdi>{tidy(pair?.property.label ?? via)}</bdi> {pair?.direction === 'out' && '→ '}
            </span>
            <bdi className={styles.value}>{label}</bdi>
            {behind && <span className={styles.behind}> and {formatCount(behind.count)} behind it</span>}
          </button>
          {selected && row.property && (
            <span onClick={(event) => event.stopPropagation()}>
              <ImportanceMenu
                property={row.property}
                label="Importance"
                ignorable={row.ignorable}
                className={styles.importance}
              />
            </span>
          )}
        </span>
      </th>
      {walked && (
        <>
          <td>{row.a?.distance ?? '–'}</td>
          <td>{row.b?.distance ?? '–'}</td>
          <td>{formatWeight(row.weight)}</td>
        </>
      )}
      <td
        className={styles.share}
        style={{ '--share': row.contribution && row.contribution / top } as CSSProperties}
      >
        {formatShare(row.contribution)}
      </td>
    </tr>
  );
});
