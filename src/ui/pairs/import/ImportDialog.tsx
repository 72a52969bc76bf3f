import { useQuery } from '@tanstack/react-query';
import { useId, useMemo, useState, type ReactNode } from 'react';
import type { Term } from '../../../graph/term.ts';
import type { FileDataset } from '../../../worker/dataset.ts';
import { Button, Dialog, ErrorMessage, formatCount, Loading, messageOf, plural } from '../../kit/index.ts';
import { openRdfFiles } from '../../open/open-inputs.ts';
import { useLoaded, useLoader } from '../../open/use-loader.ts';
import { handedOver, textOf, type HandedOver } from '../../state/handed-over.ts';
import { navigate, useLens, useView } from '../../state/index.ts';
import { MATCHING, openTab } from '../../state/view.ts';
import { useDecisions } from '../use-decisions.ts';
import { importChanges, place, planImport } from './import-plan.ts';
import styles from './ImportDialog.module.css';
import { readMappings } from './mappings.ts';

const MOST_SHOWN = 200;

function Some({ title, lines, open }: { title: string; lines: string[]; open?: boolean }): ReactNode {
  return (
    lines.length > 0 && (
      <details className={styles.some} open={open}>
        <summary>{title}</summary>
        <ul>
          {lines.slice(0, MOST_SHOWN).map((line, at) => (
            <li key={at}>{line}</li>
          ))}
          {lines.length > MOST_SHOWN && <li>and {formatCount(lines.length - MOST_SHOWN)} more</li>}
        </ul>
      </details>
    )
  );
}

/** Says what taking a file as decisions would do, and does it only when asked. */
export function ImportDialog({
  dataset,
  file,
  format,
}: Omit<HandedOver, 'dataset'> & { dataset: FileDataset }): ReactNode {
  const [loader, lens, view, id] = [useLoader(), useLens(), useView(), useLoaded()?.id ?? ''];
  const decisions = useDecisions(dataset);
  const [replace, setReplace] = useState(false);
  const [applied, setApplied] = useState<string>();
  const read = useQuery({
    queryKey: [dataset.key, 'import', useId()],
    gcTime: 0,
    async queryFn({ signal }) {
      const mappings = readMappings(await textOf(file), format);
      const placed = await place(mappings, id, (terms) =>
        dataset.source.representatives({ ...lens, terms }, { signal }),
      );
      return { ...placed, leftOut: mappings.leftOut };
    },
  });
  const { found, unknown = [], leftOut = [] } = read.data ?? {};
  const { verdicts, ready } = decisions;
  const live = useMemo(
    () => (found && ready ? planImport(found, verdicts) : undefined),
    [found, ready, verdicts],
  );
  // Once it is applied, the report stays as it was.
  const [plan, setPlan] = useState(live);
  if (!applied && plan !== live) setPlan(live);
  const terms = plan?.conflicts.slice(0, MOST_SHOWN).flatMap(({ entry }) => [entry.a, entry.b]) ?? [];
  const names = useQuery({
    queryKey: [dataset.key, 'names', { ...lens, terms }],
    queryFn: ({ signal }) => dataset.source.names({ ...lens, terms }, { signal }),
  }).data;
  const nameOf = (term: Term): string => names?.find((ref) => ref.term === term)?.label ?? term;

  const close = (): void => handedOver.set();
  const count = plan ? plan.fresh.length + (replace ? plan.conflicts.length : 0) : 0;
  const isUseful = useMemo(
    () => found && importChanges(found, verdicts, replace).size > 0,
    [found, verdicts, replace],
  );
  const take = (): void => {
    decisions.change((now) => importChanges(found!, now, replace));
    setApplied(`${plural(count, 'decision')} applied. Undo, on the Pairs tab, takes them back.`);
  };
  const asData = (add: boolean) => (): void => (close(), void openRdfFiles(loader, [file], add));
  const showPairs = (): void => {
    close();
    if (view.tab !== 'pairs') navigate(dataset.files.length > 1 ? MATCHING : openTab(view, 'pairs'));
  };
  const actions = applied ? (
    <Button variant="primary" autoFocus onClick={({ detail }) => detail < 2 && showPairs()}>
      Show the pairs
    </Button>
  ) : (
    <>
      {format !== 'sssom' && <Button onClick={asData(false)}>Open it alone</Button>}
      {format === 'turtle' && <Button onClick={asData(true)}>Add as data</Button>}
      <Button variant="primary" disabled={!plan || !isUseful} onClick={take}>
        Take as decisions
      </Button>
    </>
  );
  return (
    <Dialog title={`Decisions in ${file.name}`} onClose={close} actions={actions}>
      {read.error && (
        <ErrorMessage
          error={`${file.name} cannot be read: ${messageOf(read.error)}. Your decisions are as they were.`}
        />
      )}
      {!plan && !read.error && <Loading label="Reading the decisions" />}
      {plan && (
        <div className={styles.report} data-testid="import">
          <p role="status">
            <b>
              {applied
                ? decisions.saving
                  ? 'Saving…'
                  : applied
                : `${plural(plan.fresh.length, 'decision')} ${plan.fresh.length === 1 ? 'is' : 'are'} new.`}
            </b>
            {plan.known.length > 0 && ` You had made ${formatCount(plan.known.length)} already.`}
          </p>
          <Some
            open
            title={`${formatCount(plan.conflicts.length)} in conflict with your own`}
            lines={plan.conflicts.map(({ entry, own }, at) =>
              at < MOST_SHOWN
                ? `${nameOf(entry.a)} and ${nameOf(entry.b)}: ${entry.verdict} in the file, ${own} here`
                : '',
            )}
          />
          {plan.conflicts.length > 0 && (
            <label>
              <input
                type="checkbox"
                checked={replace}
                disabled={Boolean(applied)}
                onChange={() => setReplace(!replace)}
              />{' '}
              Take the file’s word on these. Otherwise yours stays.
            </label>
          )}
          <Some
            title={`${formatCount(unknown.length)} left out for an unknown entity`}
            lines={unknown.map(
              ({ entry, term }) =>
                `${term} is not in ${dataset.name}; it is paired with ${term === entry.a ? entry.b : entry.a}`,
            )}
          />
          <Some title={`${formatCount(leftOut.length)} left out for another reason`} lines={leftOut} />
        </div>
      )}
    </Dialog>
  );
}
