import { transfer, wrap } from 'comlink';
import { bytesOf, type Graph } from '../../graph/graph.ts';
import { unlessAborted } from '../../graph/progress.ts';
import type { Deriver, Derivers } from '../../sources/file/elsewhere.ts';
import { workersFitting } from '../room.ts';
import type { DeriveJobs } from './derive.worker.ts';

/** The page's part: it starts and ends the workers, each known by a number. `run` settles when that one has ended. */
export interface DeriverHost {
  run(id: number, port: MessagePort): Promise<void>;
  end(id: number): void;
}

/**
 * A new worker compiles all its code again, so it pays only for work on so many links. Of two cores, the compiler and the
 * page need the second at first.
 */
const leastLinks = (): number => (navigator.hardwareConcurrency > 2 ? 20_000 : 200_000);
/** With more, they would wait for the file's worker, which renumbers all that they make. */
const MOST_WORKERS = 4;
/** A worker's copy of the graph with the arrays that it works in, in sizes of the graph. */
const GRAPHS_EACH = 5;
/** Then a worker ends, and frees its copy. */
const MOST_IDLE_MS = 5000;

/** The file worker's end of the derive workers. After one has failed, no more are started. */
export class DerivePool implements Derivers {
  private room: number;
  private running = 0;
  private lastId = 0;
  private readonly idle = new Map<Deriver, ReturnType<typeof setTimeout>>();

  constructor(
    private readonly graph: Graph,
    private readonly host: DeriverHost,
  ) {
    const cores = navigator.hardwareConcurrency - 1;
    this.room = Math.min(cores, MOST_WORKERS, workersFitting(GRAPHS_EACH * bytesOf(graph.data)));
  }

  take(links: number): Deriver | undefined {
    const [[deriver, timer] = []] = this.idle;
    clearTimeout(timer);
    this.idle.delete(deriver!);
    return deriver ?? (this.running < this.room && links >= leastLinks() ? this.start() : undefined);
  }

  private start(): Deriver {
    const id = ++this.lastId;
    const { port1, port2 } = new MessageChannel();
    const jobs = wrap<DeriveJobs>(port1);
    const ended = new AbortController();
    const end = (): void => ended.abort();
    this.host.run(id, transfer(port2, [port2])).then(end, end);
    this.running++;
    const stop = (): void => {
      this.idle.delete(deriver);
      this.running--;
      this.host.end(id);
    };
    // Messages keep their order, so nothing has to wait for the answer to the one before.
    jobs.open(this.graph.data).catch(end);
    let measured: unknown;
    const run = async <T>(job: () => Promise<T>): Promise<T | undefined> => {
      try {
        const made = await unlessAborted(job(), ended.signal);
        this.idle.set(deriver, setTimeout(stop, MOST_IDLE_MS));
        return made;
      } catch {
        this.room = 0;
        stop();
        return undefined;
      }
    };
    const deriver: Deriver = {
      wordIndex: () => run(() => jobs.wordIndex()),
      profiles: (facts, settings, kinds) =>
        run(() => {
          if (measured !== settings) jobs.measure(facts, settings).catch(end);
          measured = settings;
          return jobs.profiles(kinds);
        }),
    };
    return deriver;
  }
}
