import { listsFormatOf } from '../../precompute/sniff.ts';
import { openRdfFiles } from './open-inputs.ts';
import { openerState } from './opener-state.ts';

/** What the user has said the files are for. */
export interface Purpose {
  add?: boolean;
  context?: boolean;
}

/** Every file that is dropped or chosen arrives here, and is sorted by what it is for. */
export async function receiveFiles(files: File[], { add = false, context }: Purpose = {}): Promise<void> {
  if (files.length === 0) return;
  const { problem } = openerState();
  if (problem?.kind === 'context' && files.length === 1 && (context || (await isContext(files[0])))) {
    return problem.supply(await files[0].slice(0, LARGEST_CONTEXT).text());
  }
  const holdsLists = await Promise.all(files.map(listsFormatOf));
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

/** Whether it holds a JSON-LD context and nothing else. */
async function isContext(file: File): Promise<boolean> {
  try {
    return (
      file.size <= LARGEST_CONTEXT &&
      Object.keys(JSON.parse(await file.text()) as object).join() === '@context'
    );
  } catch {
    return false;
  }
}
