import { ChevronRight, EyeOff } from 'lucide-react';
import { memo, useState, type DOMAttributes, type MouseEvent, type ReactNode } from 'react';
import type { Ignorable } from '../../answers/ignorable.ts';
import type { Addend, PropertyRow, PropertyValue } from '../../answers/property-table.ts';
import { LongText } from '../entity/LongText.tsx';
import { Button, canOpen, classes, formatCount, IconButton, NodeLink } from '../kit/index.ts';
import { ROOTS, type Root, type Subject } from '../picture/layout/scene.ts';
import { tidy } from '../picture/layout/text.ts';
import { ignoreItems } from '../settings/ignored-values.ts';
import { ImportanceMenu } from '../settings/ImportanceMenu.tsx';
import { ignoreProperty } from '../state/index.ts';
import { formatEvidence, formatShare, speaksAgainst } from './figures.ts';
import styles from './PropertyTable.module.css';
import { barStyle, headButton, type LineProps } from './table-line.ts';
import { scrollTo } from './table-navigation.ts';
import { verdictWords } from './verdict-words.ts';

/** What a closed row shows: values in a cell, their letters together, and addends that the cells do not show. */
const [BRIEF_VALUES, BRIEF_LETTERS, BRIEF_ADDENDS] = [4, 72, 4];
/** Each "more" multiplies the values in a cell by this. */
const GROWTH = 4;

/** What the picture draws for the parts of the table. A row's come with the strongest first. */
export interface Drawn {
  value(root: Root, value: PropertyValue): Subject | undefined;
  addend(addend: Addend): Subject | undefined;
  row(row: PropertyRow): Subject[];
}

interface Props extends LineProps<string> {
  row: PropertyRow;
  drawn: Drawn;
  /** What the picture draws for the row's largest addend, or else for its first value. */
  strongest?: Subject;
  onMore(values: number): void;
}

/** Listeners that light a subject in the picture while the pointer is on their element. */
type Lighting = (subject?: Subject) => DOMAttributes<HTMLElement>;

/** One property of the two entities. Open, it lists their values and what they add, and offers what to do about them. */
export const PropertyLine = memo(function PropertyLine(props: Props): ReactNode {
  const { row, drawn, strongest, top, pointed, selected, onPoint, onSelect, onFocus, onMore } = props;
  const [open, setOpen] = useState(false);
  const lighting: Lighting = (subject = strongest) => ({
    onPointerOver(event) {
      event.stopPropagation();
      if (event.pointerType !== 'touch') onPoint(subject);
    },
  });
  const toggle = (): void => {
    setOpen(!open);
    onFocus(row.path);
    onSelect(open ? undefined : strongest);
  };
  const [verdict, detail] = verdictWords(row);
  const indirect = row.addends.filter(({ isIndirect, isLoose }) => isIndirect && !isLoose);
  const Cell = open ? OpenCell : BriefCell;
  return (
    <tbody
      className={styles.line}
      data-open={open}
      data-pointed={pointed}
      data-selected={selected}
      data-values={row.isPartial || row.a.isInParts || row.b.isInParts ? undefined : row.verdict}
      {...lighting()}
      onPointerLeave={() => onPoint()}
    >
      <tr
        ref={selected ? scrollTo : undefined}
        data-contribution={row.contribution}
        data-evidence={row.evidence}
        data-opens
        onClick={open ? undefined : toggle}
      >
        <th scope="row" className={styles.path} onClick={open ? toggle : undefined}>
          <button type="button" aria-expanded={open} {...headButton(props, row.path, strongest)}>
            <ChevronRight size={12} aria-hidden />
            <bdi>{tidy(row.path)}</bdi>
          </button>
        </th>
        {ROOTS.map((root) => (
          <td key={root} className={styles[root]}>
            {row[root].total === 0 ? (
              <span className={styles.aside}>
                {row[root].isInParts
                  ? `in parts, under “${cut(row.path, 30)} › …”`
                  : row.isPartial
                    ? 'none fetched'
                    : '–'}
              </span>
            ) : (
              <Cell row={row} root={root} drawn={drawn} lighting={lighting} onMore={onMore} />
            )}
          </td>
        ))}
        <td className={styles.verdict}>
          <b>{verdict}</b> {detail && <span className={styles.aside}>{detail}</span>}
        </td>
        <td
          className={styles.adds}
          data-against={speaksAgainst(row.evidence)}
          style={barStyle(Math.abs(row.evidence ?? row.contribution), top)}
        >
          {row.evidence === undefined ? formatShare(row.contribution) : formatEvidence(row.evidence)}
        </td>
      </tr>
      {!open && indirect.length > 0 && (
        <tr className={styles.below} data-opens onClick={toggle}>
          <td className={styles.indent} />
          <td colSpan={4} className={styles.brief}>
            <span className={styles.aside}>
              {row.same + row.close > 0 ? 'Also alike in: ' : 'Alike in: '}
            </span>
            {indirect.slice(0, BRIEF_ADDENDS).map((addend, at) => (
              <span key={at} {...lighting(drawn.addend(addend))}>
                {at > 0 && (addend.via === indirect[at - 1].via ? ', ' : ' · ')}
                <AddendWords addend={addend} before={indirect[at - 1]} />
              </span>
            ))}
          </td>
        </tr>
      )}
      {open && (
        <tr className={styles.below}>
          <td className={styles.indent} />
          <td colSpan={4}>
            <Addends row={row} drawn={drawn} lighting={lighting} onMore={onMore} />
            {row.property && (
              <div className={styles.actions}>
                {row.evidence === undefined && <ImportanceMenu property={row.property} label="Importance" />}
                <Button
                  size="small"
                  variant="quiet"
                  icon={EyeOff}
                  onClick={() => ignoreProperty(row.property!)}
                >
                  Ignore the property “{cut(row.property.label, 30)}”
                </Button>
              </div>
            )}
          </td>
        </tr>
      )}
    </tbody>
  );
});

