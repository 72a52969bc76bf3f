import { DatasetReader, Spoilt } from './dataset-reader.ts';
import { contextFileFor, contextsAmong, unpackedJson } from './json-ld/context-files.ts';
import { messageOf, MissingContext, Refusal } from './refusal.ts';
import type { InputFile, ReadFiles, ReadOptions } from './types.ts';

/**
 * Reads RDF files into one graph. It fails with an Error that names the file and the cause. In a browser, Oxigraph
 * must have been started first.
 */
export async function readFiles(files: readonly InputFile[], options: ReadOptions = {}): Promise<ReadFiles> {
  const contexts = await contextsAmong(files.length > 1 ? files : []);
  const isContext = ({ name }: InputFile): boolean => contexts.has(name);
  const spoilt = new Map<string, Refusal>();
  /** Unpacking twice is slow, so it waits until a context is missed. */
  let candidates: InputFile[] | undefined;
  // Triples cannot be taken back. So when a file turns out to be damaged, or a context, reading starts over without it.
  for (;;) {
    const data = files.every(isContext) ? files : files.filter((file) => !isContext(file));
    const size = data.reduce((sum, file) => sum + file.content.size, 0);
    const reader = new DatasetReader(options, contexts, spoilt, size);
    try {
      for (const file of data) await reader.read(file);
      return reader.finish();
    } catch (error) {
      if (error instanceof MissingContext && !candidates) {
        candidates = await unpackedJson(files);
        const { size: known } = contexts;
        for (const [name, text] of await contextsAmong(
          candidates.filter((file) => file.name !== reader.name),
          true,
        ))
          contexts.set(name, text);
        if (contexts.size > known) continue;
      }
      const others = (candidates ?? []).filter(({ name }) => name !== reader.name && !contexts.has(name));
      const context = error instanceof MissingContext && (await contextFileFor(error.url, others));
      if (context) contexts.set(context.name, context.text);
      else if (error instanceof Spoilt) spoilt.set(error.file, error.refusal);
      else throw new Error(`${reader.name} ${explain(error)}`, { cause: error });
    }
  }
}

function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError) {
    return `could not be read: the browser ran out of memory, or the parser gave up (${error.message}). Close other tabs and try again, or load the data into a SPARQL endpoint and open that instead.`;
  }
  return `could not be read (${messageOf(error).replace(/\.$/, '')}). If it is a folder, drop the files inside it; if it was moved or changed, drop it again.`;
}
