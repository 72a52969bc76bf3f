import { Pencil, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AlignmentCorrection, MatchList, PathRef } from '../../answers/matches.ts';
import { Button, Dialog, IconButton } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import styles from './Alignments.module.css';

type Found = Pick<MatchList, 'alignments' | 'paths'>;

function PathChoice({
  label,
  paths,
  value,
  onChange,
}: {
  label: string;
  paths: PathRef[];
  value: string;
  onChange(key: string): void;
}): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      <option value="">{label}</option>
      {paths.map((path) => (
        <option key={path.key} value={path.key}>
          {path.label}
        </option>
      ))}
    </select>
  );
}

/** The corrections take effect together, since each would have the files matched again. */
function AlignmentDialog({ alignments, paths, onClose }: Found & { onClose(): void }): ReactNode {
  const [draft, setDraft] = useState(useView().corrections);
  const [[a, b], choose] = useState(['', '']);
  const isOf =
    (one: AlignmentCorrection) =>
    (other: AlignmentCorrection): boolean =>
      one.a === other.a && one.b === other.b;
  const corrected = (correction: AlignmentCorrection): AlignmentCorrection[] => [
    ...draft.filter((other) => !isOf(correction)(other)),
    correction,
  ];
  const own = alignments
    .filter(({ by }) => by === 'values')
    .map((each) => ({ a: each.a.key, b: each.b.key, aligned: true }));
  const lines = [...draft, ...own.filter((each) => !draft.some(isOf(each)))];
  const labelOf = (side: 'a' | 'b', key: string): string =>
    paths[side].find((path) => path.key === key)?.label ?? key;
  const chosen = a && b ? corrected({ a, b, aligned: true }) : undefined;
  const apply = (): void => {
    navigate({ corrections: chosen ?? draft });
    onClose();
  };
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" onClick={apply}>
        Match again
      </Button>
    </>
  );
  return (
    <Dialog title="Aligned properties" actions={actions} onClose={onClose}>
      <p>
        Akin compares properties of one name, and those whose values agree in the clearest matches. Remove a
        wrong pair, or add one that it has missed.
      </p>
      <div className={styles.add}>
        <PathChoice
          label="First file’s property"
          paths={paths.a}
          value={a}
          onChange={(key) => choose([key, b])}
        />
        <PathChoice
          label="Other file’s property"
          paths={paths.b}
          value={b}
          onChange={(key) => choose([a, key])}
        />
        <Button aria-disabled={!chosen} onClick={() => chosen && (setDraft(chosen), choose(['', '']))}>
          Add
        </Button>
      </div>
      <ul className={styles.lines}>
        {lines.map((line) => {
          const [one, other] = [labelOf('a', line.a), labelOf('b', line.b)];
          const isCorrection = draft.includes(line);
          return (
            <li key={JSON.stringify([line.a, line.b])}>
              <span>
                <bdi className={styles.a}>{one}</bdi> {line.aligned ? 'with' : 'not with'}{' '}
                <bdi className={styles.b}>{other}</bdi>
              </span>
              <small>{isCorrection ? 'your correction' : 'by their values'}</small>
              <IconButton
                size="small"
                icon={X}
                label={`Remove “${one} ${line.aligned ? 'with' : 'not with'} ${other}”`}
                onClick={({ currentTarget }) => {
                  currentTarget.closest<HTMLElement>('[tabindex]')?.focus();
                  setDraft(
                    isCorrection
                      ? draft.filter((each) => each !== line)
                      : corrected({ ...line, aligned: false }),
                  );
                }}
              />
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}

/** The properties of different names that are compared across the files. `found` is absent while they are matched. */
export function Alignments({ found }: { found?: Found }): ReactNode {
  const [opened, open] = useState<Found>();
  const words = found?.alignments.map(({ a, b }) => `${a.label} with ${b.label}`).join(' · ');
  return (
    <div className={styles.summary}>
      <p title={words}>Aligned: {found ? words || 'only properties of one name' : '…'}</p>
      <Button
        size="small"
        variant="quiet"
        icon={Pencil}
        aria-disabled={!found}
        aria-label="Correct the aligned properties"
        onClick={() => open(found)}
      >
        Correct
      </Button>
      {opened && (
        <AlignmentDialog
          alignments={opened.alignments}
          paths={opened.paths}
          onClose={() => open(undefined)}
        />
      )}
    </div>
  );
}
