import { memo, type CSSProperties, type ReactNode } from 'react';
import type { FeatureRow, Side } from '../../answers/answers.ts';
import type { Subject } from '../picture/layout/scene.ts';
import { tidy } from '../picture/layout/text.ts';
import styles from './FeatureTable.module.css';
import { formatShare, formatWeight } from './figures.ts';
import { NodeSymbol } from './Symbols.tsx';
import { scrollTo } from './table-navigation.ts';

interface Props {
  row: FeatureRow;
  side: Side;
  /** The largest contribution, which fills the bar. */
  top: number;
  pointed: boolean;
  selected: boolean;
  tabStop: boolean;
  onPoint(subject?: Subject): void;
  onSelect(subject?: Subject): void;
  onFocus(feature: number): void;
}

export const FeatureLine = memo(function FeatureLine(props: Props): ReactNode {
  const { row, side, top, pointed, selected, tabStop, onPoint, onSelect, onFocus } = props;
  const { node, via, pair } = row;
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
          </button>
        </span>
      </th>
      <td>{row.a?.distance ?? '–'}</td>
      <td>{row.b?.distance ?? '–'}</td>
      <td>{formatWeight(row.weight)}</td>
      <td
        className={styles.share}
        style={{ '--share': row.contribution && row.contribution / top } as CSSProperties}
      >
        {formatShare(row.contribution)}
      </td>
    </tr>
  );
});
