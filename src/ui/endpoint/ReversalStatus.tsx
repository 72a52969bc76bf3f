import { BadgeCheck, ListTree, Telescope } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { SimilarList } from '../../answers/answers.ts';
import { Button, plural } from '../kit/index.ts';
import { navigate, useView } from '../state/index.ts';
import styles from './Reversal.module.css';
import { ReversalDialog } from './ReversalDialog.tsx';

/** Says how sure a list from an endpoint is, and offers to search further. */
export function ReversalStatus({ list }: { list: SimilarList }): ReactNode {
  const { effort } = useView();
  const [isOpen, setOpen] = useState(false);
  const report = list.reversal;
  if (!report) return null;
  return (
    <div className={styles.status} data-testid="reversal" data-requests={report.requests}>
      <p className={list.exact ? styles.proven : styles.verdict}>
        {list.exact && <BadgeCheck size={15} aria-hidden />}
        {list.exact
          ? 'Proven exact'
          : list.precomputed
            ? 'Precomputed'
            : `Best of ${plural(report.candidates, 'candidate')}`}
      </p>
      {!list.exact &&
        report.notes.map((note) => (
          <p key={note} className={styles.note}>
            {note}
          </p>
        ))}
      <div className={styles.actions}>
        {report.canSearchFurther && (
          <Button
            size="small"
            icon={Telescope}
            onClick={() => navigate({ effort: effort + 1 }, { replace: true })}
          >
            Search further
          </Button>
        )}
        <Button size="small" variant="quiet" icon={ListTree} onClick={() => setOpen(true)}>
          {plural(report.requests, 'query', 'queries')}
        </Button>
      </div>
      {isOpen && <ReversalDialog entity={list.entity} report={report} onClose={() => setOpen(false)} />}
    </div>
  );
}