/** For a button that may go once it has done its work, and must not take the focus with it. */
const leavingFocus =
  (act: () => void) =>
  (event: MouseEvent<HTMLElement>): void => {
    event.currentTarget.closest('tbody')?.querySelector('button')?.focus({ preventScroll: true });
    act();
  };

type PartProps = Pick<Props, 'row' | 'drawn' | 'onMore'> & { lighting: Lighting };

function cut(text: string, letters: number): string {
  const line = tidy(text);
  return line.length > letters
    ? `${line.slice(0, letters).replace(/\s+\S{0,12}$|[\ud800-\udbff]$/, '')}…`
    : line;
}

function Value({ value, children }: { value: PropertyValue; children: ReactNode }): ReactNode {
  const { fit, ignored, translation } = value;
  return (
    <>
      <bdi className={classes(fit && styles[fit], ignored && styles.ignored)}>{children}</bdi>
      {translation && <span className={styles.aside}> {translation}</span>}
      {ignored && <span className={styles.aside}> ignored</span>}
    </>
  );
}

function BriefCell({ row, root, drawn, lighting }: PartProps & { root: Root }): ReactNode {
  const { values, total } = row[root];
  // A translation shows only if nothing else shows what the two have in common.
  const needsTranslation = !values.some(({ fit, translation }) => fit && !translation);
  const shown: PropertyValue[] = [];
  let letters = 0;
  for (const value of values.filter(({ fit, translation }) => !translation || (fit && needsTranslation))) {
    letters += value.node.label.length;
    if (shown.length === 0 || (shown.length < BRIEF_VALUES && letters <= BRIEF_LETTERS)) shown.push(value);
  }
  return (
    <>
      {shown.map((value, at) => (
        <span key={at} {...lighting(drawn.value(root, value))}>
          {at > 0 && <span className={styles.aside}>&nbsp;· </span>}
          <Value value={value}>{cut(value.node.label, BRIEF_LETTERS)}</Value>
        </span>
      ))}
      {total > shown.length && (
        <span className={styles.aside}>&nbsp;+{formatCount(total - shown.length)}</span>
      )}
    </>
  );
}

function OpenCell({ row, root, drawn, lighting, onMore }: PartProps & { root: Root }): ReactNode {
  const { values, total } = row[root];
  return (
    <ul className={styles.list}>
      {values.map((value, at) => (
        <li key={at} {...lighting(drawn.value(root, value))}>
          <span>
            <Value value={value}>
              {canOpen(value.node) ? (
                <NodeLink node={value.node}>{tidy(value.node.label)}</NodeLink>
              ) : (
                <LongText text={value.node.label} />
              )}
            </Value>
          </span>
          {!value.ignored && <IgnoreButton ignorable={value.ignorable} />}
        </li>
      ))}
      {total > values.length && (
        <li>
          <button
            type="button"
            className={styles.more}
            onClick={leavingFocus(() => onMore(GROWTH * values.length))}
          >
            + {formatCount(total - values.length)} more
          </button>
        </li>
      )}
    </ul>
  );
}

/** Its path is left out if the addend `before` it has the same. */
function AddendWords({ addend: { via, label }, before }: { addend: Addend; before?: Addend }): ReactNode {
  return (
    <>
      {via !== '' && via !== before?.via && <bdi className={styles.aside}>{tidy(via)} </bdi>}
      <bdi>{cut(label, 2 * BRIEF_LETTERS)}</bdi>
    </>
  );
}

function Addends({ row, drawn, lighting, onMore }: PartProps): ReactNode {
  const { addends, moreAddends } = row;
  if (addends.length === 0) return null;
  const listed = addends.reduce((sum, { contribution }) => sum + contribution, 0);
  return (
    <ul className={classes(styles.list, styles.addends)} aria-label={`What ${tidy(row.path)} adds`}>
      {addends.map((addend, at) => (
        <li key={at} {...lighting(drawn.addend(addend))}>
          <span>
            <AddendWords addend={addend} />
            {addend.behind > 0 && (
              <span className={styles.aside}> and {formatCount(addend.behind)} behind it</span>
            )}
          </span>
          {addend.isIndirect && <IgnoreButton ignorable={addend.ignorable} />}
          <data value={addend.contribution}>{formatShare(addend.contribution)}</data>
        </li>
      ))}
      {moreAddends > 0 && (
        <li>
          <span>
            <button
              type="button"
              className={styles.more}
              onClick={leavingFocus(() => onMore(GROWTH * addends.length))}
            >
              + {formatCount(moreAddends)} more
            </button>
          </span>
          <data value={row.contribution - listed}>{formatShare(row.contribution - listed)}</data>
        </li>
      )}
    </ul>
  );
}

/** It ignores several at once where they are one thing to a reader, such as the two ends of a time span. */
function IgnoreButton({ ignorable }: { ignorable?: Ignorable[] }): ReactNode {
  const items = ignoreItems(ignorable);
  if (items.length === 0) return null;
  return (
    <IconButton
      size="small"
      icon={EyeOff}
      label={items.map(({ label }) => label).join('. ')}
      className={styles.ignore}
      onClick={leavingFocus(() => items.forEach(({ onSelect }) => onSelect()))}
    />
  );
}
