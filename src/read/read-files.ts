import { contextOf } from './json-ld/contexts.ts';
import { DatasetReader } from './dataset-reader.ts';
import { messageOf, Refusal } from './refusal.ts';
import type { InputFile, ReadFiles, ReadOptions } from './types.ts';

const LARGEST_CONTEXT = 5e6;

/**
 * Reads RDF files into one graph. It fails with an Error that names the file and the cause. In a browser, Oxigraph
 * must have been started first.
 */
export async function readFiles(files: readonly InputFile[], options: ReadOptions = {}): Promise<ReadFiles> {
  const droppedContexts = files.length > 1 ? await findContexts(files) : new Map<string, string>();
  const data = files.filter(
    ({ name }) => !droppedContexts.has(name) || droppedContexts.size === files.length,
  );
  const reader = new DatasetReader(
    options,
    droppedContexts,
    data.reduce((sum, file) => sum + file.content.size, 0),
  );
  try {
    for (const file of data) await reader.read(file);
    return reader.finish();
  } catch (error) {
    throw new Error(`${reader.name} ${explain(error)}`, { cause: error });
  }
}

async function findContexts(files: readonly InputFile[]): Promise<Map<string, string>> {
  const contexts = new Map<string, string>();
  for (const { name, content } of files) {
    if (content.size > LARGEST_CONTEXT) continue;
    // A file that cannot be read is reported when its turn comes.
    const head = await content
      .slice(0, 200)
      .text()
      .catch(() => '');
    const text = /^\s*\{\s*"@context"/.test(head) ? await content.text() : '';
    if (contextOf(text)?.alone) contexts.set(name, text);
  }
  return contexts;
}

function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError) {
    return `could not be read: the browser ran out of memory, or the parser gave up (${error.message}). Close other tabs and try again, or load the data into a SPARQL endpoint and open that instead.`;
  }
  return `could not be read (${messageOf(error).replace(/\.$/, '')}). If it is a folder, drop the files inside it; if it was moved or changed, drop it again.`;
}
