import { FilePlus, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Action, LoadReport } from '../../read/report.ts';
import { Button, Dialog, formatCount, Note, plural } from '../kit/index.ts';
import styles from './DatasetDialog.module.css';
import { useChooseFiles } from './FileChooser.tsx';
import { useIsPurgeable } from './kept-storage.ts';
import type { LoadedDataset } from './load-state.ts';

const FILES_SHOWN = 20;
const HEADINGS: Record<Action, string> = { skipped: 'Skipped', repaired: 'Repaired', guessed: 'Guessed' };

/** What is open, and everything in it that was not read as written. */
export function DatasetDialog({
  loaded,
  onClose,
}: {
  loaded: LoadedDataset;
  onClose: () => void;
}): ReactNode {
  const { dataset, report, unsaved } = loaded;
  const purgeable = useIsPurgeable() && loaded.keys.saved !== undefined && !unsaved;
  const chooseFiles = useChooseFiles();
  const choose = (add: boolean): void => {
    onClose();
    chooseFiles({ add });
  };
  const actions = (
    <>
      <Button icon={FolderOpen} onClick={() => choose(false)}>
        Open other files
      </Button>
      {dataset.kind === 'file' && (
        <Button icon={FilePlus} variant="primary" onClick={() => choose(true)}>
          Add files
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      title={dataset.name}
      size={report?.notes.length ? 'wide' : 'medium'}
      actions={actions}
      onClose={onClose}
    >
      {dataset.kind === 'endpoint' ? (
        <p className={styles.wrap}>
          Read live from the SPARQL endpoint {dataset.url}
          {dataset.graph && `, in the graph ${dataset.graph}`}.
        </p>
      ) : (
        <p>
          {plural(dataset.triples, 'distinct triple')}.
          {report?.notes.length === 0 && ' Everything was read as written.'}
        </p>
      )}
      {unsaved && (
        <Note tone="warning">
          This dataset is not saved, so a reload will have to read it again. {unsaved}
        </Note>
      )}
      {purgeable && (
        <Note>
          It is saved here, but this browser has not agreed to keep it for good. Keep your own files.
        </Note>
      )}
      {report && <Report report={report} />}
    </Dialog>
  );
}

function Report({ report }: { report: LoadReport }): ReactNode {
  return (
    <>
      <ul className={styles.files}>
        {report.files.slice(0, FILES_SHOWN).map(({ name, format, encoding }, index) => (
          <li key={index}>
            {name}{' '}
            <span className={styles.muted}>
              {format}, {encoding}
            </span>
          </li>
        ))}
        {report.files.length > FILES_SHOWN && (
          <li>and {plural(report.files.length - FILES_SHOWN, 'more file')}</li>
        )}
      </ul>
      {(Object.keys(HEADINGS) as Action[]).map((action) => {
        const count = report.counts[action];
        const notes = report.notes.filter((note) => note.action === action);
        if (count === 0) return null;
        return (
          <section key={action}>
            <h3>
              {HEADINGS[action]}: {formatCount(count)}
              {count > notes.length && (
                <span className={styles.muted}> (the first {notes.length} are shown)</span>
              )}
            </h3>
            <ul className={styles.notes}>
              {notes.map(({ file, line, text, cause }, index) => (
                <li key={index}>
                  <p>
                    <span className={styles.muted}>
                      {file}
                      {line && `, line ${line}`}:
                    </span>{' '}
                    {cause}
                  </p>
                  {text && <pre>{text}</pre>}
                </li>
              ))}
            </ul>
          </section>
        );
      })}
    </>
  );
}
