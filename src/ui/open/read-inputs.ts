import type { LoadRequest } from '../../worker/open/load.ts';
import type { Call } from '../../graph/progress.ts';
import type { OpenedFiles } from '../../worker/open/open-files.ts';
import type { Problem } from './opener-state.ts';

export const loadClient = (): Promise<typeof import('../../worker/open/open-files.ts')> =>
  import('../../worker/open/open-files.ts');

/** The JSON-LD contexts that the user has supplied or agreed to, by URL, until the page is closed. */
const contexts: Record<string, string> = {};

/** Reads the inputs, or asks for a JSON-LD context and calls `again` once it is there. */
export async function readInputs(
  request: LoadRequest,
  call: Call,
  again: () => void,
): Promise<OpenedFiles | Problem> {
  const { openFiles, ContextNeeded } = await loadClient();
  try {
    return await openFiles({ ...request, contexts }, call);
  } catch (error) {
    if (!(error instanceof ContextNeeded)) throw error;
    const supply = (text: string): void => {
      contexts[error.url] = text;
      again();
    };
    return { kind: 'context', message: error.message, url: error.url, supply };
  }
}
