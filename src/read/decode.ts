import { hasAt, peek, toBytes, toText, type Bytes, type Chunks } from './bytes.ts';
import { refuseBinary } from './not-rdf.ts';
import { Refusal } from './refusal.ts';
import type { Notify } from './report.ts';
import { asWindows1252, checkUtf8, isUtf8 } from './utf8.ts';

export interface Decoded {
  /** Final only once the chunks have been read, since a stray byte can come anywhere. */
  encoding: string;
  /** Valid UTF-8, with no byte-order mark, and no character cut in two. */
  chunks: Chunks;
}

const HEAD_BYTES = 1 << 16;
const XML_DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;

/** Tells the encoding from a byte-order mark, the pattern of zero bytes or an XML declaration, in that order. */
export async function decode(source: Chunks, notify: Notify): Promise<Decoded> {
  const { head, chunks } = await peek(source, HEAD_BYTES);
  if (hasAt(head, 0, '\xff\xfe\0\0') || hasAt(head, 0, '\0\0\xfe\xff')) {
    throw new Refusal('is encoded as UTF-32, which Akin does not read. Save it as UTF-8.');
  }
  const wide = utf16Of(head);
  if (!wide) refuseBinary(head);
  const encoding = wide ?? declaredEncoding(head, notify);
  if (encoding === 'windows-1252') return { encoding: 'Windows-1252', chunks: fromWindows1252(chunks) };
  if (encoding !== 'utf-8')
    return { encoding: encoding.toUpperCase(), chunks: transcode(chunks, encoding, notify) };
  const decoded: Decoded = {
    encoding: 'UTF-8',
    chunks: checkUtf8(skip(chunks, hasAt(head, 0, '\xef\xbb\xbf') ? 3 : 0), (line, text) => {
      decoded.encoding = 'Windows-1252';
      const cause =
        'The file is not valid UTF-8. Here and below, the bytes that do not fit were read as Windows-1252. If letters look wrong, save the file as UTF-8.';
      notify({ action: 'guessed', line, text, cause });
    }),
  };
  return decoded;
}

function utf16Of(head: Bytes): string | undefined {
  if (hasAt(head, 0, '\xff\xfe')) return 'utf-16le';
  if (hasAt(head, 0, '\xfe\xff')) return 'utf-16be';
  // RDF begins with mostly ASCII, of which every other byte is zero.
  const sample = head.subarray(0, 512);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 50) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function declaredEncoding(head: Bytes, notify: Notify): string {
  const label = XML_DECLARATION.exec(toText(head, 0, 1024))?.[1];
  if (!label) return 'utf-8';
  let encoding: string;
  try {
    encoding = new TextDecoder(label).encoding;
  } catch {
    throw new Refusal(`declares the encoding “${label}”, which Akin does not know. Save it as UTF-8.`);
  }
  if (encoding === 'utf-8') return encoding;
  // Editors change a file's encoding and leave its declaration. Other text is hardly ever valid UTF-8 by chance.
  const contradicted = encoding.startsWith('utf-16') || (head.some((byte) => byte >= 0x80) && isUtf8(head));
  if (!contradicted) return encoding;
  notify({
    action: 'guessed',
    line: 1,
    cause: `The file declares ${label}, but its bytes are UTF-8, and were read so.`,
  });
  return 'utf-8';
}

async function* skip(chunks: Chunks, count: number): Chunks {
  for await (const chunk of chunks) {
    yield chunk.subarray(count);
    count = Math.max(0, count - chunk.length);
  }
}

async function* fromWindows1252(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield asWindows1252(chunk);
}

async function* transcode(chunks: Chunks, encoding: string, notify: Notify): Chunks {
  const decoder = new TextDecoder(encoding);
  let strict: TextDecoder | undefined = new TextDecoder(encoding, { fatal: true });
  const convert = (chunk?: Bytes): Bytes => {
    const options = { stream: chunk !== undefined };
    try {
      strict?.decode(chunk, options);
    } catch {
      strict = undefined;
      notify({
        action: 'repaired',
        cause: `Some bytes are not valid ${encoding.toUpperCase()}, and were read as “\ufffd”.`,
      });
    }
    return toBytes(decoder.decode(chunk, options));
  };
  for await (const chunk of chunks) yield convert(chunk);
  yield convert();
}
