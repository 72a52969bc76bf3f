import { expose, transfer } from 'comlink';
import { initSync } from 'oxigraph/web.js';
import { parseClean, type ParseElsewhere } from '../../read/pipeline.ts';

const parse: ParseElsewhere = async (batch, syntax) => {
  const rows = parseClean(batch, syntax);
  return transfer(rows, rows?.flatMap(({ bytes, spans }) => [bytes.buffer, spans.buffer]) ?? []);
};

const api = { start: (module: WebAssembly.Module): void => void initSync({ module }), parse };

export type ParseWorker = typeof api;

expose(api);
