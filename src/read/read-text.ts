import { peek, toText, type Chunks } from './bytes.ts';
import { decode } from './decode.ts';
import type { ContextSources } from './json-ld/contexts.ts';
import { readJsonLd } from './json-ld/read-json-ld.ts';
import type { Reading } from './reading.ts';
import type { FileSummary } from './report.ts';
import { sniff, SNIFF_BYTES } from './sniff.ts';
import { readTable } from './table/read-table.ts';
import { readTurtle } from './turtle/read-turtle.ts';
import { readXml } from './xml/read-xml.ts';

/** Reads one unpacked file, in whichever encoding and format it turns out to be. */
export async function readText(
  source: Chunks,
  contexts: ContextSources,
  reading: Reading,
): Promise<FileSummary> {
  const decoded = await decode(source, reading.notify);
  const { head, chunks } = await peek(decoded.chunks, SNIFF_BYTES);
  const [text, isWhole] = [toText(head), head.length < SNIFF_BYTES];
  const family = sniff(text, reading.name, isWhole);
  const format = await (family === 'xml'
    ? readXml(chunks, reading)
    : family === 'json'
      ? readJsonLd(chunks, contexts, reading)
      : family === 'table'
        ? readTable(chunks, text, isWhole, reading)
        : readTurtle(chunks, family === 'lines', reading));
  return { name: reading.name, format, encoding: decoded.encoding };
}
