import { isBlank, type Term } from '../../graph/term.ts';
import type { FileLoadResult } from '../../worker/open/open-files.ts';
import { keepEntities, namedEntities } from '../state/entity-keys.ts';
import {
  currentView,
  namesSource,
  navigate,
  NO_SOURCE,
  type SourceKeys,
  type ViewPatch,
} from '../state/index.ts';
import { ALL_PAIRS } from '../state/view.ts';
import type { Arrival, Loader } from './loader.ts';
import { arrivalOf, readInputs, readUrl } from './read-inputs.ts';

/** Replaces the open dataset with the files, or adds them to it. Tells whether they loaded, and then goes to `onward`. */
export function openRdfFiles(
  loader: Loader,
  files: File[],
  add: boolean,
  onward?: ViewPatch,
): Promise<boolean> {
  const { loaded } = loader.state;
  const base = add && loaded?.dataset.kind === 'file' ? { ...loaded, dataset: loaded.dataset } : undefined;
  const before = base ? (base.keys.file.length > 0 ? base.keys.file : [base.dataset.name]) : [];
  const names = [...new Set([...before, ...files.map((file) => file.name)])];
  const name = names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(' and ');
  const asked =
    loader.problem?.kind === 'files' && currentView().file.some((wanted) => names.includes(wanted));
  const isOther = loaded?.dataset.kind === 'file' && !base && !loaded.unsaved && loaded.dataset.name !== name;
  // Nobody who has only tried a sample means to match their file with it.
  const replaced =
    isOther && !loaded.keys.data?.startsWith('sample:')
      ? { name: loaded.dataset.name, keys: loaded.keys }
      : undefined;
  const load = (): Promise<boolean> =>
    loader.run({
      name: files.length > 2 ? `${files.length} files` : files.map((file) => file.name).join(' and '),
      linked: false,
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
        const keys = { ...NO_SOURCE, file: names, saved: result.id };
        const arrival = arriving(loader, result, keys, asked || Boolean(base), onward);
        return { ...arrival, loaded: { ...arrival.loaded!, drop: asked ? undefined : { files, replaced } } };
      },
    });
  return load();
}

/** The fragment changes only once the URL has loaded. */
export function openUrl(loader: Loader, data: string): void {
  const again = (): void => openUrl(loader, data);
  void loader.run({
    name: data,
    linked: false,
    retry: again,
    async run(call) {
      const result = await readUrl({ loader, call, again }, data, namedTerms());
      return 'kind' in result ? result : arriving(loader, result, { ...NO_SOURCE, data }, false);
    },
  });
}

/** Blank nodes are left out: the same label means another node in other data. */
const namedTerms = (): Term[] => namedEntities(currentView()).filter((term) => !isBlank(term));

/** Settings stay. So does the rest of the view if it was `meant` for this data, or as far as the data holds it. */
function arriving(
  loader: Loader,
  result: FileLoadResult,
  keys: SourceKeys,
  meant: boolean,
  onward?: ViewPatch,
): Arrival {
  const show = (): void => {
    const view = currentView();
    const kept = keepEntities(view, result.held);
    const fresh = {
      ...kept,
      ...ALL_PAIRS,
      filters: [],
      effort: undefined,
      tab: kept.entity ? view.tab : undefined,
    };
    // A link that was waiting for a file is not worth going back to.
    const replace =
      namesSource(view) && (!loader.state.loaded || view.saved === keys.saved) && !view.endpoint;
    navigate({ ...keys, ...(meant ? {} : fresh), ...onward }, { replace });
  };
  return { ...arrivalOf(result, keys), show };
}
