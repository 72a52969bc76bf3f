import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { ExplainedPair, PairRow } from '../../answers/pairs.ts';
import type { Progress } from '../../graph/progress.ts';
import { isIri, isWritableIri, type Term } from '../../graph/term.ts';
import type { Decision } from '../../saved/decisions.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { download, plural, type MenuItem } from '../kit/index.ts';
import { useLoaded } from '../open/use-loader.ts';
import { useLens } from '../state/index.ts';
import { pairsAsCsv, pairsAsTurtle, type MatchProperty } from './export-pairs.ts';
import { decisionsAsSssom } from './sssom.ts';
import { termsOf, type Decisions } from './use-decisions.ts';
import type { Verdicts } from './verdicts.ts';

interface Exports {
  items: MenuItem[];
  /** Set while one is being made. */
  progress?: Progress;
  /** What the last one had to leave out. */
  note?: string;
  error: Error | null;
  dismiss(): void;
}

/** Gives a note if it left anything out. */
type Save = (verdicts: Verdicts, signal: AbortSignal) => Promise<string | undefined>;

export function useExports(dataset: FileDataset, rows: PairRow[], decisions: Decisions): Exports {
  const lens = useLens();
  const { id = '', prefixes = {} } = useLoaded() ?? {};
  const context = { name: dataset.name, id, prefixes, settings: lens.settings };
  const [progress, onProgress] = useState<Progress>({ message: 'Gathering the reasons' });
  const job = useMutation({
    mutationFn: async ({ save, controller }: { save: Save; controller: AbortController }) =>
      save(await decisions.latest(), controller.signal),
  });
  // It would hold up the lists of any other screen.
  const running = job.variables?.controller;
  useEffect(() => () => running?.abort(), [running]);

  const explain = (pairs: { a: Term; b: Term }[], signal: AbortSignal): Promise<ExplainedPair[]> =>
    dataset.source.explainPairs({ ...lens, pairs }, { signal, onProgress });
  /** Saves those decisions whose entities the format can name. */
  const saveNamed = async (
    name: string,
    all: Decision[],
    canName: (term: Term) => boolean,
    write: (named: Decision[]) => Blob | Promise<Blob>,
  ): Promise<string | undefined> => {
    if (all.length === 0) throw new Error('There is nothing to export yet. Accept a pair first.');
    const named = all.filter(({ a, b }) => canName(a) && canName(b));
    const cause = 'this format needs a valid IRI for both entities. The CSV holds every listed pair.';
    if (named.length === 0) throw new Error(`No pair can be exported: ${cause}`);
    download(name, await write(named));
    return named.length < all.length
      ? `${plural(all.length - named.length, 'pair')} left out: ${cause}`
      : undefined;
  };
  const turtle =
    (property: MatchProperty, name: string): Save =>
    ({ held }) =>
      saveNamed(
        name,
        [...held.values()].filter(({ verdict }) => verdict === 'accepted'),
        isIri,
        (named) => pairsAsTurtle(named, property, context),
      );
  const saves: Record<string, Save> = {
    'Accepted pairs as owl:sameAs': turtle('owl:sameAs', 'same-as.ttl'),
    'Accepted pairs as skos:exactMatch': turtle('skos:exactMatch', 'exact-match.ttl'),
    'Decisions as SSSOM': ({ held }, signal) =>
      saveNamed('pairs.sssom.tsv', [...held.values()], isWritableIri, async (named) =>
        decisionsAsSssom(named, await explain(named, signal), context),
      ),
    'List as CSV': async (verdicts, signal) =>
      void download(
        'pairs.csv',
        pairsAsCsv(
          await explain(rows.map(termsOf), signal),
          (row) => verdicts.of(termsOf(row)),
          lens.settings,
        ),
      ),
  };
  return {
    items: Object.entries(saves).map(([label, save]) => ({
      label,
      onSelect: () => job.mutate({ save, controller: new AbortController() }),
    })),
    progress: job.isPending ? progress : undefined,
    note: job.data,
    error: job.error,
    dismiss: job.reset,
  };
}
