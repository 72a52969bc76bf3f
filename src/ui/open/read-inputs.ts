import type { Call } from '../../graph/progress.ts';
import type { Term } from '../../graph/term.ts';
import type { LoadRequest } from '../../worker/open/load.ts';
import type { FileLoadResult } from '../../worker/open/open-files.ts';
import type { SourceKeys } from '../state/index.ts';
import type { Problem } from './load-state.ts';
import type { Arrival, Loader } from './loader.ts';

/** One try at reading. `again` starts the next, once the user has supplied a missing JSON-LD context. */
export interface Attempt {
  loader: Loader;
  call: Call;
  again(): void;
}

/** Reads the inputs, or asks for a JSON-LD context. */
export async function readInputs(
  { loader, call, again }: Attempt,
  request: LoadRequest,
): Promise<FileLoadResult | Problem> {
  const { openFiles, ContextNeeded } = await import('../../worker/open/open-files.ts');
  try {
    return await openFiles({ ...request, contexts: loader.contexts }, call);
  } catch (error) {
    if (!(error instanceof ContextNeeded)) throw error;
    const supply = (text: string): void => {
      loader.contexts[error.url] = text;
      again();
    };
    return { kind: 'context', message: error.message, url: error.url, supply };
  }
}

export async function readUrl(
  attempt: Attempt,
  data: string,
  terms?: Term[],
): Promise<FileLoadResult | Problem> {
  if (!URL.canParse(data, document.baseURI))
    return { kind: 'error', message: `“${data}” is not a web address.` };
  const url = new URL(data, document.baseURI).href;
  const { nameOfUrl } = await import('../../read/download.ts');
  return readInputs(attempt, {
    name: nameOfUrl(url),
    inputs: [url],
    origin: { url: data, files: [] },
    terms,
  });
}

/** A link names its data by a fingerprint as well as by name. */
export const differs = ({ saved }: SourceKeys, { id }: FileLoadResult): boolean =>
  saved !== undefined && saved !== id;

export function arrivalOf(result: FileLoadResult, keys: SourceKeys): Arrival {
  const { dataset, id, prefixes, report, saved } = result;
  return { loaded: { dataset, keys, id, prefixes, report, differsFromLink: differs(keys, result) }, saved };
}
