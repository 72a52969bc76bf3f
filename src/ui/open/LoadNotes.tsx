import { useState, type ReactNode } from 'react';
import { Button, Note } from '../kit/index.ts';
import styles from './LoadNotes.module.css';
import { openRdfFiles } from './open-inputs.ts';
import { useIsLoading, useLoaded, useLoader, useLoadState } from './use-loader.ts';

interface Props {
  /** Once dismissed, the note stays away until it is about something else. */
  about: object;
  text: string;
  className: string;
  children?: ReactNode;
}

function Dismissible({ about, text, className, children }: Props): ReactNode {
  const [dismissed, setDismissed] = useState<object>();
  return (
    dismissed !== about && (
      <Note tone="warning" className={className}>
        <div className={styles.line}>
          <p role="status">{text}</p>
          {children}
          <Button size="small" variant="quiet" onClick={() => setDismissed(about)}>
            Dismiss
          </Button>
        </div>
      </Note>
    )
  );
}

/** Says where what is open is not what the user, or their link, asked for. */
export function LoadNotes({ className }: Pick<Props, 'className'>): ReactNode {
  const loader = useLoader();
  const loaded = useLoaded();
  const loading = useIsLoading();
  const displaced = useLoadState((state) => state.displaced);
  const names = new Intl.ListFormat('en').format(displaced?.map(({ name }) => name) ?? []);
  const files = displaced?.flatMap((load) => load.files ?? []) ?? [];
  const them = files.length > 1 ? 'them' : 'it';
  return (
    <>
      {loaded?.differsFromLink && (
        <Dismissible
          about={loaded.dataset}
          className={className}
          text={`This link was made from other data than ${loaded.dataset.name} now holds, so its sender may have seen other lists and scores.`}
        />
      )}
      {displaced && (
        <Dismissible
          about={displaced}
          className={className}
          text={`Akin stopped opening ${names}, to open what came next.`}
        >
          {files.length > 0 && !loading && (
            <>
              {loaded?.dataset.kind === 'file' && (
                <Button size="small" onClick={() => void openRdfFiles(loader, files, true)}>
                  Add {them} to this dataset
                </Button>
              )}
              <Button size="small" onClick={() => void openRdfFiles(loader, files, false)}>
                Open {them} instead
              </Button>
            </>
          )}
        </Dismissible>
      )}
    </>
  );
}
