import { isListsFile } from '../../worker/precompute/lists-file.ts';
import { openRdfFiles } from './open-inputs.ts';
import { openerState } from './opener-state.ts';

/** Every file that is dropped or chosen arrives here, and is sorted by what it is for. */
export async function receiveFiles(files: File[], { add = false }: { add?: boolean } = {}): Promise<void> {
  if (files.length === 0) return;
  const { problem } = openerState();
  if (problem?.kind === 'context' && files.length === 1) {
    const text = await contextIn(files[0]);
    if (text) return problem.supply(text);
  }
  const holdsLists = await Promise.all(files.map(isListsFile));
  const data = files.filter((_, i) => !holdsLists[i]);
  const before = openerState().open?.dataset;
  if (data.length > 0) openRdfFiles(data, add);
  const lists = files.findLast((_, i) => holdsLists[i]);
  if (lists)
    await (
      await import('../precompute/receive-lists.ts')
    ).receiveLists(lists, data.length > 0 ? { before } : undefined);
}

const LARGEST_CONTEXT = 5e6;

/** The file's text, if it is a JSON-LD context rather than data. */
async function contextIn(file: File): Promise<string | undefined> {
  if (file.size > LARGEST_CONTEXT) return undefined;
  try {
    const text = await file.text();
    const json = JSON.parse(text) as Record<string, unknown>;
    const refersOn = [json['@context']].flat().every((part) => typeof part === 'string');
    return json['@context'] && !(refersOn && Object.keys(json).length > 1) ? text : undefined;
  } catch {
    return undefined;
  }
}
