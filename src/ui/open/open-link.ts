import type { FileLoadResult } from '../../worker/open/open-files.ts';
import { ALL_SAMPLES, type Sample } from '../../samples/samples.ts';
import type { SavedEntry } from '../../saved/saved-datasets.ts';
import { messageOf } from '../kit/index.ts';
import { currentView, goTo, namesSource, type SourceKeys } from '../state/index.ts';
import { isSatisfied, recallSource, sameNames } from '../state/source-keys.ts';
import type { Problem } from './load-state.ts';
import type { Loader } from './loader.ts';
import { arrivalOf, readInputs, readUrl, type Attempt } from './read-inputs.ts';

const SAMPLE = 'sample:';

const sampleOf = ({ data }: SourceKeys): Sample | undefined =>
  ALL_SAMPLES.find(({ name }) => SAMPLE + name === data);

/** Opens what the fragment names, unless it is open already. */
export function followLink(loader: Loader, wanted: SourceKeys): void {
  const { loaded, phase } = loader.state;
  const blank = currentView().fragment === '';
  if (namesSource(wanted) && !(loaded && isSatisfied(wanted, loaded.keys))) return openLink(loader, wanted);
  if (!loaded && phase.name !== 'loading' && !blank && namesSource(recallSource()))
    return openLink(loader, recallSource());
  // The user has gone back from a link that was still opening, or was waiting for its files.
  const wasOpening = phase.name === 'loading' && phase.load.linked && (loaded || blank);
  if (wasOpening || loader.problem?.kind === 'files') loader.cancel();
}

function openLink(loader: Loader, keys: SourceKeys): void {
  const { fragment } = currentView();
  const again = (): void =>
    currentView().fragment === fragment ? openLink(loader, keys) : goTo(`#${fragment}`);
  void loader.run({
    name: keys.endpoint ?? sampleOf(keys)?.title ?? keys.data ?? (keys.file.join(', ') || 'a saved dataset'),
    linked: true,
    retry: again,
    async run(call) {
      if (keys.endpoint) {
        const { openEndpoint } = await import('../../worker/endpoint/open-endpoint.ts');
        const dataset = await openEndpoint({ url: keys.endpoint, graph: keys.graph }, call.signal);
        return { loaded: { dataset, keys } };
      }
      const result = await readLinked({ loader, call, again }, keys);
      return 'kind' in result ? result : arrivalOf(result, keys);
    },
  });
}

/** Reads a sample, a saved dataset or a URL. */
async function readLinked(attempt: Attempt, keys: SourceKeys): Promise<FileLoadResult | Problem> {
  const sample = sampleOf(keys);
  if (sample) {
    const inputs = [sample.path, sample.otherPath ?? []]
      .flat()
      .map((path) => new URL(path, document.baseURI).href);
    return readInputs(attempt, { name: sample.title, inputs });
  }
  if (keys.data?.startsWith(SAMPLE)) {
    const names = ALL_SAMPLES.map(({ name }) => name).join(', ');
    return {
      kind: 'error',
      message: `There is no sample “${keys.data.slice(SAMPLE.length)}”. There are: ${names}.`,
    };
  }
  const entry = await findSaved(keys);
  if (entry) {
    const { openSaved } = await import('../../worker/open/open-files.ts');
    try {
      return await openSaved(entry, attempt.call);
    } catch (error) {
      if (!keys.data) return { kind: 'files', message: messageOf(error) };
    }
  }
  return keys.data ? readUrl(attempt, keys.data) : askForFiles(keys.file);
}

/** A URL is fetched anew unless the link asks for its saved copy, because what it holds may have changed. */
async function findSaved({ data, file, saved }: SourceKeys): Promise<SavedEntry | undefined> {
  if (data && !saved) return undefined;
  const { listSaved } = await import('../../saved/saved-datasets.ts');
  const entries = await listSaved().catch(() => []);
  return entries.find(
    (entry) => entry.url === data && (saved ? entry.id === saved : sameNames(entry.files, file)),
  );
}

function askForFiles(names: string[]): Problem {
  const list = new Intl.ListFormat('en').format(names);
  const message =
    names.length === 0
      ? 'This link is to a dataset that is not saved in this browser. Open its files to go on.'
      : names.length === 1
        ? `This link needs the file ${list}, which is not saved in this browser. Choose it, or drop it here.`
        : `This link needs the files ${list}, which are not saved in this browser. Choose them, or drop them here.`;
  return { kind: 'files', message };
}
