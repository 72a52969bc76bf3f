import { baseOf } from '../base.ts';
import { peek, toText, type Bytes, type Chunks } from '../bytes.ts';
import { LIMITS } from '../limits.ts';
import { isLocal } from '../refusal.ts';
import type { InputFile } from '../types.ts';
import { unpack } from '../unpack/unpack.ts';
import { contextDocumentOf, stemOf } from './contexts.ts';
import { isObject } from './terms.ts';

interface ContextFile {
  name: string;
  text: string;
  document: Record<string, unknown>;
}

const LARGEST_CONTEXT = 5e6;

const describesNothing = ({ document }: ContextFile): boolean =>
  !['@id', '@type', '@graph', 'id', 'type'].some((key) => key in document);

/**
 * The files that hold a context and nothing else, as their texts by name. Once one is `missed`, a file that is called
 * `context` may also have notes on itself.
 */
export async function contextsAmong(
  files: readonly InputFile[],
  missed: boolean = false,
): Promise<Map<string, string>> {
  const found = await withContext(files, missed ? /^\s*\{/ : /^\s*\{\s*"@context"/);
  const alone = found.filter(
    (file) =>
      Object.keys(file.document).length === 1 ||
      (missed && stemOf(file.name) === 'context' && describesNothing(file)),
  );
  return new Map(alone.map(({ name, text }) => [name, text]));
}

/**
 * The dropped file that is the context at `url`, though it has further keys, such as a version or a licence. Data with
 * a context of its own looks much the same, so the file must name itself as that context, or describe nothing.
 */
export async function contextFileFor(
  url: string,
  files: readonly InputFile[],
): Promise<ContextFile | undefined> {
  const found = (await withContext(files, /^\s*\{/)).filter(({ document }) =>
    [document['@context']].flat().some(isObject),
  );
  return (
    found.find(({ name }) => baseOf(name, undefined) === url) ??
    found.find(({ document }) => document['@id'] === url) ??
    found.find(({ name }) => stemOf(name) === stemOf(url)) ??
    found.find((file) => /context/i.test(file.name) || describesNothing(file))
  );
}

/** The small JSON-LD files among the given ones, and those packed inside them. */
export async function unpackedJson(files: readonly InputFile[]): Promise<InputFile[]> {
  const found: InputFile[] = [];
  const passOver = (error: unknown): void => {
    // A file that cannot be read is reported when its turn comes.
    if (!isLocal(error)) throw error;
  };
  const take = async (name: string, source: Chunks): Promise<void> => {
    const { head, chunks } = await peek(source, 200);
    const parts: Bytes[] = [];
    let size = 0;
    for await (const chunk of chunks) {
      if (!/^\s*\{/.test(toText(head)) || (size += chunk.length) > LARGEST_CONTEXT) return;
      parts.push(chunk);
    }
    const content = new Blob(parts);
    if ((await content.text()).includes('"@context"')) found.push({ name, content });
  };
  for (const { name, content } of files) {
    try {
      for await (const part of unpack(name, content, () => {}, LIMITS))
        if ('chunks' in part) await take(part.name, part.chunks).catch(passOver);
    } catch (error) {
      passOver(error);
    }
  }
  return found;
}

async function withContext(files: readonly InputFile[], start: RegExp): Promise<ContextFile[]> {
  const found: ContextFile[] = [];
  for (const { name, content } of files) {
    if (content.size > LARGEST_CONTEXT) continue;
    // A file that cannot be read is reported when its turn comes.
    const head = await content
      .slice(0, 200)
      .text()
      .catch(() => '');
    const text = start.test(head) ? await content.text() : '';
    const document = contextDocumentOf(text);
    if (document) found.push({ name, text, document });
  }
  return found;
}
