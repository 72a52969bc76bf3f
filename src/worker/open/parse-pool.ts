import { transfer, wrap } from 'comlink';
import type { ParseElsewhere } from '../../read/pipeline.ts';
import { unlessAborted } from '../../graph/progress.ts';

/** Has the page start a parse worker that answers on `port`. Settles when that worker has ended. */
export type RunParser = (port: MessagePort) => Promise<void>;

/** With more, they would wait for the load worker, which unpacks, scans and indexes. */
const MOST_WORKERS = 3;

export const parserCount = (): number =>
  navigator.hardwareConcurrency >= 2 ? Math.min(navigator.hardwareConcurrency, MOST_WORKERS) : 0;

/** The load worker's end of the parse workers. Each is asked for on first use, so a small file starts none. */
export function parsePool(runParser: RunParser): ParseElsewhere | undefined {
  const size = parserCount();
  if (size === 0) return undefined;
  const parsers: ParseElsewhere[] = [];
  let turn = 0;
  return (batch, syntax) => (parsers[turn++ % size] ??= connectParser(runParser))(batch, syntax);
}

function connectParser(runParser: RunParser): ParseElsewhere {
  const { port1, port2 } = new MessageChannel();
  const parse = wrap<ParseElsewhere>(port1);
  const lost = new AbortController();
  const giveUp = (): void => lost.abort();
  runParser(transfer(port2, [port2])).then(giveUp, giveUp);
  return async (batch, syntax) => {
    if (lost.signal.aborted) return undefined;
    try {
      const sent = typeof batch === 'string' ? batch : transfer(batch, [batch.buffer]);
      return await unlessAborted(parse(sent, syntax), lost.signal);
    } catch {
      // The load worker then parses the batch itself, and reports the failure if it is the batch's.
      giveUp();
      return undefined;
    }
  };
}
