import { SAMPLES } from '../../samples/samples.ts';
import type { SavedEntry } from '../../saved/saved-datasets.ts';
import type { Call } from '../../graph/progress.ts';
import { currentView, goTo, namesSource, type SourceKeys } from '../state/index.ts';
import { openerState, updateOpener, type Problem } from './opener-state.ts';
import { loadClient, readInputs } from './read-inputs.ts';
import { runLoad, type Opened } from './run-load.ts';
import { isSatisfied, recallSource, sameNames } from './source-keys.ts';

const SAMPLE = 'sample:';

/** Opens what the fragment names, unless it is open already. */
export function followLink(wanted: SourceKeys): void {
  const { open, load, problem } = openerState();
  if (namesSource(wanted) && !(open && isSatisfied(wanted, open.keys))) return openLink(wanted);
  if (!open && !load && currentView().fragment && namesSource(recallSource()))
    return openLink(recallSource());
  // The user has gone back from a link that was still opening.
  if (load?.linked && (open || !currentView().fragment)) {
    load.controller.abort();
    updateOpener({ load: undefined });
  }
  if (problem?.kind === 'files') updateOpener({ problem: undefined });
}

function openLink(keys: SourceKeys): void {
  const { fragment } = currentView();
  const again = (): void => (currentView().fragment === fragment ? openLink(keys) : goTo(`#${fragment}`));
  const sample = SAMPLES.find(({ name }) => SAMPLE + name === keys.data);
  void runLoad({
    name: keys.endpoint ?? sample?.title ?? keys.data ?? (keys.file.join(', ') || 'a saved dataset'),
    linked: true,
    retry: again,
    async run(call) {
      if (keys.endpoint) return openEndpointLink(keys, keys.endpoint, call);
      if (sample) {
        const inputs = [new URL(sample.path, document.baseURI).href];
        return { ...(await readInputs({ name: sample.title, inputs }, call, again)), keys };
      }
      if (keys.data?.startsWith(SAMPLE)) {
        const names = SAMPLES.map(({ name }) => name).join(', ');
        return {
          kind: 'error',
          message: `There is no sample “${keys.data.slice(SAMPLE.length)}”. There are: ${names}.`,
        };
      }
      const entry = await findSaved(keys);
      if (entry) {
        try {
          return { ...(await (await loadClient()).openSaved(entry, call)), keys };
        } catch (error) {
          if (!keys.data) return { kind: 'files', message: (error as Error).message };
        }
      }
      return keys.data ? { ...(await readUrl(keys.data, call, again)), keys } : askForFiles(keys.file);
    },
  });
}

async function openEndpointLink(keys: SourceKeys, url: string, { signal }: Call): Promise<Opened> {
  const { openEndpoint } = await import('../../worker/endpoint/open-endpoint.ts');
  return { dataset: await openEndpoint({ url, graph: keys.graph }, signal), keys };
}

export async function readUrl(
  data: string,
  call: Call,
  again: () => void,
  terms?: string[],
): ReturnType<typeof readInputs> {
  if (!URL.canParse(data, document.baseURI))
    return { kind: 'error', message: `“${data}” is not a web address.` };
  const url = new URL(data, document.baseURI).href;
  const name = (await loadClient()).nameOfUrl(url);
  return readInputs({ name, inputs: [url], origin: { url: data, files: [] }, terms }, call, again);
}

/** A URL is fetched anew unless the link asks for its saved copy, because what it holds may have changed. */
async function findSaved({ data, file, saved }: SourceKeys): Promise<SavedEntry | undefined> {
  if (data && !saved) return undefined;
  const entries = await (await loadClient()).listSaved().catch(() => []);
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
