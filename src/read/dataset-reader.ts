import { baseOf, noteLocalIris } from './base.ts';
import type { Chunks } from './bytes.ts';
import { Collector } from './collector.ts';
import type { ContextSources } from './json-ld/contexts.ts';
import { checkForecast, checkLimit, LIMITS, type Limits } from './limits.ts';
import { Pipeline } from './pipeline.ts';
import { readText } from './read-text.ts';
import type { Reading } from './reading.ts';
import { NotRdf } from './refusal.ts';
import { addNote, emptyReport, type LoadReport } from './report.ts';
import type { InputFile, ReadFiles, ReadOptions } from './types.ts';
import { unpack } from './unpack/unpack.ts';

/** Small stores are the fastest, down to about this size. */
const BATCH_BYTES = 1 << 17;

/** Reads one file after another into a graph, and keeps the account: progress, limits and the report. */
export class DatasetReader {
  /** Of the file in hand. */
  name = '';
  private readonly options: ReadOptions;
  private readonly limits: Limits;
  private readonly contexts: ContextSources;
  private readonly collector: Collector;
  private readonly prefixes: Map<string, string>;
  private readonly report: LoadReport;
  private readonly notRdf: { name: string; refusal: NotRdf }[] = [];
  private readonly totalSize: number;
  private doneSize = 0;
  private unpackedBytes = 0;
  private anyRdf = false;

  constructor(options: ReadOptions, droppedContexts: Map<string, string>, totalSize: number) {
    const { into, contexts = {}, schemaOrg, limits } = options;
    this.options = options;
    this.limits = { ...LIMITS, ...limits };
    this.contexts = { byUrl: contexts, byName: droppedContexts, schemaOrg };
    this.collector = new Collector(into?.data);
    this.prefixes = new Map(Object.entries(into?.prefixes ?? {}));
    this.report = structuredClone(into?.report) ?? emptyReport();
    this.totalSize = totalSize;
  }

  async read({ name, content, url }: InputFile): Promise<void> {
    const { collector, limits, report } = this;
    const { batchBytes = BATCH_BYTES, elsewhere } = this.options;
    const before = { triples: collector.triples, bytes: this.unpackedBytes };
    let fraction = 0;
    const accept: Reading['accept'] = (rows, within = 1) => {
      collector.add(rows);
      checkLimit(limits, 'triples', collector.triples);
      checkLimit(limits, 'termBytes', collector.termBytes);
      checkForecast(limits, 'triples', collector.triples - before.triples, fraction);
      this.options.onProgress?.({
        message: `Reading: ${collector.triples.toLocaleString('en')} triples`,
        fraction: (this.doneSize + content.size * fraction * within) / this.totalSize,
      });
    };
    const count = (size: number): void => {
      checkLimit(limits, 'bytes', (this.unpackedBytes += size));
      checkForecast(limits, 'bytes', this.unpackedBytes - before.bytes, fraction);
    };
    this.name = name;
    checkLimit(limits, 'bytes', this.totalSize);
    await this.passingOverNonRdf(async () => {
      let empty = true;
      for await (const part of unpack(name, content, (done) => (fraction = done), limits)) {
        empty = false;
        this.name = part.name;
        collector.startFile();
        await this.passingOverNonRdf(async () => {
          const triples = collector.triples;
          const summary = await readText(counting(part.chunks, count), this.contexts, {
            name: part.name,
            base: baseOf(part.name, part.name === name ? url : undefined),
            limits,
            batchBytes,
            pipeline: new Pipeline(elsewhere, batchBytes / 2),
            notify: (note) => addNote(report, { ...note, file: part.name }),
            declare: (prefix, namespace) =>
              void (this.prefixes.has(prefix) || this.prefixes.set(prefix, namespace)),
            accept,
          });
          if (collector.triples === triples)
            throw new NotRdf(
              'holds no triples that Akin can use, only declarations, comments or triple terms. Export it again.',
            );
          report.files.push(summary);
          this.anyRdf = true;
        });
        this.name = name;
      }
      if (empty) throw new NotRdf('is an empty zip file. Pack it again, with the RDF files inside.');
    });
    this.doneSize += content.size;
  }

  finish(): ReadFiles {
    if (!this.anyRdf) {
      const [{ name, refusal }, ...others] = this.notRdf;
      this.name = name;
      throw others.length === 0
        ? refusal
        : new NotRdf(`${refusal.message} None of the other files is RDF either.`);
    }
    this.options.onProgress?.({ message: 'Indexing', fraction: 1 });
    const data = this.collector.finish();
    const note = noteLocalIris(data, this.options.into?.data, this.report);
    if (note) addNote(this.report, note);
    return { data, prefixes: Object.fromEntries(this.prefixes), report: this.report };
  }

  /** A file that is not RDF does not spoil the others. One note takes the place of all that it gave rise to. */
  private async passingOverNonRdf(read: () => Promise<void>): Promise<void> {
    const { report } = this;
    const counts = { ...report.counts };
    const noted = report.notes.length;
    try {
      await read();
    } catch (error) {
      if (!(error instanceof NotRdf)) throw error;
      this.notRdf.push({ name: this.name, refusal: error });
      report.counts = counts;
      report.notes.length = noted;
      addNote(report, { action: 'skipped', file: this.name, cause: `This file ${error.message}` });
    }
  }
}

async function* counting(chunks: Chunks, count: (size: number) => void): Chunks {
  for await (const chunk of chunks) {
    count(chunk.length);
    yield chunk;
  }
}
