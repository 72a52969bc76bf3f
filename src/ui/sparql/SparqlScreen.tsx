import { Play, Square, Terminal } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { FileDataset } from '../../worker/dataset.ts';
import { Button, Empty, ErrorMessage, Loading, Menu, Note, plural } from '../kit/index.ts';
import { useLoaded } from '../open/use-loader.ts';
import { useDataset, useView } from '../state/index.ts';
import { examplesFor } from './examples.ts';
import { Results } from './Results.tsx';
import styles from './Sparql.module.css';
import { useQueryRun } from './use-query-run.ts';

const PREFIXES_SHOWN = 12;

function FreePrefixes(): ReactNode {
  const prefixes = Object.entries(useLoaded()?.prefixes ?? {});
  return (
    <p className={styles.hint}>
      Well-known prefixes such as <code>rdfs:</code> need no declaration
      {prefixes.length > 0 ? ', nor do the file’s own:' : '.'}
      {prefixes.slice(0, PREFIXES_SHOWN).map(([prefix, namespace]) => (
        <code key={prefix} title={namespace}>
          {` ${prefix}:`}
        </code>
      ))}
      {prefixes.length > PREFIXES_SHOWN && ` and ${prefixes.length - PREFIXES_SHOWN} more`}
    </p>
  );
}

function Panel({ dataset }: { dataset: FileDataset }): ReactNode {
  const examples = examplesFor(useView().entity);
  const { text = examples[0].query, answer, page, status, change, run } = useQueryRun(dataset);
  const running = status.is === 'running';
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void run(text);
  };
  return (
    <section className={styles.screen} aria-label="SPARQL">
      <div className={styles.editor}>
        <header>
          <h2>SPARQL</h2>
          <p className={styles.hint}>
            Runs in this browser, on the dataset’s {plural(dataset.triples, 'triple')}. They are all in the
            default graph; named graphs are merged into it.
          </p>
          <FreePrefixes />
        </header>
        <textarea
          aria-label="Query"
          value={text}
          rows={10}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          onChange={(event) => change({ text: event.target.value })}
          onKeyDown={onKeyDown}
        />
        <div className={styles.bar}>
          <Button
            variant={running ? 'outline' : 'primary'}
            icon={running ? Square : Play}
            // A quick query is over before the second click of a double click.
            onClick={(event) => event.detail < 2 && (running ? status.stop() : run(text))}
          >
            {running ? 'Stop' : 'Run'}
          </Button>
          <Menu
            label="Examples"
            items={examples.map(({ label, query }) => ({ label, onSelect: () => change({ text: query }) }))}
          />
          <span className={styles.hint}>Ctrl + Enter runs</span>
        </div>
      </div>
      <div className={styles.output} aria-busy={running} data-testid="sparql-output">
        {running && (
          <Loading label={status.progress?.message ?? 'Starting…'} fraction={status.progress?.fraction} />
        )}
        {status.is === 'failed' && <ErrorMessage error={status.error} />}
        {status.is === 'stopped' && (
          <Note>
            The query was stopped. The dataset is still open, and the next query fills the store again.
          </Note>
        )}
        {answer && <Results answer={answer} page={page} onPage={(next) => change({ page: next })} />}
        {status.is === 'idle' && !answer && (
          <Empty icon={Terminal} title="Results appear here">
            <p>Run a SELECT, ASK, CONSTRUCT or DESCRIBE query. The IRIs that it finds open as entities.</p>
          </Empty>
        )}
      </div>
    </section>
  );
}

export function SparqlScreen(): ReactNode {
  const dataset = useDataset();
  return dataset.kind === 'file' && <Panel key={dataset.key} dataset={dataset} />;
}
