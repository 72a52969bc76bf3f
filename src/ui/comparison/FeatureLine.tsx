import { memo, type ReactNode } from 'react';
import type { FeatureRow, Side } from '../../answers/answers.ts';
import type { Subject } from '../picture/layout/scene.ts';
import { tidy } from '../picture/layout/text.ts';
import styles from './FeatureTable.module.css';
import { formatShare, formatWeight } from './figures.ts';
import { NodeSymbol } from './Symbols.tsx';
import { barStyle, headButton, type LineProps } from './table-line.ts';
import { scrollTo } from './table-navigation.ts';

interface Props extends LineProps<number> {
  row: FeatureRow;
  side: Side;
}

export const FeatureLine = memo(function FeatureLine(props: Props): ReactNode {
  const { row, side, top, pointed, selected, onPoint, onSelect } = props;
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
            title={`${tidy(via)} ${label}`}
            {...headButton(props, row.id, subject)}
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
      <td className={styles.share} style={barStyle(row.contribution, top)}>
        {formatShare(row.contribution)}
      </td>
    </tr>
  );
});
