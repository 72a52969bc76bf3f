import type { GraphData } from '../../../graph/graph.ts';
import type { Progress } from '../../source.ts';
import { gunzipSync } from 'fflate';
import { toText } from './bytes.ts';
import { Collector } from './collector.ts';
import { isRejection, parse, type Syntax } from './parse.ts';
import { addNote, emptyReport, type LoadReport } from './report.ts';

/** A `File` is one, as is `{ name, content: new Blob([bytes]) }`. */
export interface InputFile {
  name: string;
  content: Blob;
  /** Where it came from, against which its relative IRIs are resolved. */
  url?: string;
}

export interface ReadFiles {
  data: GraphData;
  /** Namespaces that the files declared, by prefix. */
  prefixes: Record<string, string>;
  report: LoadReport;
}

export interface ReadOptions {
  /** What to add the files to. */
  into?: ReadFiles;
  /** The text of remote JSON-LD contexts, by URL. */
  contexts?: Record<string, string>;
  onProgress?: (progress: Progress) => void;
}

const FORMATS: Record<string, string> = { nt: 'nq', nq: 'nq', n3: 'nq', rdf: 'rdf', jsonld: 'jsonld' };

/** Reads RDF files into one graph. In a browser, Oxigraph must have been started first. */
export async function readFiles(files: readonly InputFile[], options: ReadOptions = {}): Promise<ReadFiles> {
  const collector = new Collector(options.into?.data);
  const report = emptyReport();
  const prefixes = { ...options.into?.prefixes };
  for (const { name, content, url } of files) {
    let bytes = new Uint8Array(await content.arrayBuffer());
    if (bytes[0] === 0x1f) bytes = gunzipSync(bytes);
    const format = (FORMATS[/(\w+)(\.gz)?$/.exec(name.replace(/\.gz$/, ''))![1]] ??
      'trig') as Syntax['format'];
    const base = format === 'nq' ? undefined : (url ?? `file:///${encodeURIComponent(name)}`);
    const rows = parse(bytes, { format, base }, (note) => addNote(report, { ...note, file: name }));
    if (isRejection(rows)) throw new Error(`${name}: ${rows.cause}`);
    for (const [, prefix, iri] of toText(bytes, 0, 1e5).matchAll(/@prefix\s+(\S*):\s*<(.*?)>/g))
      prefixes[prefix] = iri;
    collector.startFile();
    collector.add(rows);
  }
  return { data: collector.finish(), prefixes, report };
}
