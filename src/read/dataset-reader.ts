import type { Reified } from '../graph/graph.ts';
import type { Term } from '../graph/term.ts';
import { baseOf, noteLocalIris } from './base.ts';
import type { Chunks } from './bytes.ts';
import { Collector } from './collector.ts';
import type { ContextSources } from './json-ld/contexts.ts';
import { checkForecast, checkLimit, LIMITS, type Limits } from './limits.ts';
import { nothingRead } from './not-rdf.ts';
import { Pipeline } from './pipeline.ts';
import { readText } from './read-text.ts';
import type { Reading } from './reading.ts';
import { isLocal, NotRdf, Refusal } from './refusal.ts';
import { skippedReifier } from './reifiers.ts';
import { addNote, emptyReport, type Finding, type LoadReport } from './report.ts';
import type { InputFile, ReadFiles, ReadOptions } from './types.ts';
import { unpack } from './unpack/unpack.ts';

/** Oxigraph loads a triple faster into a small store than into a large one, down to about this much input. */
const BATCH_BYTES = 1 << 17;

/** Reads one file after another into a graph, and keeps the account: progress, limits and the report. */
export class DatasetReader {
  /** The name of the file being read, for error messages. */
  name = '';
  private readonly options: ReadOptions;
  private readonly limits: Limits;
  private readonly contexts: ContextSources;
  private readonly collector: Collector;
  private readonly prefixes: Map<string, string>;
  private readonly report: LoadReport;
  private readonly spoilt: ReadonlyMap<string, Refusal>;
  private readonly refused: { name: string; refusal: Refusal }[] = [];
  private readonly totalSize: number;
  private doneSize = 0;
  private unpackedBytes = 0;
  private anyRdf = false;

  /** `spoilt` has the files that are not to be read, by name, with the reason. */
  constructor(
    options: ReadOptions,
    droppedContexts: Map<string, string>,
    spoilt: ReadonlyMap<string, Refusal>,
    totalSize: number,
  ) {
    this.spoilt = spoilt;
    const { into, contexts = {}, schemaOrg, limits } = options;
    this.options = options;
    this.limits = { ...LIMITS, ...limits };
    this.contexts = { byUrl: contexts, byName: droppedContexts, schemaOrg };
    this.collector = new Collector(into?.data, into?.name ?? into?.report.files[0]?.name);
    this.prefixes = new Map(Object.entries(into?.prefixes ?? {}));
    this.report = structuredClone(into?.report.ofFiles ?? into?.report) ?? emptyReport();
    this.totalSize = totalSize;
  }

  async read({ name, content, url }: InputFile): Promise<void> {
    const { collector, limits } = this;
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
    await this.passingOver(name, async () => {
      let empty = true;
      for await (const part of unpack(name, content, (done) => (fraction = done), limits)) {
        empty = false;
        if (part.name !== name && this.contexts.byName.has(part.name)) continue;
        await this.passingOver(part.name, async () => {
          if ('refusal' in part) throw part.refusal;
          await this.readPart(
            part.name,
            part.name === name ? url : undefined,
            counting(part.chunks, count),
            accept,
          );
        });
        this.name = name;
      }
      if (empty)
        throw new NotRdf(
          `is an empty ${/\.t(ar|gz)/i.test(name) ? 'tar' : 'zip'} file. Pack it again, with the RDF files inside.`,
        );
    });
    collector.endInput(name);
    this.doneSize += content.size;
  }

  finish(): ReadFiles {
    if (!this.anyRdf) {
      // A damaged file says more than a README beside it.
      const { name, refusal } =
        this.refused.find((file) => !(file.refusal instanceof NotRdf)) ?? this.refused[0];
      this.name = name;
      throw this.refused.length === 1
        ? refusal
        : new Refusal(`${refusal.message} None of the other files can be read as RDF either.`);
    }
    this.options.onProgress?.({ message: 'Indexing', fraction: 1 });
    const data = this.collector.finish((skipped) => addNote(this.report, skipped));
    const note = noteLocalIris(data, this.options.into?.data, this.report);
    if (note) addNote(this.report, note);
    return { data, prefixes: Object.fromEntries(this.prefixes), report: this.report };
  }

  private async readPart(
    name: string,
    url: string | undefined,
    chunks: Chunks,
    accept: Reading['accept'],
  ): Promise<void> {
    const { collector, limits, report } = this;
    const { batchBytes = BATCH_BYTES, elsewhere } = this.options;
    const triples = collector.triples;
    let firstLoss: Finding | undefined;
    let firstReified: Reified<Term> | undefined;
    collector.startFile();
    try {
      const summary = await readText(chunks, this.contexts, {
        name,
        base: baseOf(name, url),
        limits,
        batchBytes,
        pipeline: new Pipeline(elsewhere, batchBytes / 2),
        notify: (finding) => {
          if (finding.action === 'skipped') firstLoss ??= finding;
          addNote(report, { ...finding, file: name });
        },
        declare: (prefix, namespace) =>
          void (this.prefixes.has(prefix) || this.prefixes.set(prefix, namespace)),
        accept: (rows, within) => {
          firstReified ??= rows.at(0)?.reified?.at(0);
          accept(rows, within);
        },
      });
      if (collector.triples === triples)
        throw nothingRead(firstLoss ?? (firstReified && skippedReifier(firstReified)));
      collector.endFile(name);
      report.files.push(summary);
      this.anyRdf = true;
    } catch (error) {
      throw isLocal(error) && collector.triples > triples ? new Spoilt(name, error) : error;
    }
  }

  /** A file that cannot be read does not spoil the others. One note takes the place of all that it gave rise to. */
  private async passingOver(name: string, read: () => Promise<void>): Promise<void> {
    const { report } = this;
    const counts = { ...report.counts };
    const noted = report.notes.length;
    this.name = name;
    try {
      if (this.spoilt.has(name)) throw this.spoilt.get(name);
      await read();
    } catch (error) {
      if (!isLocal(error)) throw error;
      this.refused.push({ name, refusal: error });
      report.counts = counts;
      report.notes.length = noted;
      addNote(report, { action: 'skipped', file: name, cause: `This file ${error.message}` });
    }
  }
}

/** A file turned out to be damaged after some of its triples had been taken. Those may be wrong. */
export class Spoilt extends Error {
  readonly file: string;
  readonly refusal: Refusal;

  constructor(file: string, refusal: Refusal) {
    super(refusal.message);
    this.file = file;
    this.refusal = refusal;
  }
}

async function* counting(chunks: Chunks, count: (size: number) => void): Chunks {
  for await (const chunk of chunks) {
    count(chunk.length);
    yield chunk;
  }
}
