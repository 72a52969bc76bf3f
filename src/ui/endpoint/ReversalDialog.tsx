import { useState, type ReactNode } from 'react';
import type { EntityRef } from '../../catalog/refs.ts';
import type { ReversalReport, SentQuery } from '../../answers/reversal-report.ts';
import { Dialog, formatBytes, formatCount, formatDuration, plural } from '../kit/index.ts';
import { CandidateSets } from './CandidateSets.tsx';
import styles from './Reversal.module.css';

interface Props {
  entity: EntityRef;
  report: ReversalReport;
  onClose(): void;
}

export function ReversalDialog({ entity, report, onClose }: Props): ReactNode {
  return (
    <Dialog title="How this list was found" size="wide" onClose={onClose}>
      <div className={styles.report}>
        <p>
          Akin walked back from the features of {entity.label} to {plural(report.candidates, 'candidate')},
          then fetched and scored them. That took {plural(report.requests, 'request')} and{' '}
          {formatBytes(report.bytes)}. Engine: {report.engine}. {report.notes.join(' ')}
        </p>
        <CandidateSets entity={entity.term} />
        {report.rounds.length > 0 && (
          <table>
            <caption className="eyebrow">Rounds</caption>
            <thead>
              <tr>
                <th>Candidates from</th>
                <th>Offered</th>
                <th>Scored</th>
                <th>Entered the list</th>
              </tr>
            </thead>
            <tbody>
              {report.rounds.map((round, i) => (
                <tr key={i}>
                  <td>{round.name}</td>
                  <td>{formatCount(round.offered)}</td>
                  <td>{formatCount(round.scored)}</td>
                  <td>{formatCount(round.entered)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
        <section>
          <h3 className="eyebrow">Queries sent</h3>
          <p className={styles.aside}>What was cached, or fetched for another panel, was not asked again.</p>
          <ol className={styles.queries}>
            {report.queries.map((query, i) => (
              <Query key={i} query={query} />
            ))}
          </ol>
        </section>
      </div>
    </Dialog>
  );
}

function Query({
  query: { purpose, text, rows, bytes, milliseconds, fault },
}: {
  query: SentQuery;
}): ReactNode {
  // A query can be a hundred kilobytes long, so it is laid out only on demand.
  const [isOpen, setOpen] = useState(false);
  return (
    <li>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          {purpose}
          <span className={fault ? styles.fault : styles.figures}>
            {fault ?? `${plural(rows, 'row')} · ${formatBytes(bytes)} · ${formatDuration(milliseconds)}`}
          </span>
        </summary>
        {isOpen && <pre tabIndex={0}>{text}</pre>}
      </details>
    </li>
  );
}
