import { OPEN_BRACE, OPEN_BRACKET, toBytes, toText, type Bytes } from '../bytes.ts';
import type { Anatomy } from '../salvage.ts';
import type { Inlined } from './contexts.ts';
import { childrenOf, stringAt, type Span } from './json-scan.ts';
import type { Terms } from './terms.ts';

/** A JSON value, with its key if it has one. Numbers and strings stay as they are written. */
export interface Part {
  key?: string;
  /** Its offset in the file, or for a part of a context, that of the context. */
  at: number;
  /** The JSON, or only its opening bracket if it has `parts`. */
  text: string;
  parts?: Part[];
  /** For the value of a `@context` key. */
  context?: Inlined;
  inContext?: boolean;
}

/** `stand` may give what stands for a value, which is then not parsed. */
export function partAt(
  bytes: Bytes,
  span: Span & { key?: Span },
  stand: (span: Span) => Partial<Part> | undefined = () => undefined,
): Part {
  const key = span.key && stringAt(bytes, span.key.start, span.key.end);
  const at = span.key?.start ?? span.start;
  const standIn = stand(span);
  if (standIn) return { key, at, text: '', ...standIn };
  const first = bytes[span.start];
  if (first !== OPEN_BRACE && first !== OPEN_BRACKET)
    return { key, at, text: toText(bytes, span.start, span.end) };
  const parts = Array.from(childrenOf(bytes, span), (child) => partAt(bytes, child, stand));
  return { key, at, text: String.fromCharCode(first), parts };
}

export function write({ text, parts, context }: Part): string {
  if (!parts) return context?.text ?? text;
  if (text[0] === '[') return `[${parts.map(write).join(',')}]`;
  return `{${parts.map((part) => `${JSON.stringify(part.key)}:${write(part)}`).join(',')}}`;
}

/** The keys that bear on the others in their object, in the order in which they do. */
const GOVERNING = ['@context', '@version', '@base', '@vocab', '@id', '@reverse', '@type'];

export function anatomyOf(terms: Terms): Anatomy<Part> {
  const rank = ({ key }: Part): number => GOVERNING.indexOf(terms.meaningOf(key)) + 1 || GOVERNING.length + 1;
  const partsOf = (part: Part): Part[] => {
    const { context, at } = part;
    const isValue = !part.inContext && part.parts?.some(({ key }) => terms.meaningOf(key) === '@value');
    if (!context || part.parts) return isValue ? [] : (part.parts ?? []);
    // A context may be large, so it is parsed only when it is at fault.
    const bytes = toBytes(context.text);
    const move = (inner: Part): Part => ({ ...inner, at, inContext: true, parts: inner.parts?.map(move) });
    return move(partAt(bytes, { start: 0, end: bytes.length })).parts ?? [];
  };
  return {
    partsOf,
    withParts: (part, parts) => ({ ...part, parts }),
    governing: (parts) =>
      parts
        .filter(({ key, inContext }) => inContext || /^@(context|type)$/.test(terms.meaningOf(key)))
        .sort((a, b) => rank(a) - rank(b)),
  };
}
