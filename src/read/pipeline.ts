import type { Bytes } from './bytes.ts';
import { isRejection, parse, type Syntax } from './parse.ts';
import type { Rows } from './rows.ts';

/** Parses a batch on another core. Gives nothing if the batch needs a closer look. */
export type ParseElsewhere = (batch: Bytes | string, syntax: Syntax) => Promise<Rows[] | undefined>;

/** Called in the batch's turn: with its rows, or with nothing if the reader must parse the batch itself. */
type Finish = (rows: Rows[] | undefined) => void;

/** Enough to keep a few cores busy. */
const IN_FLIGHT = 12;

/** Runs in a parse worker. Gives nothing for a batch that needs a note or a repair, which only the reader can make. */
export function parseClean(batch: Bytes | string, syntax: Syntax): Rows[] | undefined {
  let clean = true;
  const rows = parse(batch, syntax, () => (clean = false));
  return clean && !isRejection(rows) ? rows : undefined;
}

/** Has batches parsed ahead of time, and finishes them strictly in order, so that the result is the same. */
export class Pipeline {
  private readonly elsewhere: ParseElsewhere | undefined;
  private readonly smallest: number;
  private readonly waiting: { rows: Promise<Rows[] | undefined> | undefined; finish: Finish }[] = [];

  /** A batch below `smallest` is not worth sending, so a small file starts no other worker. */
  constructor(elsewhere: ParseElsewhere | undefined, smallest: number) {
    this.elsewhere = elsewhere;
    this.smallest = smallest;
  }

  async push(size: number, batch: () => Bytes | string, syntax: Syntax, finish: Finish): Promise<void> {
    this.waiting.push({
      rows: size >= this.smallest ? this.elsewhere?.(batch(), syntax) : undefined,
      finish,
    });
    await this.drain(this.elsewhere ? IN_FLIGHT : 0);
  }

  async drain(keep: number = 0): Promise<void> {
    while (this.waiting.length > keep) {
      const { rows, finish } = this.waiting.shift()!;
      finish(await rows);
    }
  }
}
