import type { InputFile } from '../types.ts';
import { contextDocumentOf, stemOf } from './contexts.ts';
import { isObject } from './terms.ts';

interface ContextFile {
  name: string;
  text: string;
  document: Record<string, unknown>;
}

const LARGEST_CONTEXT = 5e6;

/** The dropped files that hold a context and nothing else, as their texts by name. */
export async function contextsAmong(files: readonly InputFile[]): Promise<Map<string, string>> {
  const found = files.length > 1 ? await withContext(files, /^\s*\{\s*"@context"/) : [];
  const alone = found.filter(({ document }) => Object.keys(document).length === 1);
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
  const describesNothing = ({ document }: ContextFile): boolean =>
    !['@id', '@type', '@graph', 'id', 'type'].some((key) => key in document);
  return (
    found.find(({ document }) => document['@id'] === url) ??
    found.find(({ name }) => stemOf(name) === stemOf(url)) ??
    found.find((file) => /context/i.test(file.name) || describesNothing(file))
  );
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
