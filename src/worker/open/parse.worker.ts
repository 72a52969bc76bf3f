import { expose, transfer } from 'comlink';
import { initSync } from 'oxigraph/web.js';
import { parseClean, type ParseElsewhere } from '../../read/pipeline.ts';

const parse: ParseElsewhere = async (batch, syntax) => {
  const rows = parseClean(batch, syntax);
  return transfer(rows, rows?.flatMap(({ bytes, spans }) => [bytes.buffer, spans.buffer]) ?? []);
};

const api = {
  /** The page starts this worker, and the load worker sends it batches through `port`. */
  start(oxigraph: WebAssembly.Module, port: MessagePort): void {
    initSync({ module: oxigraph });
    expose(parse, port);
  },
};

export type ParseWorker = typeof api;

expose(api);
