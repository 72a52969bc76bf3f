import { listsFormatOf } from '../../precompute/sniff.ts';
import { messageOf } from '../kit/index.ts';
import { handedOver, mappingFormatOf, type MappingFormat } from '../state/handed-over.ts';
import { MATCHING } from '../state/view.ts';
import type { Loader } from './loader.ts';
import { openRdfFiles } from './open-inputs.ts';

/** What the user has said the files are for. */
export interface Purpose {
  add?: boolean;
  /** Adds them, and shows their matches. */
  match?: boolean;
  context?: boolean;
}

/** Every file that is dropped or chosen arrives here, and is sorted by what it is for. */
export async function receiveFiles(
  loader: Loader,
  files: File[],
  { add = false, match = false, context }: Purpose = {},
): Promise<void> {
  if (files.length === 0) return;
  const { problem } = loader;
  if (problem?.kind === 'context' && files.length === 1 && (context || (await isContext(files[0])))) {
    return problem.supply(await files[0].slice(0, LARGEST_CONTEXT).text());
  }
  const holdsLists = await Promise.all(files.map(listsFormatOf));
  // Links in RDF are data too, so they count as decisions only when they come alone, on an open dataset.
  const isAlone =
    files.length === 1 &&
    !add &&
    !match &&
    loader.state.loaded?.dataset.kind === 'file' &&
    problem?.kind !== 'files';
  const formats = (await Promise.all(files.map(mappingFormatOf))).map((format) =>
    format === 'sssom' || isAlone ? format : undefined,
  );
  const data = files.filter((_, i) => !holdsLists[i] && !formats[i]);
  const lists = files.findLast((_, i) => holdsLists[i]);
  // Lists that came with data are for that data. If it does not load, its own message says why.
  if (data.length > 0 && !(await openRdfFiles(loader, data, add || match, match ? MATCHING : undefined)))
    return;
  if (lists) await openLists(loader, lists);
  const last = formats.findLastIndex(Boolean);
  if (last >= 0) await offerDecisions(loader, files[last], formats[last]!);
}

async function offerDecisions(loader: Loader, file: File, format: MappingFormat): Promise<void> {
  await loader.settled();
  const dataset = loader.state.loaded?.dataset;
  if (dataset?.kind === 'file') return handedOver.set({ file, format, dataset: dataset.key });
  const message = `${file.name} holds decisions on pairs, not data. Open the files that they are about, then drop it again.`;
  await loader.run({ name: file.name, linked: false, run: async () => ({ kind: 'error', message }) });
}

/** Lists are for the open dataset, or for the one that is still loading. */
async function openLists(loader: Loader, file: File): Promise<void> {
  await loader.settled();
  const dataset = loader.state.loaded?.dataset;
  await loader.run({
    name: file.name,
    linked: false,
    async run(call) {
      if (dataset?.kind !== 'file') {
        const message = `${file.name} holds precomputed lists, not data. Open the file that they were made for, then drop them again.`;
        return { kind: 'error', message };
      }
      call.onProgress?.({ message: 'Checking the lists' });
      try {
        const { receiveLists } = await import('../precompute/receive-lists.ts');
        return { show: await receiveLists(dataset, file, call.signal) };
      } catch (error) {
        const message = `The lists in ${file.name} cannot be used: ${messageOf(error)}. The dataset is as it was.`;
        return { kind: 'error', message };
      }
    },
  });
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
