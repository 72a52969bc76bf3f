import { isBlank, type Term } from '../../graph/term.ts';
import type { FileLoadResult } from '../../worker/open/open-files.ts';
import { keepEntities, namedEntities } from '../state/entity-keys.ts';
import {
  BLANK_VIEW,
  currentView,
  namesSource,
  navigate,
  NO_SOURCE,
  type SourceKeys,
  type ViewPatch,
} from '../state/index.ts';
import { openTab, parseView } from '../state/view.ts';
import type { Arrival, Loader } from './loader.ts';
import { arrivalOf, differs, readInputs, readUrl } from './read-inputs.ts';

/** Replaces the open dataset with the files, or adds them to it. Tells whether they loaded, and then goes to `onward`. */
export function openRdfFiles(
  loader: Loader,
  given: File[],
  add: boolean,
  onward?: ViewPatch,
): Promise<boolean> {
  const { loaded } = loader.state;
  const link = loader.problem?.kind === 'files' ? currentView() : undefined;
  // In the link's order, on which the dataset's id and the sides of a match depend.
  const place = ({ name }: File): number => link?.file.indexOf(name) ?? 0;
  const files = given.toSorted((x, y) => place(x) - place(y));
  const base = add && loaded?.dataset.kind === 'file' ? { ...loaded, dataset: loaded.dataset } : undefined;
  const before = base ? (base.keys.file.length > 0 ? base.keys.file : [base.dataset.name]) : [];
  const names = [...new Set([...before, ...files.map((file) => file.name)])];
  const name = names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(' and ');
  const asked = link !== undefined && link.file.some((wanted) => names.includes(wanted));
  const other = isAboutOther(loader, { ...NO_SOURCE, file: names });
  const offers = loaded?.dataset.kind === 'file' && !base && !loaded.unsaved && loaded.dataset.name !== name;
  // Nobody who has only tried a sample means to match their file with it.
  const { preset, settings } = currentView();
  const replaced =
    offers && !loaded.keys.data?.startsWith('sample:')
      ? { name: loaded.dataset.name, keys: loaded.keys, view: { preset, settings } }
      : undefined;
  const load = (): Promise<boolean> =>
    loader.run({
      name: files.length > 2 ? `${files.length} files` : files.map((file) => file.name).join(' and '),
      linked: false,
      files,
      async run(call) {
        const into = base?.report && {
          data: await base.dataset.source.graphData({}, { signal: call.signal }),
          prefixes: base.prefixes ?? {},
          report: base.report,
          name: base.dataset.name,
        };
        const request = { name, inputs: files, into, origin: { files: names }, terms: namedTerms() };
        const result = await readInputs({ loader, call, again: load }, request);
        if ('kind' in result) return result;
        if (base?.id) await inheritDecisions(base.id, result.id);
        const keys = { ...NO_SOURCE, file: names, saved: result.id };
        const arrival = arriving(loader, result, keys, { meant: asked || Boolean(base), other, onward });
        const brought = asked ? { differsFromLink: differs(link, result) } : { drop: { files, replaced } };
        return { ...arrival, loaded: { ...arrival.loaded!, ...brought } };
      },
    });
  return load();
}

async function inheritDecisions(fromId: string, toId: string): Promise<void> {
  const { decisionStore } = await import('../state/decision-store.ts');
  // Not awaited: the Pairs tab reads after it, and storage that does not answer must not hold up the load.
  void decisionStore().inherit(fromId, toId);
}

/** The fragment changes only once the URL has loaded. */
export function openUrl(loader: Loader, data: string): void {
  const again = (): void => openUrl(loader, data);
  const keys = { ...NO_SOURCE, data };
  const other = isAboutOther(loader, keys);
  void loader.run({
    name: data,
    linked: false,
    retry: again,
    async run(call) {
      const result = await readUrl({ loader, call, again }, data, namedTerms());
      return 'kind' in result ? result : arriving(loader, result, keys, { meant: false, other });
    },
  });
}

/** Blank nodes are left out: the same label means another node in other data. */
const namedTerms = (): Term[] => namedEntities(currentView()).filter((term) => !isBlank(term));

/** Whether the fragment's settings were made for another dataset, rather than for these files or an earlier copy. */
function isAboutOther({ state, problem }: Loader, { data, file }: SourceKeys): boolean {
  const view = currentView();
  const named = namesSource(view) ? view : state.loaded?.keys;
  if (!named || problem?.kind === 'files') return false;
  return data ? data !== named.data : !file.some((name) => named.file.includes(name));
}

/** The view stays if it was `meant` for this data. Otherwise its entities do, as far as the data holds them. */
function arriving(
  loader: Loader,
  result: FileLoadResult,
  keys: SourceKeys,
  { meant, other, onward }: { meant: boolean; other: boolean; onward?: ViewPatch },
): Arrival {
  const show = (): void => {
    const view = currentView();
    const { limit, group, tab } = view;
    const kept = keepEntities(view, result.held);
    const fresh: ViewPatch = {
      ...BLANK_VIEW,
      ...(!other && {
        preset: view.preset,
        settings: view.settings,
        group,
        limit: tab === 'pairs' ? undefined : limit,
      }),
      ...(kept.entity && openTab(parseView(''), tab)),
      ...kept,
    };
    // A link that was waiting for a file is not worth going back to.
    const replace =
      namesSource(view) && (!loader.state.loaded || view.saved === keys.saved) && !view.endpoint;
    navigate({ ...(meant ? {} : fresh), ...keys, ...onward }, { replace });
  };
  return { ...arrivalOf(result, keys), show };
}
