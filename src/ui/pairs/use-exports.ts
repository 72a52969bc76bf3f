import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { ExplainedPair } from '../../answers/pairs.ts';
import type { PropertyRow } from '../../answers/property-table.ts';
import type { Progress } from '../../graph/progress.ts';
import { isIri, isWritableIri, type Term } from '../../graph/term.ts';
import { PRESETS } from '../../measure/settings.ts';
import type { Decision } from '../../saved/decisions.ts';
import type { FileDataset } from '../../worker/dataset.ts';
import { download, plural, type MenuItem } from '../kit/index.ts';
import { useLoaded } from '../open/use-loader.ts';
import { useLens } from '../state/index.ts';
import { evidenceInWords } from './chance-words.ts';
import { decidingValues } from './deciding-values.ts';
import {
  pairsAsAlignment,
  pairsAsCsv,
  pairsAsTurtle,
  towardsSurvivors,
  type MatchColumns,
  type MatchProperty,
} from './export-pairs.ts';
import { decisionsAsSssom } from './sssom.ts';
import { termsOf, type Decisions } from './use-decisions.ts';
import { groupOfRow, type Matches } from './use-matches.ts';
import type { Row } from './use-pairs.ts';
import type { Pair, Verdicts } from './verdicts.ts';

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

const NOTHING_YET = 'There is nothing to export yet. Accept a pair first.';

export function useExports(
  dataset: FileDataset,
  rows: Row[],
  decisions: Decisions,
  matches?: Matches,
): Exports {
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
  const saveNamed = async <P extends Pair>(
    name: string,
    all: P[],
    canName: (term: Term) => boolean,
    write: (named: P[]) => Blob | Promise<Blob>,
  ): Promise<string | undefined> => {
    if (all.length === 0) throw new Error(NOTHING_YET);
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
    (verdicts) =>
      saveNamed(name, towardsSurvivors(verdicts), isIri, (named) => pairsAsTurtle(named, property, context));
  const matchColumns = async (
    list: Matches,
    verdicts: Verdicts,
    signal: AbortSignal,
  ): Promise<MatchColumns[]> => {
    const found = await dataset.source.explainMatches(
      { ...list.ask, pairs: rows.map(termsOf) },
      { signal, onProgress },
    );
    const survivors = new Map(
      [...new Set(list.groupOf.values())].map((members) => [
        members,
        verdicts.survivorAmong(members.map(({ term }) => term)),
      ]),
    );
    return rows.map((row, at) => ({
      chance: row.score,
      suggested: row.match!.suggested,
      evidence: evidenceInWords(found[at].reasons),
      survivor: survivors.get(groupOfRow(list, row)!) ?? '',
    }));
  };
  /** Each listed pair's properties, side by side. The paper's measure has no such table. */
  const tables = async (signal: AbortSignal): Promise<PropertyRow[][]> => {
    const { source } = dataset;
    const settings = lens.settings.measure === 'profile' ? lens.settings : PRESETS.auto;
    const all: PropertyRow[][] = [];
    for (const pair of rows.map(termsOf)) {
      const { table } = matches
        ? await source.matchEvidence({ ...matches.ask, ...pair }, { signal })
        : await source.compare({ ...lens, settings, ...pair, rows: { shared: 0, a: 0, b: 0 } }, { signal });
      if (all.push(table?.rows ?? []) % 100 === 0)
        onProgress({ message: 'Gathering the values', fraction: all.length / rows.length });
    }
    return all;
  };
  const accepted = (verdicts: Verdicts): Decision[] =>
    [...verdicts.held.values()].filter(({ verdict }) => verdict === 'accepted');
  const merged =
    (format: 'ttl' | 'nt'): Save =>
    async (verdicts, signal) => {
      const pairs = accepted(verdicts);
      if (pairs.length === 0) throw new Error(NOTHING_YET);
      const survivors = [...new Set(pairs.flatMap(({ a }) => verdicts.survivorOf(a) ?? []))];
      const ask = { pairs, survivors, prefixes: format === 'ttl' ? prefixes : undefined };
      return void download(
        `merged.${format}`,
        await dataset.source.exportMerged(ask, { signal, onProgress }),
      );
    };
  const saves: Record<string, Save> = {
    'Accepted pairs as owl:sameAs': turtle('owl:sameAs', 'same-as.ttl'),
    'Accepted pairs as skos:exactMatch': turtle('skos:exactMatch', 'exact-match.ttl'),
    'Accepted pairs as an OAEI Alignment': (verdicts) =>
      saveNamed('alignment.rdf', accepted(verdicts), isIri, (named) =>
        pairsAsAlignment(named, dataset.files.length > 1 ? dataset.files : [dataset.name]),
      ),
    'Decisions as SSSOM': (verdicts, signal) => {
      // A mapping leads to the survivor, where it has one at an end.
      const turned = [...verdicts.held.values()].map((each) =>
        each.verdict === 'accepted' && verdicts.survivorOf(each.a) === each.a
          ? { ...each, a: each.b, b: each.a }
          : each,
      );
      const unnamed = turned.filter(({ a, b }) => !isWritableIri(a) || !isWritableIri(b));
      return saveNamed('pairs.sssom.tsv', turned, isWritableIri, async (named) =>
        decisionsAsSssom(named, await explain(named, signal), context, [
          ...unnamed,
          ...verdicts.survivors.values(),
        ]),
      );
    },
    'List as CSV': async (verdicts, signal) =>
      void download(
        'pairs.csv',
        pairsAsCsv(
          await explain(rows.map(termsOf), signal),
          (row) => verdicts.of(termsOf(row)),
          lens.settings,
          matches && (await matchColumns(matches, verdicts, signal)),
          decidingValues(await tables(signal)),
        ),
      ),
    'Dataset with duplicates merged, as Turtle': merged('ttl'),
    'Dataset with duplicates merged, as N-Triples': merged('nt'),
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
