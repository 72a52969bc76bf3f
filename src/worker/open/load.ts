import { fingerprint } from '../../graph/fingerprint.ts';
import { countTriples, Graph } from '../../graph/graph.ts';
import type { Term } from '../../graph/term.ts';
import { isStorageFull } from '../../saved/derived-store.ts';
import { packGraph } from '../../saved/packing.ts';
import { saveDataset, type Origin } from '../../saved/saved-datasets.ts';
import { download } from '../../read/download.ts';
import { readFiles } from '../../read/read-files.ts';
import type { ReadFiles, ReadOptions } from '../../read/types.ts';

export interface LoadRequest extends Pick<ReadOptions, 'into' | 'contexts' | 'schemaOrg'> {
  name: string;
  /** Files, or absolute URLs. */
  inputs: (File | string)[];
  /** With an origin, the dataset is saved in the browser. */
  origin?: Origin;
  /** Terms of which the caller wants to know whether the data holds them. */
  terms?: Term[];
}

export interface Loaded extends ReadFiles {
  id: string;
  held: Term[];
}

/** Fetches and reads the inputs. `saving` goes on afterwards, on a copy, and gives the reason if it fails. */
export async function load(
  { name, inputs, origin, terms = [], ...options }: LoadRequest,
  { onProgress, elsewhere }: Pick<ReadOptions, 'onProgress' | 'elsewhere'>,
): Promise<{ loaded: Loaded; saving?: Promise<string | undefined> }> {
  const files = [];
  for (const input of inputs) {
    files.push(
      typeof input === 'string' ? await download(input, onProgress) : { name: input.name, content: input },
    );
  }
  const { data, prefixes, report } = await readFiles(files, { ...options, onProgress, elsewhere });
  const graph = new Graph(data);
  // Opening a file twice saves it once.
  const id = fingerprint(data, origin?.url ?? name);
  const held = terms.filter((term) => graph.find(term) !== undefined);
  const saving =
    origin &&
    saveDataset(
      { ...origin, id, name, triples: countTriples(data) },
      { ...packGraph(data), prefixes, report },
    ).then(() => undefined, whyNotSaved);
  return { loaded: { data, prefixes, report, id, held }, saving };
}

function whyNotSaved(error: unknown): string {
  return isStorageFull(error)
    ? "This browser's storage is full. Delete some saved datasets on the start page to make room."
    : 'This browser does not allow Akin to store data.';
}
